namespace Bursting.Spikes;

public sealed partial class SpikeTrain
{
    /// <summary>
    /// The first spike of each of the <see cref="Bursts"/>, as a train. One that may have begun before the window is left out.
    /// </summary>
    /// <param name="gap">The longest interval within a burst, in the train's unit of time.</param>
    public SpikeTrain BurstStarts(double gap) =>
        new([.. Bursts(gap).Select(burst => burst.Start).Where(time => time - Start >= gap)], Start, End);

    /// <summary>
    /// For each of the <see cref="Intervals"/>, how far through it the other train first fires: (t′ − t(i)) / (t(i + 1) − t(i)).
    /// Near 0 or 1 the two fire together, and at ½ they alternate. It is NaN for an interval in which the other does not fire.
    /// </summary>
    /// <param name="other">A train in the same unit of time.</param>
    public IReadOnlyList<double> Lags(SpikeTrain other)
    {
        ArgumentNullException.ThrowIfNull(other);
        double[] lags = new double[intervals.Length];
        int next = 0;
        for (int i = 0; i < lags.Length; i++)
        {
            while (next < other.Count && other.times[next] < times[i])
                next++;
            bool firesWithin = next < other.Count && other.times[next] < times[i + 1];
            lags[i] = firesWithin ? (other.times[next] - times[i]) / intervals[i] : double.NaN;
        }

        return lags;
    }
}
