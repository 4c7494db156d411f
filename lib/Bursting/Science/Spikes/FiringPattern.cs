using static System.FormattableString;

namespace Bursting.Spikes;

/// <summary>The kinds of firing that <see cref="SpikeTrain.Classify"/> tells apart.</summary>
public enum FiringKind
{
    /// <summary>No spike, and a voltage that stays put.</summary>
    Rest,

    /// <summary>No spike, and a voltage that moves.</summary>
    Subthreshold,

    /// <summary>Single spikes at intervals that repeat.</summary>
    Tonic,

    /// <summary>Groups of spikes at intervals that repeat.</summary>
    Bursts,

    /// <summary>Spikes whose intervals were not seen to repeat: chaos, noise, a transient, or too short a window.</summary>
    Irregular,

    /// <summary>Nothing is known, since the trial diverged. The rate and the spikes per burst are NaN.</summary>
    Diverged,
}

/// <summary>How a neuron fires, as found by <see cref="SpikeTrain.Classify"/>.</summary>
/// <param name="Kind">The kind of firing.</param>
/// <param name="Period">After how many intervals they repeat; 0 unless the firing is tonic or in bursts.</param>
/// <param name="SpikesPerBurst">
/// The mean over a cycle, so 2.5 where bursts of 2 and 3 alternate; 1 for tonic firing; 0 for the other kinds.
/// </param>
/// <param name="Rate">
/// Spikes per unit of time: over whole cycles where the intervals repeat, and <see cref="SpikeTrain.Rate"/> elsewhere.
/// </param>
public readonly record struct FiringPattern(FiringKind Kind, int Period, double SpikesPerBurst, double Rate)
{
    /// <summary>A label such as "rest", "tonic", "tonic, period 2" or "5-spike bursts".</summary>
    public override string ToString() => Kind switch
    {
        FiringKind.Tonic when Period > 1 => Invariant($"tonic, period {Period}"),
        FiringKind.Bursts => Invariant($"{SpikesPerBurst:0.##}-spike bursts"),
        _ => Kind.ToString().ToLowerInvariant(),
    };
}
