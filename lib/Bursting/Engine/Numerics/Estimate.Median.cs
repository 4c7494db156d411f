using MathNet.Numerics.Statistics;

namespace Bursting.Numerics;

public readonly partial record struct Estimate
{
    /// <summary>
    /// The median of n independent samples, which a rare outlier does not sway. The share of samples below the true median
    /// has the standard deviation s = 1 / (2√n), so the error is half the distance between the quantiles ½ − s and ½ + s.
    /// It is NaN if any sample is, or if there is none.
    /// </summary>
    public static Estimate Median(IEnumerable<double> samples)
    {
        double[] sorted = [.. samples.Order()];
        if (sorted.Length == 0 || sorted.Any(double.IsNaN))
            return new(double.NaN, double.NaN);
        if (sorted.Length == 1)
            return new(sorted[0], double.NaN);

        double spread = 0.5 / Math.Sqrt(sorted.Length);
        double low = SortedArrayStatistics.Quantile(sorted, 0.5 - spread);
        double high = SortedArrayStatistics.Quantile(sorted, 0.5 + spread);
        return new(SortedArrayStatistics.Median(sorted), (high - low) / 2);
    }
}
