using Bursting.Numerics;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// The synchrony of all N voltages, R = [var x̄] / [(1 / N) Σ var xᵢ], without unit, where x̄ is their mean, var is the
    /// variance over time and [ ] the mean over trials (Franović and Miljković 2010, Eq. 3). R is 1 for identical neurons,
    /// 1 / N for independent ones and 0 where they cancel. Where every neuron rests, it is 0/0: the mean over trials is NaN,
    /// with a warning.
    /// </summary>
    public static Measure<Ratio> Synchrony() => From<Ratio>(probe =>
    {
        int neurons = probe.Neurons;
        var voltages = Enumerable.Range(0, neurons).Select(neuron => probe.After(neuron)).ToList();
        var total = new Moments(probe, voltages.Aggregate((sum, x) => sum + x));
        Moments[] each = [.. voltages.Select(x => new Moments(probe, x))];
        return readings => each.Average(moments => moments.Variance(readings)) is var variance and not 0
            ? new(total.Variance(readings) / neurons / neurons, variance)
            : new(0, 0);
    });
}
