using Burstbook.Messages;
using Burstbook.Runs;
using Burstbook.Terminal;
using Bursting.Hosting;

namespace Burstbook.Cluster;

/// <summary>
/// Takes a notebook's sweep through a Slurm job array. The chunks on disk alone say what is done, never a task's exit code, so
/// doing this again goes on from wherever it was left.
/// </summary>
/// <param name="Plan">The run that draws the result, for one notebook.</param>
/// <param name="Sweep">The sweep's name; null for the first that has one.</param>
/// <param name="Shards">The size of the array, unless the cluster allows fewer.</param>
/// <param name="SbatchOptions">The user's own, which come last and so win.</param>
internal sealed record SlurmSweep(RunPlan Plan, string? Sweep, int Shards, IReadOnlyList<string> SbatchOptions)
{
    /// <summary>The most tasks that may run at one time.</summary>
    public int? AtOnce { get; init; }

    /// <summary>Whether to stay until the job has ended.</summary>
    public bool Wait { get; init; } = true;

    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        if (SbatchOptions.FirstOrDefault(IsOurs) is { } taken)
            throw new InputException($"The sbatch option {taken} cannot be used: --shards and --at-once make the array.");
        int limit = await ArrayLimit.OfAsync(SbatchOptions) ?? int.MaxValue;
        if (limit < 1)
            throw new InputException("This cluster's MaxArraySize allows no job arrays. For plain jobs, see `run --shard`.");
        if (limit < Shards)
            Console.WriteLine($"The cluster limits the size of an array, so there are {limit} shards and not {Shards}.");

        LegacyChunkNotice.Before(Plan.Checkpoints, Plan.Adopt, Console.Out);
        return await (this with { Shards = Math.Min(Shards, limit) }).CompleteAsync(cancellation);
    }

    private async Task<int> CompleteAsync(CancellationToken cancellation)
    {
        if (await LookAsync(cancellation) is not { } found)
            return ExitCode.Failed;

        if (found.Missing is not [])
        {
            string folder = Directory.CreateDirectory(Path.Combine(found.Folder, "slurm")).FullName;
            var job = await QueuedJobAsync(folder, cancellation) ?? await SubmitAsync(found, folder);
            if (!Wait || !await WaitAsync(job, cancellation))
            {
                Console.WriteLine($"Job {job.Id} goes on. The same command picks it up, and `{job.CancelCommand}` stops it.");
                return Wait ? ExitCode.Failed : ExitCode.Passed;
            }
            if (await LookAsync(cancellation) is not { } after || !IsComplete(after, found.Folder, folder))
                return ExitCode.Failed;
        }

        Console.WriteLine($"All {found.Chunks} chunks of \"{found.Sweep}\" are saved. Running the notebook from them.");
        var run = await ForegroundRun.RunAsync(Plan with { Resume = true }, cancellation);
        if (Plan.Adopt)
            LegacyChunkNotice.After(Plan.Checkpoints, Console.Out);
        return Summary.Conclude(run);
    }

    private static bool IsOurs(string option) =>
        option.Split('=')[0] is "--array" or "--wrap" || option.StartsWith("-a", StringComparison.Ordinal);

    private static async Task<SlurmJob?> QueuedJobAsync(string folder, CancellationToken cancellation)
    {
        string record = Path.Combine(folder, "job");
        if (!File.Exists(record) || SlurmJob.Parse(File.ReadAllText(record)) is not { } job)
            return null;
        return await job.TasksLeftAsync(cancellation) > 0 ? job : null;
    }

    private static async Task<bool> WaitAsync(SlurmJob job, CancellationToken cancellation)
    {
        try
        {
            await job.WaitAsync(left => Console.WriteLine($"Job {job.Id}: {left} pending or running."), cancellation);
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static bool IsComplete(ShardResult after, string chunksBefore, string logs)
    {
        if (after.Folder != chunksBefore)
        {
            Console.WriteLine($"FAILED The sweep \"{after.Sweep}\" is no longer the one that was submitted.");
            Console.WriteLine("The notebook or the numerics have changed, or the sweep depends on something such as the clock.");
        }
        else if (after.Missing is not [])
        {
            Console.WriteLine($"FAILED Missing shards: {JobScript.Ranges(after.Missing)}. Their logs are in {logs}");
            Console.WriteLine("The same command submits only those again, and they go on from their last saved chunks.");
        }
        return after.Folder == chunksBefore && after.Missing is [];
    }

    private Task<ShardResult?> LookAsync(CancellationToken cancellation) =>
        ShardRun.RunAsync(Plan, new ShardOrder(1, Shards, Sweep) { OnlyLooks = true }, cancellation);

    private async Task<SlurmJob> SubmitAsync(ShardResult found, string folder)
    {
        string script = Path.Combine(folder, "job.sh"), array = JobScript.Ranges(found.Missing);
        File.WriteAllText(script, JobScript.For(Plan, ShardRun.NotebookOf(Plan).FullPath, found.Sweep, Shards));
        string[] options =
        [
            $"--job-name=burstbook-{found.Sweep}",
            $"--output={folder.Replace("%", "%%", StringComparison.Ordinal)}/%A_%a.log",
            .. SbatchOptions,
            $"--array={array}{(AtOnce is null ? "" : $"%{AtOnce}")}",
        ];
        var job = await SlurmJob.SubmitAsync(options, script);
        File.WriteAllText(Path.Combine(folder, "job"), $"{job}\n");
        Console.WriteLine($"Submitted job {job.Id}: shards {array} of {Shards} of the sweep \"{found.Sweep}\".");
        return job;
    }
}
