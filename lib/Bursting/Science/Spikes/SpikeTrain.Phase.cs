namespace Bursting.Spikes;

public sealed partial class SpikeTrain
{
    /// <summary>
    /// The phase in radians, which grows evenly by 2π from each event to the next and is 0 at the first:
    /// φ = 2π (k + (t − t(k)) / (t(k + 1) − t(k))). It is NaN before the first event, after the last, or with only one.
    /// On a train of <see cref="BurstStarts"/> it is the phase of the bursts.
    /// </summary>
    /// <param name="time">t, in the train's unit of time.</param>
    public double PhaseAt(double time) => Math.Tau * CyclesAt(time);

    /// <summary>The phase in whole turns.</summary>
    internal double CyclesAt(double time)
    {
        bool isBetweenEvents = Count >= 2 && time >= times[0] && time <= times[^1];
        if (!isBetweenEvents)
            return double.NaN;

        int found = Array.BinarySearch(times, time);
        if (found >= 0)
            return found;
        int previous = ~found - 1;
        return previous + (time - times[previous]) / intervals[previous];
    }
}
