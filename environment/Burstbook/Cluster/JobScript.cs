using System.Globalization;
using Burstbook.Execution;
using Burstbook.Runs;

namespace Burstbook.Cluster;

/// <summary>The batch script of a job array in which task i runs shard i.</summary>
internal static class JobScript
{
    public static string For(RunPlan plan, string notebook, string sweep, int shards)
    {
        string folder = Path.GetFullPath(plan.Out);
        List<string> command = [ThisProgram.Dotnet, ThisProgram.Assembly, "run", notebook, $"--sweep={sweep}", $"--out={folder}"];
        if (plan.Timeout is { } timeout)
            command.Add($"--timeout={timeout.TotalSeconds.ToString(CultureInfo.InvariantCulture)}");
        if (plan.Adopt)
            command.AddRange("--resume", "--adopt");

        // The settings stand in the script, since a cluster may not pass on the environment.
        var settings = plan.Settings.ToEnvironment().Select(setting => $"export {setting.Key}={Paths.ForShell(setting.Value)}");
        return $$"""
            #!/bin/sh
            # Written by burstbook slurm.
            {{string.Join('\n', settings)}}
            cpus=${SLURM_CPUS_PER_TASK:-$SLURM_CPUS_ON_NODE}
            export BURSTBOOK_THREADS="${BURSTBOOK_THREADS:-$cpus}"
            exec {{string.Join(' ', command.Select(Paths.ForShell))}} --shard "$SLURM_ARRAY_TASK_ID/{{shards}}"

            """;
    }

    /// <summary>Rising numbers as sbatch takes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers
        .Select((number, place) => (Number: number, Run: number - place))
        .GroupBy(one => one.Run, one => one.Number)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));
}
