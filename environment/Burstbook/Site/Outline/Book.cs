using Burstbook.Runs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>A run as a reader meets it: a part for each folder, and a chapter for each notebook.</summary>
internal sealed class Book
{
    public Book(FinishedRun run)
        : this(run, [.. run.Notebooks.Select(notebook => new Chapter(notebook))])
    {
    }

    /// <param name="run">What has been done so far.</param>
    /// <param name="chapters">Its notebooks, and among them those still to come.</param>
    public Book(FinishedRun run, IReadOnlyList<Chapter> chapters)
    {
        Run = run;
        var folders = chapters.GroupBy(chapter => chapter.Folder);
        UniqueNames pages = new();
        Parts = [.. folders.Select(folder => new Part([.. folder], pages))];

        // A paper's own notebooks go first, so that a tour which borrows a figure does not take its name.
        UniqueNames files = new();
        foreach (var chapter in PapersFirst)
        {
            foreach (var figure in chapter.Figures)
                figure.Name = files.Take(figure.WantedName);
        }
    }

    public FinishedRun Run { get; }

    public IReadOnlyList<Part> Parts { get; }

    public IEnumerable<Chapter> Chapters => Parts.SelectMany(part => part.Chapters);

    public IEnumerable<ShownFigure> Charts =>
        Chapters.SelectMany(chapter => chapter.Figures).Where(figure => figure.Chart is not null);

    /// <summary>Each claim once: where it failed, or else where its own paper shows it.</summary>
    public IEnumerable<ShownClaim> Claims => PapersFirst.SelectMany(chapter => chapter.Claims).GroupBy(shown => shown.Claim.Id)
        .Select(same => same.FirstOrDefault(shown => shown.Claim.Failure is not null) ?? same.First());

    /// <summary>The live figure for the front page; null if there is none.</summary>
    public ShownFigure? Showcase => Charts.FirstOrDefault(figure => figure.IsLive && !figure.Cell.IsSolution);

    public bool IsQuick => Run.Report.Scale == "quick";

    private IEnumerable<Chapter> PapersFirst => Parts.OrderBy(part => part.Paper is null).SelectMany(part => part.Chapters);

    public Part PartOf(Chapter chapter) => Parts.First(part => part.Chapters.Contains(chapter));

    public IEnumerable<ShownClaim> ClaimsOf(Part part) => Claims.Where(shown => part.Chapters.Contains(shown.Chapter));

    /// <summary>A figure's CSV files, relative to the run's folder.</summary>
    public IEnumerable<string> DataOf(ShownFigure figure)
    {
        string idEnding = figure.Exhibit.Listing?.Id ?? $"/figure{NumberInReport(figure)}";
        return from result in Run.Report.Figures
               where result.Notebook == figure.Chapter.Result.Path && result.Id.EndsWith(idEnding, StringComparison.Ordinal)
               from path in result.Data
               where File.Exists(Path.Join(Run.Folder, path))
               select path;
    }

    /// <summary>The papers to cite above a part: its own, or else those that it opens and that have no part.</summary>
    public IEnumerable<PaperOutput> PapersOf(Part part)
    {
        if (part.Paper is { } own)
            return [own];

        var opened = part.Chapters.SelectMany(chapter => chapter.Papers).DistinctBy(paper => paper.Id);
        return opened.Where(paper => Parts.All(other => other.Paper?.Id != paper.Id));
    }

    /// <summary>The report numbers a notebook's figures that belong to no paper, and knows only those of our library.</summary>
    private static int NumberInReport(ShownFigure figure)
    {
        var chapter = figure.Chapter;
        var unlisted = chapter.Figures
            .FindAll(each => each.Exhibit.Listing is null && chapter.LibraryOutputOf(each.Output) is not null);
        return unlisted.IndexOf(figure) + 1;
    }
}
