using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>
/// A folder in which sweeps save their finished chunks of trials, so that a later run or another machine can use them. A sweep
/// with a name saves every chunk; another starts saving after a second, and only what is slower to compute than to write.
/// </summary>
/// <param name="folder">It is made when the first chunk is saved.</param>
public sealed class Checkpoints(string folder)
{
    private long chunksReused, bytesSaved;

    /// <summary>The folder, as a full path.</summary>
    public string Folder { get; } = Path.GetFullPath(folder);

    /// <summary>
    /// Whether to use saved chunks. Only an undamaged one is used, and only if it came from the same equations, parameters,
    /// measure, trials and seed, and from a library with the same numerics. The result has the same bits as without it.
    /// </summary>
    public bool Resume { get; init; }

    /// <summary>
    /// Resumes, and first takes over the chunks that version 0.1.0 saved for a sweep of the same name, if three trials of each
    /// come out the same when computed again. That is a sample, so use it only for a sweep that you have not changed since.
    /// </summary>
    public bool Adopt { get; init; }

    /// <summary>Resumes one share of a named sweep, which then throws <see cref="ShardFinishedException"/>.</summary>
    public Shard? Shard { get; init; }

    /// <summary>The most bytes to save. Past them sweeps warn and go on without saving, but a shard always saves.</summary>
    public long MostBytes { get; init => field = (long)Require.NotNegative(value, nameof(MostBytes)); } = 1_000_000_000;

    /// <summary>How many chunks have been read and not computed.</summary>
    public long ChunksReused => Interlocked.Read(ref chunksReused);

    internal bool AreRead => Resume || Adopt || Shard is not null;

    internal void CountReused() => Interlocked.Increment(ref chunksReused);

    internal bool TryReserve(long bytes) => Interlocked.Add(ref bytesSaved, bytes) <= MostBytes;
}
