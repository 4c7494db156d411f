using System.Globalization;
using System.Text.RegularExpressions;

namespace Burstbook.Cluster;

/// <summary>The most shards that a cluster takes in one job array.</summary>
internal static partial class ArrayLimit
{
    /// <summary>Asks the cluster that sbatch's options name; null if it does not tell.</summary>
    public static async Task<int?> OfAsync(IReadOnlyList<string> sbatchOptions)
    {
        string[] where = ClusterIn(sbatchOptions) is { } cluster ? [$"--clusters={cluster}"] : [];
        var answer = await ProgramResult.OfAsync("scontrol", [.. where, "show", "config"]);
        return answer is { ExitCode: 0 } ? Parse(answer.Output) : null;
    }

    /// <summary>Reads <c>scontrol show config</c>. A task's number must be below MaxArraySize, and ours start at 1.</summary>
    public static int? Parse(string configuration) =>
        new[] { Number(MaxArraySize(), configuration) - 1, Number(MaxArrayTasks(), configuration) }.Min();

    /// <summary>The value of the last --clusters or -M.</summary>
    public static string? ClusterIn(IReadOnlyList<string> sbatchOptions) =>
        ClusterOption().Matches(string.Join('\0', sbatchOptions)).LastOrDefault()?.Groups[1].Value;

    private static int? Number(Regex setting, string configuration) =>
        int.TryParse(setting.Match(configuration).Groups[1].Value, CultureInfo.InvariantCulture, out int number) ? number : null;

    [GeneratedRegex(@"^MaxArraySize\s*=\s*([0-9]+)", RegexOptions.Multiline)]
    private static partial Regex MaxArraySize();

    [GeneratedRegex(@"^SchedulerParameters\s*=.*\bmax_array_tasks=([0-9]+)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MaxArrayTasks();

    [GeneratedRegex(@"(?:^|\x00)(?:--clusters?[=\x00]|-M\x00?)([^\x00]+)")]
    private static partial Regex ClusterOption();
}
