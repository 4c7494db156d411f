namespace Bursting.Sweeps;

/// <summary>A <see cref="Shard"/> has saved its chunks. The sweep has no result until a run resumes from all of them.</summary>
public sealed class ShardFinishedException : Exception
{
    internal ShardFinishedException(Shard shard, ShardReport report)
        : base($"Shard {shard.Number} of {shard.Count} of the sweep \"{report.Sweep}\" is saved in {report.Folder}.") =>
        Report = report;

    internal ShardReport Report { get; }
}

/// <summary>What a shard found.</summary>
/// <param name="Sweep">The sweep's name.</param>
/// <param name="Folder">The folder of its chunks.</param>
/// <param name="Chunks">How many chunks the whole sweep has.</param>
/// <param name="Missing">For a shard that only looks, the numbers of those with a chunk that is absent or damaged.</param>
internal sealed record ShardReport(string Sweep, string Folder, int Chunks, int[] Missing);
