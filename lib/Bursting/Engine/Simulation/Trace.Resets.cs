namespace Bursting.Simulation;

public sealed partial class Trace
{
    /// <summary>Per neuron, in order, the top and the bottom of each fall of its voltage at a reset.</summary>
    internal IReadOnlyList<(double Time, double Voltage)[]> Corners { get; init; } = [];

    /// <summary>
    /// A neuron's voltage with two more points at each reset: its peak, and where it lands. The samples alone miss the peaks,
    /// since a reset is over within a step. For a model without resets, or a recording, these are just the samples.
    /// </summary>
    public (double[] Time, double[] Voltage) VoltageWithResets(int neuron = 0)
    {
        double[] sampled = Voltage(neuron);
        if (Corners.ElementAtOrDefault(neuron) is not { Length: > 0 } corners)
            return (Time, sampled);

        // The order is stable, so a corner stands before a sample of the same time, and then moves just ahead of it.
        var points = corners.Where(corner => corner.Time > Time[0] && corner.Time <= Time[^1])
            .Concat(Time.Zip(sampled, (time, voltage) => (Time: time, Voltage: voltage)))
            .OrderBy(point => point.Time)
            .ToList();
        double[] times = [.. points.Select(point => point.Time)];
        for (int i = times.Length - 2; i >= 0; i--)
            times[i] = Math.Min(times[i], Math.BitDecrement(times[i + 1]));
        return (times, [.. points.Select(point => point.Voltage)]);
    }
}
