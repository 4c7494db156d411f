using System.Collections.Concurrent;
using System.Diagnostics;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Inputs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>A run at one moment.</summary>
/// <param name="Done">Its report counts only the notebooks that are done.</param>
/// <param name="All">Those and the ones still to come, in reading order.</param>
internal sealed record RunSoFar(FinishedRun Done, IReadOnlyList<ExecutedNotebook> All);

/// <summary>
/// Takes the notebooks of a run as they finish, on any thread, and writes their copies, their numbers and at last the reports.
/// </summary>
internal sealed class RunRecorder : IDisposable
{
    private readonly ConcurrentDictionary<string, FinishedNotebook> outcomes = [];
    private readonly DateTime started = DateTime.UtcNow;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly RunPlan plan;
    private readonly IReadOnlyList<NotebookFile> files;
    private readonly Dictionary<string, ExecutedNotebook> toCome;
    private readonly Task<Provenance> provenance;
    private IReadOnlyList<FigureResult> figures = [];

    /// <summary>Takes the output folder.</summary>
    /// <param name="plan">How the run is made.</param>
    /// <param name="selection">Its notebooks.</param>
    /// <param name="otherOutputs">Files that others will write in the folder.</param>
    /// <exception cref="InputException">The folder is unusable.</exception>
    public RunRecorder(RunPlan plan, Selection selection, IEnumerable<string> otherOutputs)
    {
        (this.plan, files) = (plan, selection.Files);
        string[] reports = [FinishedRun.ReportFile, JUnitReport.File];
        Folder = OutputFolder.Open(
            plan.Out,
            inputs: files.Select(file => file.FullPath),
            outputs: [.. reports, .. otherOutputs, .. files.Select(file => file.CopyPath)],
            keepEarlier: selection.Reused.Count > 0);

        // If the run is killed, no report may speak for it.
        Array.ForEach(reports, Folder.Delete);
        toCome = selection.ToRun.ToDictionary(file => file.FullPath, ToCome);
        provenance = Provenance.OfAsync(files[0].Folder, plan.Settings.Threads ?? Environment.ProcessorCount);
    }

    public OutputFolder Folder { get; }

    /// <summary>Records a notebook that has run.</summary>
    /// <param name="file">The notebook.</param>
    /// <param name="inputs">As they were when it started.</param>
    /// <param name="execution">What came of it.</param>
    /// <param name="time">How long it took.</param>
    public NotebookResult Add(NotebookFile file, Fingerprint inputs, NotebookExecution execution, TimeSpan time)
    {
        var result = new NotebookResult(file.CopyPath, file.Source, Seconds(time), execution.Failures)
        {
            ChunksReused = execution.ChunksReused,
            OwnProcess = execution.OwnProcess,
        };
        return Add(file, inputs, result, execution.Document, Findings.SetAside(execution.Shown, Folder));
    }

    /// <summary>Records the notebooks that need not run, with the outputs of an earlier run.</summary>
    public void AddReused(Selection selection)
    {
        foreach (var file in files.Where(file => selection.Reused.ContainsKey(file.FullPath)))
        {
            var (record, copy) = selection.Reused[file.FullPath];
            foreach (string path in record.StoredFiles())
                Folder.Keep(path);
            var result = record.Result with { Path = file.CopyPath, Source = file.Source, ChunksReused = 0, Reused = true };
            Add(file, record.Inputs, result, NotebookRecord.WithOutputs(file.Document, copy), record.ShownIn(file.Document));
        }
    }

    /// <summary>The run as it stands, with the CSV files of its figures in their places. One thread at a time may ask.</summary>
    public async Task<RunSoFar> SoFarAsync() => await DescribeAsync((_, _) => []);

    /// <summary>Ends the run, and writes its reports.</summary>
    public async Task<RunSoFar> ConcludeAsync(bool interrupted)
    {
        var run = await DescribeAsync((findings, begun) => interrupted
            ? [$"The run was interrupted, with {begun} of {files.Count} notebooks started."]
            : findings.Missing());
        var report = run.Done.Report;
        Folder.Write(FinishedRun.ReportFile, report.ToJson());
        Folder.Write(JUnitReport.File, JUnitReport.Of(report));
        if (report.Passed)
            CheckpointFolder.Tidy(plan.Checkpoints, started);
        return run;
    }

    public void Dispose() => Folder.Dispose();

    private static double Seconds(TimeSpan time) => Math.Round(time.TotalSeconds, 2);

    private static ExecutedNotebook ToCome(NotebookFile file) =>
        new(new(file.CopyPath, file.Source, 0, []), file.Document.WithoutOutputs()) { IsToCome = true };

    private NotebookResult Add(
        NotebookFile file, Fingerprint inputs, NotebookResult result, Notebook document, IReadOnlyList<Shown> shown)
    {
        byte[] copy = document.ToUtf8Json();
        Folder.Write(file.CopyPath, copy);
        new NotebookRecord
        {
            Source = NotebookRecord.SourceOf(file, Folder),
            Inputs = inputs,
            Result = result,
            CopyDigest = Digest.Of(copy),
            Outputs = NotebookRecord.Place(shown, document),
        }.SaveIn(Folder);

        var failures = result.Failures.Concat(Drift.Find(file.Document, shown, plan.Settings));
        result = result with { Failures = [.. failures.OrderBy(failure => failure.Cell)] };
        outcomes[file.FullPath] = new(file, new(result, document), shown);
        return result;
    }

    /// <param name="problems">What fails the run as a whole, given its findings and how many notebooks are done.</param>
    private async Task<RunSoFar> DescribeAsync(Func<Findings, int, IEnumerable<string>> problems)
    {
        var known = outcomes.ToArray().ToDictionary();
        FinishedNotebook[] done = [.. files.Select(file => known.GetValueOrDefault(file.FullPath)).OfType<FinishedNotebook>()];
        var findings = new Findings([.. done.Select(outcome => (outcome.File, outcome.Shown))]);
        var failures = done.SelectMany(outcome => outcome.Executed.Result.Failures).ToList();
        var judged = findings.Claims().Select(claim => Drift.Mark(claim, failures)).ToList();
        var report = new RunReport
        {
            Scale = plan.Settings.Quick ? "quick" : "paper",
            Seed = plan.Settings.Seed,
            StepScale = plan.Settings.StepScale,
            Seconds = Seconds(clock.Elapsed),
            Provenance = await provenance,
            Notebooks = [.. done.Select(outcome => outcome.Executed.Result)],
            Figures = WriteFigures(findings),
            Claims = [.. judged.Where(claim => claim.Source != ClaimSource.Exercise)],
            Exercises = [.. judged.Where(claim => claim.Source == ClaimSource.Exercise)],
            Problems = [.. problems(findings, done.Length)],
        };
        return new(
            new(Folder.FullPath, report, [.. done.Select(outcome => outcome.Executed)]),
            [.. files.Select(file => known.GetValueOrDefault(file.FullPath)?.Executed ?? toCome[file.FullPath])]);
    }

    private IReadOnlyList<FigureResult> WriteFigures(Findings findings)
    {
        var earlier = figures;
        figures = findings.WriteFigures(Folder);

        // A paper's own figure replaces a borrowed one, which may have had more panels.
        foreach (string path in earlier.SelectMany(figure => figure.Data).Except(figures.SelectMany(figure => figure.Data)))
            Folder.Delete(path);
        return figures;
    }

    private sealed record FinishedNotebook(NotebookFile File, ExecutedNotebook Executed, IReadOnlyList<Shown> Shown);
}
