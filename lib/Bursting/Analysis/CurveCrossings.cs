using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>Where a measured curve passes through a level.</summary>
public static class CurveCrossings
{
    /// <summary>
    /// Each x at which y passes the level, rising: x = x₀ + (x₁ − x₀)(level − y₀) / (y₁ − y₀) between the points on either
    /// side. Nothing is smoothed, so an abrupt switch keeps its place. The error is that of y₀ and y₁, carried to first order.
    /// </summary>
    /// <param name="curve">The measurements.</param>
    /// <param name="level">In the unit of y. A curve that touches it and turns back does not pass it.</param>
    public static IReadOnlyList<Estimate> Crossings(this Curve curve, double level = 0)
    {
        Require.Finite(level);
        var off = curve.Points.Where(point => point.Y.Value != level).ToList();
        return [.. off.Zip(off.Skip(1)).Where(pair => pair.First.Y.Value < level != pair.Second.Y.Value < level).Select(pair =>
        {
            var (x0, y0) = pair.First;
            var (x1, y1) = curve.Points.First(point => point.X > x0);
            double share = (level - y0.Value) / (y1.Value - y0.Value), run = Math.Abs((x1 - x0) / (y1.Value - y0.Value));
            return new Estimate(double.Lerp(x0, x1, share), run * double.Hypot((1 - share) * y0.Error, share * y1.Error));
        })];
    }
}
