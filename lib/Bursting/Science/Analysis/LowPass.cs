using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>Smoothing of evenly sampled signals.</summary>
public static class LowPass
{
    /// <summary>
    /// A causal Butterworth filter by the bilinear transform, with the gain
    /// |H(ω)|² = 1 / (1 + (tan(ω/2) / tan(ω_c/2))^(2 order)). Before the signal began, it stood at its first value.
    /// </summary>
    /// <param name="signal">The samples.</param>
    /// <param name="cutoff">ω_c, in radians per sample, between 0 and π.</param>
    /// <param name="order">The number of poles; even.</param>
    public static double[] Butterworth(IEnumerable<double> signal, double cutoff, int order = 4)
    {
        if (Require.Positive(cutoff) >= Math.PI)
            throw Require.Bad(nameof(cutoff), $"must be below π radians per sample, but is {cutoff}");
        if (Require.Within(order, 2, 64) % 2 != 0)
            throw Require.Bad(nameof(order), $"must be even, but is {order}");

        double[] samples = [.. signal];
        for (int pair = 0; pair < order / 2; pair++)
            Section(samples, Math.Tan(cutoff / 2), damping: 2 * Math.Sin((2 * pair + 1) * Math.PI / (2 * order)));
        return samples;
    }

    /// <summary>One pair of poles, 1 / (s² + damping · s + 1) with s = (1 − z⁻¹) / (k (1 + z⁻¹)), in place.</summary>
    private static void Section(double[] samples, double k, double damping)
    {
        double x1, x2, y1, y2;
        x1 = x2 = y1 = y2 = samples.FirstOrDefault();
        for (int n = 0; n < samples.Length; n++)
        {
            double x = samples[n];
            double sum = k * k * (x + 2 * x1 + x2) - 2 * (k * k - 1) * y1 - (1 - damping * k + k * k) * y2;
            samples[n] = sum / (1 + damping * k + k * k);
            (x2, x1, y2, y1) = (x1, x, y1, samples[n]);
        }
    }
}
