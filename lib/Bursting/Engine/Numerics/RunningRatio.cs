namespace Bursting.Numerics;

/// <summary>
/// The ratio of the means of paired samples (a, b), in constant memory by Welford's updates. With b = 1 it is a plain mean.
/// </summary>
internal struct RunningRatio
{
    private long count;
    private double meanA, meanB, squaresA, squaresB, products;

    /// <summary>r = ā / b̄, with the delta method's standard error √(Σ(a − r b)² / (n(n − 1))) / |b̄|.</summary>
    public readonly Estimate Estimate
    {
        get
        {
            double ratio = meanA / meanB;
            double residuals = Math.Max(0, squaresA - 2 * ratio * products + ratio * ratio * squaresB);
            return new(ratio, count < 2 ? double.NaN : Math.Sqrt(residuals / (count * (count - 1.0))) / Math.Abs(meanB));
        }
    }

    public readonly bool IsZeroOverZero => meanA == 0 && meanB == 0;

    public void Add(double a, double b)
    {
        count++;
        var (fromA, fromB) = (a - meanA, b - meanB);
        meanA += fromA / count;
        meanB += fromB / count;
        squaresA += fromA * (a - meanA);
        squaresB += fromB * (b - meanB);
        products += fromA * (b - meanB);
    }
}
