using Bursting.Equations;

namespace Bursting.Measures;

/// <summary>The mean and variance over time of one quantity.</summary>
internal sealed class Moments(Probe probe, Lane quantity)
{
    private const double Epsilon = 2.220446049250313e-16;

    private readonly Register sum = probe.Sum(quantity), squares = probe.Sum(quantity, quantity);
    private readonly long steps = probe.Steps;

    public double Mean(Readings readings) => readings[sum] / steps;

    /// <summary>⟨q²⟩ − ⟨q⟩², or exactly 0 where the rounding of the sums alone could account for it.</summary>
    public double Variance(Readings readings)
    {
        var (mean, meanSquare) = (Mean(readings), readings[squares] / steps);
        double variance = meanSquare - mean * mean;
        return variance <= 2 * steps * Epsilon * meanSquare ? 0 : variance;
    }
}
