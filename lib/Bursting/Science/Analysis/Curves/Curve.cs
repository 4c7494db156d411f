using Bursting.Numerics;
using Bursting.Sweeps;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Bursting.Analysis;

/// <summary>
/// A quantity y measured with independent errors along one parameter x. Its features are read from a smoothed copy, so that no
/// single noisy point decides them. All results are in the units of x and y.
/// </summary>
public sealed class Curve
{
    private const int Resamples = 200;

    private readonly double[] x;
    private readonly Lazy<double[]> smooth;
    private readonly Lazy<Curve[]> resamples;

    /// <summary>A curve through at least two points, in any order. Points whose error is 0 or NaN are taken as exact.</summary>
    public Curve(IEnumerable<(double X, Estimate Y)> points)
    {
        Points = [.. points.OrderBy(point => point.X)];
        x = [.. Points.Select(point => Require.Finite(point.X, nameof(points)))];
        if (x.Length < 2 || x.Distinct().Count() < x.Length)
            throw Require.Bad(nameof(points), $"must be two or more, each at an x of its own");
        foreach (var (at, y) in Points.Where(point => !double.IsFinite(point.Y.Value)))
            throw Require.Bad(nameof(points), $"must have finite values, but the one at {at} is {y.Value}");

        smooth = new(() => LocalRegression.Smooth(x, [.. Points.Select(point => point.Y)]));
        resamples = new(() => [.. Enumerable.Range(0, Resamples).Select(Resample)]);
    }

    /// <summary>The measurements, by rising x.</summary>
    public IReadOnlyList<(double X, Estimate Y)> Points { get; }

    /// <summary>
    /// The highest point: the vertex of the parabola through the greatest smoothed value and its neighbours, or an end.
    /// </summary>
    public (double X, double Y) Peak
    {
        get
        {
            var y = smooth.Value;
            int i = Array.IndexOf(y, y.Max());
            if (i == 0 || i == y.Length - 1)
                return (x[i], y[i]);

            double left = (y[i] - y[i - 1]) / (x[i] - x[i - 1]), right = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
            double bend = (right - left) / (x[i + 1] - x[i - 1]), slope = left + bend * (x[i] - x[i - 1]);
            return (x[i] - slope / (2 * bend), y[i] - slope * slope / (4 * bend));
        }
    }

    internal IEnumerable<(double X, double Y)> Smoothed => x.Zip(smooth.Value);

    /// <summary>
    /// The curve of a sweep over one axis. Pass it to <see cref="SweepResult{T}.Along"/> for a family of curves.
    /// </summary>
    public static Curve Of(SweepResult<Estimate> line) => line.Axes is [var axis]
        ? new(line.Select(sample => (sample.Point[axis], sample.Value)))
        : throw Require.Bad(nameof(line), $"must have one axis, but has {line.Axes.Count}: pick a line with Where or Along");

    /// <summary>The smoothed value at any x in the curve's range, interpolated linearly.</summary>
    public double At(double x)
    {
        if (!(x >= this.x[0] && x <= this.x[^1]))
            throw Require.Bad(nameof(x), $"must be from {this.x[0]} to {this.x[^1]}, but is {x}");
        double[] y = smooth.Value;
        int found = Array.BinarySearch(this.x, x);
        if (found >= 0)
            return y[found];

        int after = ~found, before = after - 1;
        return Reproducible.Lerp(y[before], y[after], (x - this.x[before]) / (this.x[after] - this.x[before]));
    }

    /// <summary>
    /// Each x at which y passes the level, rising: x = x₀ + (x₁ − x₀)(level − y₀) / (y₁ − y₀) between the points on either
    /// side. Nothing is smoothed, so an abrupt switch keeps its place. The error is that of y₀ and y₁, carried to first order.
    /// </summary>
    /// <param name="level">In the unit of y. A curve that touches it and turns back does not pass it.</param>
    public IReadOnlyList<Estimate> Crossings(double level = 0)
    {
        Require.Finite(level);
        int[] offLevel = [.. Enumerable.Range(0, Points.Count).Where(i => Points[i].Y.Value != level)];
        List<Estimate> crossings = [];
        foreach (var (before, after) in offLevel.Zip(offLevel.Skip(1)))
        {
            if (IsBelow(before) != IsBelow(after))
                crossings.Add(CrossingAfter(before, level));
        }

        return crossings;

        bool IsBelow(int point) => Points[point].Y.Value < level;
    }

    /// <summary>
    /// The greatest climb from any point to a later one, cut into rises wherever it pauses on a plateau. A rise reaches at most
    /// its own width beyond its knees, so a slow drift before or after it is no part of it.
    /// </summary>
    /// <param name="band">
    /// The least change of y that counts; choose it well above the errors. A plateau is a band of this height that takes twice
    /// as long to cross as one below it and one above it, and four times as long as the steepest. A curve that climbs less has
    /// no rise.
    /// </param>
    public IReadOnlyList<Rise> Rises(double band) => [.. Rise.Find(this, x[0], x[^1], Require.Positive(band))];

    /// <summary>
    /// Any number read from this curve, with its uncertainty by a parametric bootstrap: it is read again from 200 curves whose
    /// points scatter normally, by their errors, around the smoothed one. The same curve always gives the same interval.
    /// </summary>
    public BootstrapInterval Bootstrap(Func<Curve, double> statistic)
    {
        double value = statistic(this);
        double[] again = [.. resamples.Value.Select(statistic)];

        // Centred on the resamples' median, since they are smoothed twice and the value only once.
        double shift = value - again.Median();
        return new(new(value, again.StandardDeviation()), again.Quantile(0.025) + shift, again.Quantile(0.975) + shift);
    }

    /// <summary>Where the line from a point to the next meets the level.</summary>
    private Estimate CrossingAfter(int point, double level)
    {
        var (x0, y0) = Points[point];
        var (x1, y1) = Points[point + 1];
        double share = (level - y0.Value) / (y1.Value - y0.Value);
        double xPerY = Math.Abs((x1 - x0) / (y1.Value - y0.Value));
        double errorInY = double.Hypot((1 - share) * y0.Error, share * y1.Error);
        return new(Reproducible.Lerp(x0, x1, share), xPerY * errorInY);
    }

    private Curve Resample(int number) => new(Points.Select((point, i) =>
    {
        double uniform = ((RandomBits.At((ulong)number, (ulong)i) >> 12) + 0.5) / (1L << 52);
        double noise = point.Y.Error > 0 ? Normal.InvCDF(0, point.Y.Error, uniform) : 0;
        return (point.X, point.Y with { Value = smooth.Value[i] + noise });
    }));
}

/// <summary>A number with its uncertainty from a bootstrap, all in the number's unit.</summary>
/// <param name="Estimate">The number, and the standard deviation of its resampled values.</param>
/// <param name="Low">The lower end of its 95% interval.</param>
/// <param name="High">The upper end of its 95% interval.</param>
public readonly record struct BootstrapInterval(Estimate Estimate, double Low, double High);
