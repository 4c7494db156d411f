namespace Bursting.Spikes;

/// <summary>A run of spikes with no interval longer than a stated gap. A lone spike is a burst of one.</summary>
/// <param name="Start">The time of its first spike.</param>
/// <param name="End">The time of its last spike.</param>
/// <param name="Spikes">How many spikes were seen in it.</param>
/// <param name="IsCut">
/// Whether it lies so near an edge of the window that it may have more spikes outside. Leave such a burst out of statistics.
/// </param>
public readonly record struct Burst(double Start, double End, int Spikes, bool IsCut)
{
    /// <summary>End − Start, in the train's unit of time.</summary>
    public double Duration => End - Start;
}
