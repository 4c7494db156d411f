using Bursting.Numerics;

namespace Bursting.Measures;

public static partial class Measure
{
    private const int MostExponentsUnderDelay = 32;

    /// <summary>
    /// The largest Lyapunov exponent, λ = (1 / T) Σ ln(|δ(t + dt)| / |δ(t)|), per unit of time, for any network, with delays too.
    /// The perturbation δ follows the exact derivative of the time step, and aligns itself during the transient. It passes the
    /// jump of a <see cref="Models.SpikingNeuron"/> by its saltation matrix. A map's jumps count as flat.
    /// </summary>
    /// <remarks>
    /// The run throws an <see cref="InvalidOperationException"/> that names the cause if a flow meets a jump whose stretching
    /// is unknown: a <see cref="Models.FlowNeuron.Reset"/>, or a switch at which its rates are not continuous.
    /// </remarks>
    public static Measure<double> LyapunovExponent() => LyapunovSpectrum(1).Select(exponents => exponents[0]);

    /// <summary>
    /// The largest Lyapunov exponents, falling, per unit of time: λᵢ = (1 / T) Σ ln Rᵢᵢ, where the perturbations are made
    /// orthonormal by QR decompositions (Benettin et al. 1980). Without delays, a direction that the step flattens entirely
    /// gives −∞.
    /// </summary>
    /// <inheritdoc cref="LyapunovExponent" path="/remarks"/>
    /// <param name="count">How many; by default one for each variable. A network with delays gives up to 32.</param>
    public static Measure<double[]> LyapunovSpectrum(int? count = null) =>
        new(probe => AttachSpectrum(probe, count), unrolledFor: "a Lyapunov exponent");

    private static Func<Readings, double[]> AttachSpectrum(Probe probe, int? count)
    {
        var step = probe.Step;
        bool hasDelays = step.Memory.Lines.Count > 0;
        int most = hasDelays ? MostExponentsUnderDelay : step.Before.Length;
        int vectors = Require.Within(count ?? Math.Min(most, step.Before.Length), 1, most, nameof(count));

        var growth = hasDelays && vectors > 1 ? new HistoryTangents(probe, vectors).Growth : Tangents.Follow(probe, vectors);
        var refuseJumps = Smoothness.Watch(probe, growth.Sums[0]);
        return readings =>
        {
            refuseJumps(readings);
            double duration = growth.Duration(readings);
            return [.. growth.Sums.Select(sum => readings[sum] / duration).OrderDescending()];
        };
    }
}
