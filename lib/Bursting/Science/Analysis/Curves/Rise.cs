using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>
/// One climb of a smoothed <see cref="Curve"/>, from its foot to its top. Results are in the units of the curve's axes.
/// </summary>
public sealed class Rise
{
    private const int StepsInBand = 8;
    private const double PlateauRatio = 2, RatioToSteepest = 4;

    private readonly (double X, double Y)[] path;

    private Rise(Curve curve, (double X, double Y)[] path) => (Curve, this.path) = (curve, path);

    /// <summary>The lowest point.</summary>
    public (double X, double Y) Foot => path[0];

    /// <summary>The highest point.</summary>
    public (double X, double Y) Top => path[^1];

    /// <summary>The top's y less the foot's.</summary>
    public double Height => Top.Y - Foot.Y;

    /// <summary>
    /// The x of the corners at which it begins and ends: where its tangent, taken as the chord from 30% to 70% of its height,
    /// meets the levels of its foot and of its top.
    /// </summary>
    public (double Lower, double Upper) Knees
    {
        get
        {
            double low = Reaches(0.3), high = Reaches(0.7);
            return (low - 0.75 * (high - low), high + 0.75 * (high - low));
        }
    }

    internal Curve Curve { get; }

    /// <summary>
    /// The x from which it stays above a share of its height, interpolated linearly. A small share gives its onset.
    /// </summary>
    /// <param name="share">From 0 at the foot to 1 at the top.</param>
    public double Reaches(double share)
    {
        Require.Share(share);
        double level = Foot.Y + share * Height;
        int below = Array.FindLastIndex(path, point => point.Y <= level);
        if (below == path.Length - 1)
            return Top.X;
        var (from, to) = (path[below], path[below + 1]);
        return Reproducible.Lerp(from.X, to.X, (level - from.Y) / (to.Y - from.Y));
    }

    internal static IEnumerable<Rise> Find(Curve curve, double from, double to, double band)
    {
        var whole = Greatest(curve, from, to);
        if (whole.Height < band)
            return [];
        if (whole.Plateau(band) is { } middle)
            return Find(curve, whole.Foot.X, middle, band).Concat(Find(curve, middle, whole.Top.X, band));

        // One width beyond its knees a logistic rise has 0.2% left to climb. Whatever lies further out is drift.
        var (lower, upper) = whole.Knees;
        return [Greatest(curve, Math.Max(from, lower - (upper - lower)), Math.Min(to, upper + (upper - lower)))];
    }

    /// <summary>The greatest climb from any point of a range to a later one.</summary>
    private static Rise Greatest(Curve curve, double from, double to)
    {
        (double X, double Y)[] path =
            [(from, curve.At(from)), .. curve.Smoothed.Where(point => point.X > from && point.X < to), (to, curve.At(to))];
        var (lowest, foot, top) = (0, 0, 0);
        for (int i = 1; i < path.Length; i++)
        {
            if (path[i].Y <= path[lowest].Y)
                lowest = i;
            if (path[i].Y - path[lowest].Y > path[top].Y - path[foot].Y)
                (foot, top) = (lowest, i);
        }

        return new(curve, path[foot..(top + 1)]);
    }

    /// <summary>
    /// The middle of the band that is slowest to cross, compared with the quickest one on each side, if it is a plateau.
    /// </summary>
    private double? Plateau(double band)
    {
        const int MostSteps = 10_000;
        double steps = Math.Floor(Height / band * StepsInBand);
        if (steps > MostSteps)
            throw Require.Bad(nameof(band), $"{band} is too fine for a climb of {Height}");

        double[] reached = [.. Enumerable.Range(0, (int)steps + 1).Select(step => Reaches(step / steps))];
        double[] widths = [.. reached.Zip(reached.Skip(StepsInBand), (enters, leaves) => leaves - enters)];
        (double Ratio, double? Middle) best = (PlateauRatio, null);
        for (int i = StepsInBand; i < widths.Length - StepsInBand; i++)
        {
            double quickestBelow = widths[..(i - StepsInBand + 1)].Min();
            double quickestAbove = widths[(i + StepsInBand)..].Min();
            double ratio = widths[i] / Math.Max(quickestBelow, quickestAbove);
            if (ratio > best.Ratio && widths[i] > RatioToSteepest * widths.Min())
                best = (ratio, reached[i] + widths[i] / 2);
        }

        return best.Middle;
    }
}
