using Bursting.Numerics;

namespace Bursting.Spikes;

public sealed partial class SpikeTrain
{
    /// <summary>
    /// The least p after which the intervals repeat, or null if there is none. For every i, the greatest of
    /// I(i), I(i + p), I(i + 2p), … must be at most (1 + tolerance) times the least, so a slow drift is no period.
    /// The train must hold the cycle at least twice.
    /// </summary>
    /// <param name="tolerance">The relative spread allowed among intervals that count as equal.</param>
    public int? IntervalPeriod(double tolerance = 0.01)
    {
        Require.NotNegative(tolerance);
        for (int period = 1; 2 * period <= intervals.Length; period++)
        {
            if (RepeatsAfter(period, tolerance))
                return period;
        }

        return null;
    }

    /// <summary>Names the pattern of firing, by the first of these rules that applies.</summary>
    /// <remarks>
    /// <list type="number">
    /// <item>Diverged if the train is <see cref="Diverged"/>.</item>
    /// <item>No spike: rest if the voltage range is at most <paramref name="restRange"/>, else subthreshold.</item>
    /// <item>Irregular if there is no <see cref="IntervalPeriod"/>, or if the silence at either end of the window exceeds
    /// the longest interval by more than the tolerance, as when firing dies out.</item>
    /// <item>Tonic if the intervals of the cycle are all pauses, or none is. A pause is an interval longer than
    /// <paramref name="gap"/>. Spike times cannot tell tonic firing from bursts of one spike.</item>
    /// <item>Otherwise bursts, of (intervals in the cycle) / (pauses in the cycle) spikes.</item>
    /// </list>
    /// </remarks>
    /// <param name="voltageRange">The greatest voltage in the window less the least.</param>
    /// <param name="restRange">The greatest range that counts as rest, in the same unit.</param>
    /// <param name="tolerance">As for <see cref="IntervalPeriod"/>.</param>
    /// <param name="gap">The longest interval within a burst; by default, half of the train's longest interval.</param>
    public FiringPattern Classify(double voltageRange, double restRange, double tolerance = 0.01, double? gap = null)
    {
        if (Diverged)
            return new FiringPattern(FiringKind.Diverged, 0, double.NaN, double.NaN);
        Require.NotNegative(voltageRange);
        Require.NotNegative(restRange);
        Require.NotNegative(gap ?? 0, nameof(gap));
        int? repeat = IntervalPeriod(tolerance);
        if (Count == 0)
            return new FiringPattern(voltageRange <= restRange ? FiringKind.Rest : FiringKind.Subthreshold, 0, 0, 0);
        double silence = Math.Max(times[0] - Start, End - times[^1]);
        if (repeat is not int period || IsLonger(silence, (1 + tolerance) * intervals.Max()))
            return new FiringPattern(FiringKind.Irregular, 0, 0, Rate);
        return PeriodicPattern(period, longestInBurst: gap ?? intervals.Max() / 2);
    }

    private FiringPattern PeriodicPattern(int period, double longestInBurst)
    {
        int inWholeCycles = intervals.Length / period * period;
        double rate = inWholeCycles / (times[inWholeCycles] - times[0]);
        int pauses = intervals.Take(period).Count(interval => IsLonger(interval, longestInBurst));
        if (pauses == 0 || pauses == period)
            return new FiringPattern(FiringKind.Tonic, period, 1, rate);
        return new FiringPattern(FiringKind.Bursts, period, (double)period / pauses, rate);
    }

    private bool RepeatsAfter(int period, double tolerance)
    {
        for (int phase = 0; phase < period; phase++)
        {
            double least = intervals[phase], greatest = least;
            for (int i = phase + period; i < intervals.Length; i += period)
            {
                (least, greatest) = (Math.Min(least, intervals[i]), Math.Max(greatest, intervals[i]));
                if (IsLonger(greatest, (1 + tolerance) * least))
                    return false;
            }
        }

        return true;
    }
}
