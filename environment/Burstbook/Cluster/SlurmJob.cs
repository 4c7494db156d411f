using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Burstbook.Cluster;

/// <summary>A submitted job array, reached through Slurm's own commands. The cluster is null where there is only one.</summary>
internal sealed partial record SlurmJob(string Id, string? Cluster)
{
    private const int MostFailuresInARow = 5;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    /// <summary>What a user types to stop it.</summary>
    public string CancelCommand => string.Join(' ', ["scancel", .. ClusterOption, Id]);

    private string[] ClusterOption => Cluster is null ? [] : [$"--clusters={Cluster}"];

    /// <summary>Reads "ID" or "ID;CLUSTER" on a line of its own, as <c>sbatch --parsable</c> prints it.</summary>
    public static SlurmJob? Parse(string text)
    {
        var line = Line().Match(text);
        if (!line.Success)
            return null;
        var cluster = line.Groups["cluster"];
        return new(line.Groups["id"].Value, cluster.Success ? cluster.Value : null);
    }

    /// <exception cref="InputException">There is no sbatch, or it refused the job.</exception>
    public static async Task<SlurmJob> SubmitAsync(IEnumerable<string> options, string script)
    {
        var answer = await RunAsync(new("sbatch", ["--parsable", .. options, script]));
        if (answer.ExitCode == 0 && Parse(answer.Output) is { } job)
            return job;

        string refusal = (answer.Error + answer.Output).Trim();
        if (refusal.Contains("Invalid job array", StringComparison.OrdinalIgnoreCase))
            refusal += "\n--shards must be below the cluster's MaxArraySize, which `scontrol show config` gives.";
        throw new InputException($"sbatch submitted no job: {refusal}");
    }

    /// <summary>Returns once no task is pending or running, telling how many are whenever that changes.</summary>
    public async Task WaitAsync(Action<int> tasksLeft, CancellationToken cancellation)
    {
        int told = 0;
        var pause = TimeSpan.FromSeconds(1);
        while (true)
        {
            int left = await TasksLeftAsync(cancellation);
            if (left == 0)
                return;
            if (left != told)
                tasksLeft(left);
            told = left;

            await Task.Delay(pause, cancellation);
            pause = TimeSpan.FromSeconds(Math.Min(1.2 * pause.TotalSeconds, LongestPause.TotalSeconds));
        }
    }

    /// <exception cref="InputException">squeue keeps failing.</exception>
    public async Task<int> TasksLeftAsync(CancellationToken cancellation)
    {
        for (int failures = 1; ; failures++)
        {
            var answer = await RunAsync(Squeue());
            if (answer.ExitCode == 0)
                return answer.Output.Split('\n').Count(line => line.Trim() == Id);
            // Slurm forgets a job some minutes after its end.
            if (answer.Error.Contains("Invalid job id", StringComparison.OrdinalIgnoreCase))
                return 0;
            if (failures == MostFailuresInARow)
                throw new InputException($"squeue cannot tell of job {Id}, which may still be running: {answer.Error.Trim()}");
            await Task.Delay(TimeSpan.FromSeconds(failures * failures), cancellation);
        }
    }

    public override string ToString() => Cluster is null ? Id : $"{Id};{Cluster}";

    /// <summary>
    /// Lists this job's tasks and no others. A user's own defaults, such as SQUEUE_PARTITION or SQUEUE_STATES, could hide a live
    /// job, which would then be submitted again.
    /// </summary>
    private ProcessStartInfo Squeue()
    {
        string[] options = ["--noheader", "--all", "--array", "--format=%F", $"--jobs={Id}", .. ClusterOption];
        ProcessStartInfo start = new("squeue", options);
        string[] defaults = [.. start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal))];
        foreach (string name in defaults.Append("SLURM_CLUSTERS"))
            start.Environment.Remove(name);
        return start;
    }

    private static async Task<ProgramResult> RunAsync(ProcessStartInfo start) =>
        await ProgramResult.OfAsync(start)
        ?? throw new InputException($"Slurm's {start.FileName} is not on the PATH. For another scheduler, see `run --shard`.");

    [GeneratedRegex(@"^(?<id>[0-9]+)(;(?<cluster>\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex Line();
}
