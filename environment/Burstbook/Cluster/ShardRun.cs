using Burstbook.Execution;
using Burstbook.Messages;
using Burstbook.Runs;
using Burstbook.Terminal;
using Bursting.Hosting;

namespace Burstbook.Cluster;

/// <summary>
/// Runs a notebook as far as a named sweep and does one shard of that. It writes nothing but checkpoints, so any number of shards
/// can share an output folder.
/// </summary>
internal static class ShardRun
{
    /// <summary>What the shard found; null if the notebook failed before it was done, which has then been printed.</summary>
    /// <exception cref="InputException">The plan is not for one notebook, or that has no such sweep.</exception>
    public static async Task<ShardResult?> RunAsync(RunPlan plan, ShardOrder order, CancellationToken cancellation)
    {
        var file = NotebookOf(plan);
        var view = new PlainProgress(1);
        view.Start(file.Source);
        var execution = new NotebookExecution(file.Document, plan.Timeout, progress => view.Update(file.Source, progress));
        await using (var slot = plan.SlotWith(plan.Settings.Threads))
            await execution.RunAsync(slot, file.Folder, plan.Sweeps with { Shard = order }, cancellation);

        // A claim that failed on the way is for the run that draws the result to report.
        if (execution.Shard is null && execution.Failures.All(failure => failure.Kind == FailureKind.Claim))
        {
            throw new InputException(order.Sweep is { } name
                ? $"{file.Source} ran to its end, and none of its sweeps is .Named(\"{name}\")."
                : $"{file.Source} ran to its end, and none of its sweeps has a name. Give one with .Named(\"...\").");
        }
        if (execution.Shard is null)
            Summary.WriteFailures(file.Source, execution.Failures, Console.Out);
        return execution.Shard;
    }

    /// <summary>Does a shard for <c>run --shard</c>, and gives the exit code.</summary>
    public static async Task<int> RunAndTellAsync(RunPlan plan, ShardOrder order, CancellationToken cancellation)
    {
        LegacyChunkNotice.Before(plan.Checkpoints, plan.Adopt, Console.Out);
        if (await RunAsync(plan, order, cancellation) is not { } report)
            return ExitCode.Failed;

        if (plan.Adopt)
            LegacyChunkNotice.After(plan.Checkpoints, Console.Out);
        Console.WriteLine($"Shard {order.Number} of {order.Count} of \"{report.Sweep}\" is done.");
        Console.WriteLine($"Its share of the {report.Chunks} chunks is in {report.Folder}");
        Console.WriteLine("Once all shards are done, the same command with --resume in place of --shard draws the result.");
        return ExitCode.Passed;
    }

    public static NotebookFile NotebookOf(RunPlan plan)
    {
        var files = NotebookFile.Load(plan.Paths);
        if (files.Count != 1)
            throw new InputException($"Shards are for one notebook, but the paths give {files.Count}.");
        return files[0];
    }
}
