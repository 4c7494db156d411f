using Bursting.Numerics;

namespace Bursting.Spikes;

public sealed partial class SpikeTrain
{
    /// <summary>
    /// Splits the train at every interval longer than <paramref name="gap"/>, in the train's unit of time.
    /// A burst that is less than the gap from an edge of the window is marked <see cref="Burst.IsCut"/>.
    /// </summary>
    public IReadOnlyList<Burst> Bursts(double gap)
    {
        Require.NotNegative(gap);
        var bursts = new List<Burst>();
        for (int first = 0, last = 0; last < Count; last++)
        {
            if (last < intervals.Length && !IsLonger(intervals[last], gap))
                continue;
            bool cut = IsShorter(times[first] - Start, gap) || IsShorter(End - times[last], gap);
            bursts.Add(new Burst(times[first], times[last], last - first + 1, cut));
            first = last + 1;
        }

        return bursts;
    }

    /// <summary>
    /// The times from the start of each of the <see cref="Bursts"/> to the start of the next.
    /// A first burst that may have begun before the window is left out.
    /// </summary>
    public IReadOnlyList<double> BurstPeriods(double gap) => [.. BurstCycles(gap).Select(cycle => cycle.Period)];

    /// <summary>
    /// The share of time spent within bursts, Σ duration / Σ period over the cycles of <see cref="BurstPeriods"/>;
    /// NaN when there is no whole cycle.
    /// </summary>
    public double DutyCycle(double gap)
    {
        var cycles = BurstCycles(gap);
        return cycles.Sum(cycle => cycle.Active) / cycles.Sum(cycle => cycle.Period);
    }

    private List<(double Active, double Period)> BurstCycles(double gap)
    {
        var bursts = Bursts(gap).SkipWhile(burst => IsShorter(burst.Start - Start, gap)).ToList();
        return [.. bursts.Zip(bursts.Skip(1), (burst, next) => (burst.Duration, next.Start - burst.Start))];
    }
}
