using Bursting.Spikes;

namespace Bursting.Tests.Spikes;

internal static class Trains
{
    /// <summary>A train that starts on a spike at time 0, repeats a cycle of intervals, and ends on a spike.</summary>
    public static SpikeTrain Repeating(int cycles, params double[] intervals)
    {
        List<double> times = [0];
        for (int i = 0; i < cycles * intervals.Length; i++)
            times.Add(times[^1] + intervals[i % intervals.Length]);
        return new SpikeTrain(times, 0, times[^1]);
    }
}
