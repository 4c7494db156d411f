using System.Collections.Concurrent;
using System.Diagnostics;
using Burstbook.Execution;
using Burstbook.Site;
using Burstbook.Terminal;

namespace Burstbook.Runs;

/// <summary>Runs notebooks, several at a time, and writes all that a run leaves behind.</summary>
internal static class Runner
{
    public const string FrontPage = "site/index.html";

    /// <summary>Each kernel holds a compiler of a few hundred megabytes, and a few are enough to keep the cores busy.</summary>
    private const int MostAtOnce = 4;

    /// <summary>Cancelling stops the notebooks and saves what they had shown, as a failed run without a site.</summary>
    /// <exception cref="InputException">A notebook or the output folder is unusable.</exception>
    public static async Task<FinishedRun> RunAsync(RunPlan plan, CancellationToken cancellation = default)
    {
        var files = NotebookFile.Load(plan.Paths);
        using var folder = OutputFolder.Open(
            plan.Out,
            inputs: files.Select(file => file.FullPath),
            outputs: [FinishedRun.ReportFile, JUnitReport.File, FrontPage, .. files.Select(file => file.CopyPath)]);

        var (started, clock) = (DateTime.UtcNow, Stopwatch.StartNew());
        var provenance = Provenance.OfAsync(files[0].Folder, plan.Settings.Threads ?? Environment.ProcessorCount);
        var outcomes = await ProgressView.ShowAsync(files.Count, view => RunAllAsync(files, plan, folder, view, cancellation));

        var findings = new Findings([.. outcomes.Select(outcome => (outcome.File, outcome.Shown))]);
        var failures = outcomes.SelectMany(outcome => outcome.Executed.Result.Failures).ToList();
        var report = new RunReport
        {
            Scale = plan.Settings.Quick ? "quick" : "paper",
            Seed = plan.Settings.Seed,
            StepScale = plan.Settings.StepScale,
            Seconds = Seconds(clock),
            Provenance = await provenance,
            Notebooks = [.. outcomes.Select(outcome => outcome.Executed.Result)],
            Figures = findings.WriteFigures(folder),
            Claims = [.. findings.Claims().Select(claim => Drift.Mark(claim, failures))],
            Problems = cancellation.IsCancellationRequested
                ? [$"The run was interrupted, with {outcomes.Count} of {files.Count} notebooks started."]
                : [.. findings.Missing()],
        };
        var run = new FinishedRun(folder.FullPath, report, [.. outcomes.Select(outcome => outcome.Executed)]);

        folder.Write(FinishedRun.ReportFile, report.ToJson());
        folder.Write(JUnitReport.File, JUnitReport.Of(report));
        if (!cancellation.IsCancellationRequested)
            folder.WriteFolder("site", scratch => SiteWriter.Write(run, scratch));
        if (report.Passed)
            CheckpointFolder.Tidy(plan.Checkpoints, started);
        return run;
    }

    /// <summary>
    /// The threads of each notebook that runs at one time. Starting a kernel and compiling cells take one core, so notebooks
    /// overlap. A limit is divided among them; with none, each may use every core, and the last to finish has them all.
    /// </summary>
    public static IReadOnlyList<int?> ShareThreads(int? limit, int cores, int notebooks)
    {
        int atOnce = new[] { limit ?? cores, cores, notebooks, MostAtOnce }.Min();
        return [.. Enumerable.Range(0, atOnce).Select(place => limit / atOnce + (place < limit % atOnce ? 1 : 0))];
    }

    private static async Task<IReadOnlyList<Outcome>> RunAllAsync(
        IReadOnlyList<NotebookFile> files, RunPlan plan, OutputFolder folder, ProgressView view, CancellationToken cancellation)
    {
        ConcurrentQueue<(int Index, NotebookFile File)> waiting = new(files.Index());
        var outcomes = new Outcome?[files.Count];
        await Task.WhenAll(ShareThreads(plan.Settings.Threads, Environment.ProcessorCount, files.Count).Select(async threads =>
        {
            await using var slot = plan.SlotWith(threads);
            while (!cancellation.IsCancellationRequested && waiting.TryDequeue(out var next))
            {
                outcomes[next.Index] = await RunOneAsync(next.File, slot);

                // Figures arrive as messages of many megabytes. Give their memory back before the next kernel needs it.
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            }
        }));
        return [.. outcomes.OfType<Outcome>()];

        async Task<Outcome> RunOneAsync(NotebookFile file, WorkerSlot slot)
        {
            var clock = Stopwatch.StartNew();
            var execution = new NotebookExecution(file.Document, plan.Timeout, progress => view.Update(file.Source, progress));
            view.Start(file.Source);
            await execution.RunAsync(slot, file.Folder, plan.Sweeps, cancellation);

            var failures = execution.Failures.Concat(Drift.Find(file.Document, execution.Shown, plan.Settings));
            var result = new NotebookResult(file.CopyPath, file.Source, Seconds(clock), [.. failures.OrderBy(one => one.Cell)])
            {
                ChunksReused = execution.ChunksReused,
                OwnProcess = execution.OwnProcess,
            };
            var executed = new ExecutedNotebook(result, execution.Document);
            folder.Write(file.CopyPath, executed.Document.ToJson());
            view.Finish(result);
            return new(file, executed, Findings.SetAside(execution.Shown, folder));
        }
    }

    private static double Seconds(Stopwatch clock) => Math.Round(clock.Elapsed.TotalSeconds, 2);

    private sealed record Outcome(NotebookFile File, ExecutedNotebook Executed, IReadOnlyList<Shown> Shown);
}
