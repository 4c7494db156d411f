using System.Runtime.Intrinsics;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>How many trials, or neurons of a large network, one instruction advances. Results do not depend on it.</summary>
public enum VectorWidth
{
    /// <summary>The widest that the processor runs well.</summary>
    Best = 0,

    /// <summary>One trial, with plain doubles.</summary>
    Scalar = 1,

    /// <summary>Two trials: SSE2 or Arm's Neon.</summary>
    Bits128 = 2,

    /// <summary>Four trials: AVX2.</summary>
    Bits256 = 4,

    /// <summary>Eight trials: AVX-512.</summary>
    Bits512 = 8,
}

/// <summary>How far a sweep has come.</summary>
/// <param name="Name">The sweep's name, or those of its axes.</param>
/// <param name="Fraction">The share of its steps that are done, from 0 to 1. The last report of a finished sweep has 1.</param>
public readonly record struct SweepProgress(string Name, double Fraction);

/// <summary>How sweeps are run. Of these options only the seed changes a result.</summary>
public sealed record EngineOptions
{
    /// <summary>The options of every sweep that is given none.</summary>
    public static EngineOptions Default { get; set; } = new();

    /// <summary>The widest vectors that this processor runs well.</summary>
    public static VectorWidth BestWidth { get; } = FindBestWidth();

    /// <summary>With the point and the trial's number, it chooses each trial's random stream.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads that work on a sweep; by default one per core.</summary>
    public int Threads { get; init => field = Require.Within(value, 1, int.MaxValue, nameof(Threads)); } =
        Environment.ProcessorCount;

    /// <summary>The width of the vectors. One that the processor lacks is emulated, slowly.</summary>
    public VectorWidth Width
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw Require.Bad(nameof(Width), $"{value} is not a vector width");
    }

    /// <summary>Told a few times a second how far a sweep has come, from one thread at a time.</summary>
    public IProgress<SweepProgress>? Progress { get; init; }

    /// <summary>
    /// Told after a sweep of what casts doubt on it, such as diverged trials or a coarse step. By default it writes to standard
    /// error.
    /// </summary>
    public Action<string> Warn { get; init; } = message => Console.Error.WriteLine(message);

    /// <summary>Where sweeps save their chunks, and whether they resume from them; by default nothing is saved.</summary>
    public Checkpoints? Checkpoints { get; init; }

    /// <summary>
    /// Stops a sweep within a few thousand steps, with an <see cref="OperationCanceledException"/>. Unless it is set, it is the
    /// running cell's in a notebook, which Jupyter's Interrupt cancels.
    /// </summary>
    public CancellationToken Cancellation { get => field.CanBeCanceled ? field : Interruption; init; }

    /// <summary>Whether networks are looped or unrolled, to compare the two. By default the engine chooses.</summary>
    internal bool? Looped { get; init; }

    /// <summary>The running cell's token. Options outlive the cell that made them, so they look it up and keep no copy.</summary>
    internal static CancellationToken Interruption { get; set; }

    private static VectorWidth FindBestWidth()
    {
        if (Vector512.IsHardwareAccelerated)
            return VectorWidth.Bits512;
        if (Vector256.IsHardwareAccelerated)
            return VectorWidth.Bits256;
        return Vector128.IsHardwareAccelerated ? VectorWidth.Bits128 : VectorWidth.Scalar;
    }
}
