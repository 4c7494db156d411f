using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>
/// Smoothing by a parabola fitted around each point with tricube weights (Cleveland 1979). Each point gets the widest
/// neighbourhood that a parabola fits within the errors, so a plateau is averaged and a sharp corner is kept.
/// </summary>
internal static class LocalRegression
{
    private static readonly int[] Neighbourhoods = [41, 29, 21, 15, 11, 8, 6];

    public static double[] Smooth(double[] x, Estimate[] y) => [.. y.Select((_, i) => SmoothAt(x, y, i))];

    private static double SmoothAt(double[] x, Estimate[] y, int centre)
    {
        foreach (int count in Neighbourhoods)
        {
            if (count > x.Length)
                continue;
            int first = Math.Clamp(centre - count + 1, 0, x.Length - count);
            while (first + count < x.Length && x[first + count] - x[centre] < x[centre] - x[first])
                first++;

            // χ² may exceed its mean by two standard deviations. An exact point makes it NaN, which fails the test.
            int freedom = count - 3;
            if (Fit(x, y, centre, first, count, taper: false).ChiSquare <= freedom + 2 * Math.Sqrt(2 * freedom))
                return Fit(x, y, centre, first, count, taper: true).Value;
        }

        return y[centre].Value;
    }

    /// <summary>
    /// Weighted least squares for a + b u + c u², by Cramer's rule. A bootstrap solves a million of these, too many for matrix
    /// objects.
    /// </summary>
    private static (double Value, double ChiSquare) Fit(double[] x, Estimate[] y, int centre, int first, int count, bool taper)
    {
        double radius = (1 + 1.0 / count) * Math.Max(x[centre] - x[first], x[first + count - 1] - x[centre]);

        // With the weights w, sₖ = Σ w uᵏ and tₖ = Σ w uᵏ v.
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, t0 = 0, t1 = 0, t2 = 0, squares = 0;
        for (int i = first; i < first + count; i++)
        {
            double u = (x[i] - x[centre]) / radius, v = y[i].Value - y[centre].Value;
            double edge = taper ? 1 - Math.Abs(u * u * u) : 1;
            double w = edge * edge * edge / (y[i].Error * y[i].Error), wu = w * u, wuu = wu * u;
            (s0, s1, s2, s3, s4) = (s0 + w, s1 + wu, s2 + wuu, s3 + wuu * u, s4 + wuu * u * u);
            (t0, t1, t2, squares) = (t0 + w * v, t1 + wu * v, t2 + wuu * v, squares + w * v * v);
        }

        // The cofactors of the normal equations, whose matrix holds sᵢ₊ⱼ.
        double m00 = s2 * s4 - s3 * s3, m01 = s2 * s3 - s1 * s4, m02 = s1 * s3 - s2 * s2;
        double m11 = s0 * s4 - s2 * s2, m12 = s1 * s2 - s0 * s3, m22 = s0 * s2 - s1 * s1;
        double determinant = s0 * m00 + s1 * m01 + s2 * m02;
        double a = (m00 * t0 + m01 * t1 + m02 * t2) / determinant;
        double b = (m01 * t0 + m11 * t1 + m12 * t2) / determinant;
        double c = (m02 * t0 + m12 * t1 + m22 * t2) / determinant;
        return (y[centre].Value + a, Math.Abs(squares - a * t0 - b * t1 - c * t2));
    }
}
