using Burstbook.Runs;
using Burstbook.Site;

namespace Burstbook.Terminal;

/// <summary>A whole run as a user sees it: its progress in the terminal, and a site that grows meanwhile.</summary>
internal static class ForegroundRun
{
    /// <summary>Cancelling stops the notebooks, and saves what they had shown as a failed run.</summary>
    /// <exception cref="InputException">A notebook or the output folder is unusable.</exception>
    public static async Task<FinishedRun> RunAsync(RunPlan plan, CancellationToken cancellation)
    {
        var selection = Selection.For(plan);
        using RunRecorder recorder = new(plan, selection, [GrowingSite.FrontPage]);
        SelectionNotice.Write(selection, Console.Out);
        recorder.AddReused(selection);

        GrowingSite site = new(recorder);
        if (selection.ToRun is [_, ..] files)
            await ProgressView.ShowAsync(files.Count, view => RunWhileGrowingAsync(files, view));

        var run = await recorder.ConcludeAsync(interrupted: cancellation.IsCancellationRequested);
        site.Complete(run);
        recorder.Folder.DeleteLeftovers();
        return run.Done;

        async Task RunWhileGrowingAsync(IReadOnlyList<NotebookFile> files, ProgressView view)
        {
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            var work = new Runner(plan, recorder, [view, site]).RunAsync(files, stop.Token);
            string page = Path.GetFullPath(GrowingSite.FrontPage, recorder.Folder.FullPath);
            try
            {
                await site.GrowDuringAsync(work, () => view.Say($"The site grows as notebooks finish: {page}"));
            }
            finally
            {
                // If the site cannot be written, there is no use in computing on.
                await stop.CancelAsync();
                await work;
            }
        }
    }
}
