using Burstbook.Execution;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>The figures and claims of a run, each once, and those that it should have shown and did not.</summary>
/// <param name="notebooks">What each notebook showed, as <see cref="SetAside"/> leaves it.</param>
internal sealed class Findings(IReadOnlyList<(NotebookFile File, IReadOnlyList<Shown> Shown)> notebooks)
{
    /// <summary>What a run keeps of a finished notebook. Its figures' numbers wait on disk, so they do not pile up.</summary>
    public static IReadOnlyList<Shown> SetAside(IEnumerable<Shown> shown, OutputFolder folder) =>
    [
        .. shown.Select(one => one.Output is Exhibit exhibit ? one with { Output = StoredExhibit.Of(exhibit, folder) } : one),
    ];

    /// <summary>Of a claim judged more than once, a failure counts, or else its verdict in the paper's own notebooks.</summary>
    public IReadOnlyList<ClaimResult> Claims() =>
    [
        .. from seen in All<ClaimsOutput>()
           from claim in seen.Output.Claims
           group (seen.File, Claim: claim) by claim.Id into same
           select same.OrderBy(one => (one.Claim.Failure is not null, IsAtHome(same.Key, one.File))).Last().Claim,
    ];

    /// <summary>Writes each figure's CSV files. Of one shown twice, the last in the paper's own notebooks counts.</summary>
    public IReadOnlyList<FigureResult> WriteFigures(OutputFolder folder)
    {
        var numbered = All<StoredExhibit>().GroupBy(seen => (seen.File.CopyPath, IsListed: seen.Output.Listing is not null))
            .SelectMany(inNotebook => inNotebook.Select((seen, index) => (Seen: seen, Id: IdOf(seen, index + 1))));
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        List<FigureResult> figures = [];
        foreach (var same in numbered.GroupBy(one => one.Id, one => one.Seen))
        {
            var (file, cellId, exhibit) = same.OrderBy(seen => IsAtHome(same.Key, seen.File)).Last();
            List<string> paths = [];
            foreach (var csv in exhibit.Data)
            {
                string path = exhibit.Listing is null ? $"{Stem(file)}/{Path.GetFileName(csv.Path)}" : csv.Path;
                paths.Add(Unique($"data/{path}", taken));
                folder.Copy(csv.Stored, paths[^1]);
            }
            figures.Add(new(same.Key, paths, file.CopyPath, cellId) { Live = exhibit.Live });
        }
        return figures;
    }

    /// <summary>For each paper whose notebooks were all run, the listed figures and claims that none of them showed.</summary>
    public IEnumerable<string> Missing()
    {
        var ran = notebooks.Select(notebook => Paths.Real(notebook.File.FullPath)).ToHashSet();
        var papers = All<PaperOutput>().Select(seen => (Paper: seen.Output, Home: HomeOf(seen.Output, seen.File)));
        foreach (var (paper, home) in papers.DistinctBy(one => (one.Paper.Id, one.Home)))
        {
            if (home is null || !NotebookFile.Below(home).Select(Paths.Real).All(ran.Contains))
                continue;

            var shown = AtHome<StoredExhibit>(home).Select(exhibit => exhibit.Listing?.Id);
            var judged = AtHome<ClaimsOutput>(home).SelectMany(table => table.Claims).Select(claim => claim.Id);
            var (figures, claims) = (paper.Figures.Select(figure => figure.Id).Except(shown), paper.Claims.Except(judged));
            if (figures.Any())
                yield return $"{paper.Name} lists figures that never appeared: {string.Join(", ", figures)}.";
            if (claims.Any())
                yield return $"{paper.Name} lists claims that never appeared: {string.Join(", ", claims)}.";
        }
    }

    private IEnumerable<Seen<T>> All<T>() where T : CellOutput =>
        from notebook in notebooks
        from shown in notebook.Shown
        where shown.Output is T
        select new Seen<T>(notebook.File, shown.CellId, (T)shown.Output);

    private IEnumerable<T> AtHome<T>(string home) where T : CellOutput =>
        All<T>().Where(seen => Paths.IsBelow(seen.File.FullPath, home)).Select(seen => seen.Output);

    private bool IsAtHome(string id, NotebookFile file) => All<PaperOutput>().Any(seen =>
        id.StartsWith($"{seen.Output.Id}/", StringComparison.Ordinal) && HomeOf(seen.Output, file) is not null);

    /// <summary>The paper's folder of notebooks, if this notebook lies in it.</summary>
    private static string? HomeOf(PaperOutput paper, NotebookFile file) =>
        Paths.Nearest(file.Folder, folder => folder.Name == paper.Folder);

    /// <summary>A figure that belongs to no paper is named for its notebook and its place among such figures there.</summary>
    private static string IdOf(Seen<StoredExhibit> seen, int number) =>
        seen.Output.Listing?.Id ?? $"{Stem(seen.File)}/figure{number}";

    private static string Stem(NotebookFile file) => Path.ChangeExtension(file.CopyPath.Split('/', 2)[1], null);

    private static string Unique(string path, HashSet<string> taken)
    {
        string candidate = path;
        for (int copy = 2; !taken.Add(candidate); copy++)
            candidate = $"{Path.ChangeExtension(path, null)}-{copy}.csv";
        return candidate;
    }

    private sealed record Seen<T>(NotebookFile File, string CellId, T Output);
}
