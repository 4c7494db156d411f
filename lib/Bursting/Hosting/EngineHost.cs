using Bursting.Sweeps;

namespace Bursting.Hosting;

/// <summary>What a program that runs other people's sweeps, as the burstbook command does, needs beyond the public API.</summary>
internal static class EngineHost
{
    /// <summary>Stops every sweep that has no token of its own.</summary>
    public static CancellationToken Interruption
    {
        get => EngineOptions.Interruption;
        set => EngineOptions.Interruption = value;
    }

    /// <summary>Undoes all that can be set for a whole process.</summary>
    public static void Reset()
    {
        EngineOptions.Default = new();
        Interruption = default;
    }

    /// <inheritdoc cref="SlowProcessor.WarnOnce"/>
    public static void WarnOnceIfSlow(Action<string> warn) => SlowProcessor.WarnOnce(warn);

    /// <summary>A shard that may compute nothing, and only find out which of all the shards are not yet done.</summary>
    public static Shard Shard(int number, int count, string? sweep, bool onlyLooks) =>
        new(number, count, sweep) { OnlyLooks = onlyLooks };

    /// <summary>What the shard that threw this has found.</summary>
    public static ShardResult ResultOf(ShardFinishedException finished) =>
        new(finished.Report.Sweep, finished.Report.Folder, finished.Report.Chunks, finished.Report.Missing);
}

/// <inheritdoc cref="ShardReport"/>
internal sealed record ShardResult(string Sweep, string Folder, int Chunks, int[] Missing);
