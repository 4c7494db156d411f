using System.Globalization;
using System.Text;
using Burstbook.Documents;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Export.Refresh;

/// <summary>Keeps the outputs that are stored in notebook files current, and small enough to commit.</summary>
/// <param name="files">The notebooks.</param>
/// <param name="log">Where to say what was done or is wrong.</param>
internal sealed class Refresher(IReadOnlyList<string> files, TextWriter log)
{
    /// <summary>The most bytes that the notebooks may have together.</summary>
    public long Limit { get; init; } = 15_000_000;

    /// <summary>Changes nothing, and needs neither a run nor a browser.</summary>
    public int Check()
    {
        var stale = files.Select(file => (File: file, Why: Notebook.Read(file).Staleness()))
            .Where(entry => entry.Why is not null).ToList();
        foreach (var (file, why) in stale)
            log.WriteLine($"{file}: {why}.");
        if (stale.Count > 0)
            log.WriteLine("`burstbook refresh` writes the outputs anew.");

        long size = files.Sum(file => new FileInfo(file).Length);
        if (!Fits(size) || stale.Count > 0)
            return ExitCode.Failed;

        log.WriteLine($"The outputs of {Notebooks(files.Count)} are current: {Megabytes(size)} of at most {Megabytes(Limit)}.");
        return ExitCode.Passed;
    }

    /// <summary>Stores a run's outputs in the notebooks. It writes nothing until it has them all.</summary>
    /// <exception cref="InputException">The run is not one whose outputs may be stored, or is of other code.</exception>
    public async Task<int> RefreshAsync(FinishedRun run, StillOutputs stills)
    {
        Admit(run);
        Book book = new(run);
        var sources = files.Select(file => (File: file, Notebook: Notebook.Read(file)))
            .Select(source => (source.File, source.Notebook, Chapter: Counterpart(book, source.File, source.Notebook))).ToList();

        List<(string File, byte[] Bytes)> filled = [];
        foreach (var (file, notebook, chapter) in sources)
            filled.Add((file, Encoding.UTF8.GetBytes((await stills.FillAsync(notebook, chapter)).ToJson())));
        long size = filled.Sum(entry => entry.Bytes.LongLength);
        if (!Fits(size))
            return ExitCode.Failed;

        var changed = filled.Where(entry => !entry.Bytes.AsSpan().SequenceEqual(File.ReadAllBytes(entry.File))).ToList();
        foreach (var (file, bytes) in changed)
        {
            string draft = $"{file}.{Path.GetRandomFileName()}";
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, file, overwrite: true);
            log.WriteLine($"Refreshed {file}");
        }

        var drifted = sources.SelectMany(source => source.Chapter.Result.Failures).Select(failure => failure.Claim).ToList();
        if (drifted.Count > 0)
            log.WriteLine($"Recorded the new measurements of {string.Join(", ", drifted)}.");
        log.WriteLine($"{changed.Count} of {Notebooks(files.Count)} changed: {Megabytes(size)} of at most {Megabytes(Limit)}.");
        return ExitCode.Passed;
    }

    private static void Admit(FinishedRun run)
    {
        long usual = new RunSettings().Seed;
        string? objection = run.Report switch
        {
            { Scale: not "paper" } => "is a quick one, and the stored outputs are at paper scale",
            var report when !report.PassedButForDrift() => "failed, and only the outputs of a run that passed are stored",
            { StepScale: not 1 } => "has scaled integration steps, and the stored outputs are those of the notebooks' own",
            { Seed: var seed } when seed != usual => $"has seed {seed}, and the stored outputs are those of the default seed",
            _ => null,
        };
        if (objection is not null)
            throw new InputException($"The run in {run.Folder} {objection}.");
    }

    /// <summary>The executed copy of a file. It is known by name and code, so a run from another checkout serves too.</summary>
    private static Chapter Counterpart(Book book, string file, Notebook source)
    {
        string folder = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(file))) ?? "";
        var namesakes = book.Chapters.Where(chapter => Path.GetFileName(chapter.Result.Source) == Path.GetFileName(file))
            .OrderBy(chapter => Path.GetFileName(chapter.Folder) != folder).ToList();
        return namesakes.Find(chapter => chapter.Document.CodeDigest() == source.CodeDigest()) ?? throw new InputException(
            namesakes.Count == 0
                ? $"{file} is not in the run in {book.Run.Folder}. Name the notebooks to refresh, or leave out --from."
                : $"The code of {file} has changed since the run in {book.Run.Folder}. Run it again.");
    }

    private static string Notebooks(int count) => count == 1 ? "1 notebook" : $"{count} notebooks";

    private static string Megabytes(long bytes) => string.Create(CultureInfo.InvariantCulture, $"{bytes / 1e6:0.0#} MB");

    private bool Fits(long size)
    {
        if (size > Limit)
            log.WriteLine($"With their outputs the notebooks come to {Megabytes(size)}, over the limit of {Megabytes(Limit)}.");
        return size <= Limit;
    }
}
