using System.Text.RegularExpressions;

namespace Burstbook.Cluster;

/// <summary>A submitted job array, reached through Slurm's own commands. The cluster is null where there is only one.</summary>
internal sealed partial record SlurmJob(string Id, string? Cluster)
{
    private const int MostFailuresInARow = 5;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    /// <summary>Reads "ID" or "ID;CLUSTER" on a line of its own, as <c>sbatch --parsable</c> prints it.</summary>
    public static SlurmJob? Parse(string text) => Line().Match(text) is { Success: true } line
        ? new(line.Groups["id"].Value, line.Groups["cluster"] is { Success: true } cluster ? cluster.Value : null)
        : null;

    /// <exception cref="InputException">There is no sbatch, or it refused the job.</exception>
    public static async Task<SlurmJob> SubmitAsync(IEnumerable<string> options, string script)
    {
        var answer = await RunAsync("sbatch", ["--parsable", .. options, script]);
        return answer.ExitCode == 0 && Parse(answer.Output) is { } job
            ? job
            : throw new InputException($"sbatch submitted no job: {(answer.Error + answer.Output).Trim()}");
    }

    /// <summary>Returns once no task is pending or running, telling how many are whenever that changes.</summary>
    public async Task WaitAsync(Action<int> tasksLeft, CancellationToken cancellation)
    {
        int told = 0;
        for (var pause = TimeSpan.FromSeconds(1); await TasksLeftAsync(cancellation) is > 0 and int left; pause *= 1.2)
        {
            if (left != told)
                tasksLeft(told = left);
            await Task.Delay(pause = pause < LongestPause ? pause : LongestPause, cancellation);
        }
    }

    /// <exception cref="InputException">squeue keeps failing.</exception>
    public async Task<int> TasksLeftAsync(CancellationToken cancellation)
    {
        string[] where = Cluster is null ? [] : [$"--clusters={Cluster}"];
        for (int failures = 1; ; failures++)
        {
            var answer = await RunAsync("squeue", ["--noheader", "--array", "--format=%F", $"--jobs={Id}", .. where]);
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

    private static async Task<ProgramResult> RunAsync(string program, string[] arguments) =>
        await ProgramResult.OfAsync(program, arguments)
        ?? throw new InputException($"Slurm's {program} is not on the PATH. For another scheduler, see `run --shard`.");

    [GeneratedRegex(@"^(?<id>[0-9]+)(;(?<cluster>\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex Line();
}
