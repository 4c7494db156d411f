using System.Diagnostics;
using System.Text.RegularExpressions;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>One sweep's folder among the checkpoints, with the rules for which chunks are read and which are saved.</summary>
internal sealed partial class ChunkStore
{
    /// <summary>An empty file in the folder of a sweep that shards have worked on.</summary>
    public const string ShardedMark = "sharded";

    // A sweep without a name saves only after this long, and only a chunk that took many times as long as its file will.
    private const double QuietSeconds = 1, SecondsPerFile = 0.005, BytesPerSecond = 5e6;

    private readonly SweepPlan plan;
    private readonly Checkpoints checkpoints;
    private readonly Lazy<byte[]> digest;
    private readonly long started = Stopwatch.GetTimestamp();
    private int damaged;
    private string? whyNotSaving;

    public ChunkStore(SweepPlan plan, Checkpoints checkpoints)
    {
        (this.plan, this.checkpoints, digest) = (plan, checkpoints, new(() => SweepDigest.Of(plan)));
        Shard = checkpoints.Shard is { } shard && shard.Picks(plan.Sweep) ? shard : null;
        ConsiderLegacySweeps();
    }

    /// <summary>The shard, if this is the sweep that it picks.</summary>
    public Shard? Shard { get; }

    /// <summary>NAME.DIGEST, or DIGEST alone for a sweep without a name.</summary>
    public string Folder => field ??= Path.Combine(
        checkpoints.Folder, (SafeName is null ? "" : $"{SafeName}.") + Convert.ToHexStringLower(digest.Value, 0, 8));

    private string? SafeName => SafeNameOf(plan.Sweep);

    private static string? SafeNameOf(Sweep sweep) =>
        sweep.GivenName is { } name ? Unsafe().Replace(name[..Math.Min(name.Length, 40)], "-") : null;

    [GeneratedRegex(@"^((?<name>[A-Za-z0-9_-]+)\.)?(?<digest>[0-9a-f]{16})$")]
    public static partial Regex FolderName();

    /// <summary>The chunk's readings, from its file if that may be used, or else computed and perhaps saved.</summary>
    public Readings[] Get(int chunk, Trial[] trials, Action<long> advanced)
    {
        if (checkpoints.AreRead && Read(chunk) is { } saved)
        {
            checkpoints.CountReused();
            advanced(trials.Sum(trial => trial.Point.Steps));
            return saved;
        }

        long start = Stopwatch.GetTimestamp();
        var readings = plan.Runner.Run(trials, advanced);
        if (Shard is null)
            SaveIfWorthIt(chunk, readings, Stopwatch.GetElapsedTime(start));
        else
            Save(chunk, readings);
        return readings;
    }

    public bool Has(int chunk) => Read(chunk) is not null;

    public void MarkSharded() => Mark(Path.Combine(Folder, ShardedMark));

    /// <summary>Tells of what went wrong with the files, none of which has changed the result.</summary>
    public void Warn()
    {
        if (damaged > 0)
            plan.Options.Warn($"Warning: {damaged} of the chunks in {Folder} were damaged, and have been computed again.");
        if (whyNotSaving is not null)
            plan.Options.Warn($"Warning: not all of the sweep \"{plan.Sweep.Name}\" was saved for resuming. {whyNotSaving}");
    }

    [GeneratedRegex("[^A-Za-z0-9_-]+")]
    private static partial Regex Unsafe();

    /// <summary>Makes an empty file, as other shards may be doing at the same moment.</summary>
    private void Mark(string path)
    {
        Directory.CreateDirectory(Folder);
        File.Open(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite).Dispose();
    }

    private string PathOf(int chunk) => ChunkFile.PathOf(Folder, chunk);

    private Readings[]? Read(int chunk)
    {
        if (!File.Exists(PathOf(chunk)))
            return null;
        var readings = ChunkFile.Read(PathOf(chunk), digest.Value, chunk);
        if (readings is null)
            Interlocked.Increment(ref damaged);
        return readings;
    }

    private void SaveIfWorthIt(int chunk, Readings[] readings, TimeSpan took)
    {
        long size = ChunkFile.Size(readings);
        bool isCheapToRedo = Stopwatch.GetElapsedTime(started).TotalSeconds < QuietSeconds
            || took.TotalSeconds < SecondsPerFile + size / BytesPerSecond;
        if (whyNotSaving is not null || (plan.Sweep.GivenName is null && isCheapToRedo))
            return;
        try
        {
            if (checkpoints.TryReserve(size))
                Save(chunk, readings);
            else
                whyNotSaving = $"The checkpoints have reached their limit of {checkpoints.MostBytes} bytes.";
        }
        catch (Exception failed) when (failed is IOException or UnauthorizedAccessException)
        {
            whyNotSaving = failed.Message;
        }
    }

    private void Save(int chunk, Readings[] readings)
    {
        Directory.CreateDirectory(Folder);
        ChunkFile.Write(PathOf(chunk), digest.Value, chunk, readings);
    }
}
