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
        var total = new Moments(probe, probe.ForEachNeuron(cell => cell.After()).Sum(voltage => voltage));
        var each = probe.ForEachNeuron(cell => new Moments(probe, cell.After()));
        return readings =>
        {
            double variance = each.Read(readings, (moments, own) => moments.Variance(own)).Average();
            return variance == 0 ? new(0, 0) : new(total.Variance(readings) / neurons / neurons, variance);
        };
    });
}
