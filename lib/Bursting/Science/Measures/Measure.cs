using Bursting.Equations;

namespace Bursting.Measures;

/// <summary>
/// The library's measures. Each accumulates during the run; only traces and spike times take memory that grows.
/// </summary>
public static partial class Measure
{
    /// <summary>
    /// A measure of your own. <paramref name="attach"/> says what to gather at each step, and returns how to turn one trial's
    /// readings into its result.
    /// </summary>
    /// <example>
    /// <code>
    /// var timeAboveZero = Measure.From&lt;double&gt;(probe =>
    /// {
    ///     var above = probe.Sum(Lane.If(probe.After(0) > 0, 1, 0));
    ///     return readings => readings[above] / probe.Steps;
    /// });
    /// </code>
    /// </example>
    public static Measure<T> From<T>(Func<Probe, Func<Readings, T>> attach) => new(attach);

    /// <summary>The time average ⟨q⟩ of any quantity, in its unit.</summary>
    public static Measure<double> Average(Func<Probe, Lane> quantity) => From<double>(probe =>
    {
        var (sum, steps) = (probe.Sum(quantity(probe)), probe.Steps);
        return readings => readings[sum] / steps;
    });

    /// <summary>The least and the greatest voltage of a neuron, in its unit, with the peaks from which it is reset.</summary>
    public static Measure<(double Min, double Max)> Extremes(int neuron = 0) =>
        From(probe => WatchExtremes(probe, probe.Neuron(neuron)));

    /// <summary>Each neuron's variables when the run ends, in their units.</summary>
    public static Measure<double[][]> FinalState() => From<double[][]>(probe =>
    {
        var last = probe.ForEachNeuron(cell =>
            Enumerable.Range(0, cell.Variables).Select(v => probe.Last(cell.After(v))).ToArray());
        return readings => last.Read(readings, (state, own) => state.Select(register => own[register]).ToArray());
    });

    /// <summary>
    /// Pearson's correlation of two neurons' voltages at equal times, (⟨ab⟩ − ⟨a⟩⟨b⟩) / √(var a · var b), without unit. It is NaN
    /// where a neuron is at rest, and so has no variance.
    /// </summary>
    public static Measure<double> Correlation(int first = 0, int second = 1) => From<double>(probe =>
    {
        var (x, y) = (probe.After(first), probe.After(second));
        var (a, b, products, steps) = (new Moments(probe, x), new Moments(probe, y), probe.Sum(x, y), probe.Steps);
        return readings =>
        {
            double variances = a.Variance(readings) * b.Variance(readings);
            double covariance = readings[products] / steps - a.Mean(readings) * b.Mean(readings);
            return variances > 0 ? Math.Clamp(covariance / Math.Sqrt(variances), -1, 1) : double.NaN;
        };
    });

    private static Func<Readings, (double Min, double Max)> WatchExtremes(Probe probe, NeuronProbe cell)
    {
        var (min, max) = (probe.Keep(double.PositiveInfinity), probe.Keep(double.NegativeInfinity));
        min.Next = Lane.Min(min.Value, cell.After());
        max.Next = Lane.Max(max.Value, cell.After());
        if (cell.Jump is { } jump)
        {
            min.Next = Lane.If(jump.Happens, Lane.Min(min.Next, jump.Landing), min.Next);
            max.Next = Lane.If(jump.Happens, Lane.Max(max.Next, jump.Peak), max.Next);
        }

        return readings => (readings[min], readings[max]);
    }
}
