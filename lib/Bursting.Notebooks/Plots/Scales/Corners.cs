namespace Bursting.Notebooks.Plots.Scales;

/// <summary>Leaves out the points of a line that lie on the way between others, after Douglas and Peucker (1973).</summary>
internal static class Corners
{
    private const double MostPixelsOff = 0.25;

    /// <summary>Of the points at some indices, where -1 is a gap, those at which the line bends, ends or breaks.</summary>
    public static int[] Among(int[] indices, double[] x, double[] y, AxisScale across, AxisScale up)
    {
        (double X, double Y)[] pixels = [.. indices.Select(Pixel)];
        bool[] isKept = [.. pixels.Select((_, i) => !IsDrawn(i - 1) || !IsDrawn(i) || !IsDrawn(i + 1))];
        int[] ends = [.. Enumerable.Range(0, pixels.Length).Where(i => isKept[i])];
        var open = new Stack<(int From, int To)>(ends.Zip(ends.Skip(1)));
        while (open.TryPop(out var span))
        {
            if (span.To - span.From < 2)
                continue;
            int farthest = Enumerable.Range(span.From + 1, span.To - span.From - 1).MaxBy(Off);
            if (Off(farthest) <= MostPixelsOff)
                continue;
            isKept[farthest] = true;
            open.Push((span.From, farthest));
            open.Push((farthest, span.To));

            double Off(int i) => Distance(pixels[i], pixels[span.From], pixels[span.To]);
        }

        return [.. indices.Where((_, i) => isKept[i])];

        (double, double) Pixel(int i) =>
            i < 0 ? (double.NaN, double.NaN) : (across.Fraction(x[i]) * across.Pixels, up.Fraction(y[i]) * up.Pixels);

        bool IsDrawn(int i) => i >= 0 && i < pixels.Length && double.IsFinite(pixels[i].X + pixels[i].Y);
    }

    /// <summary>From a point to the nearest one of a straight stroke.</summary>
    private static double Distance((double X, double Y) point, (double X, double Y) from, (double X, double Y) to)
    {
        var (dx, dy) = (to.X - from.X, to.Y - from.Y);
        double along = ((point.X - from.X) * dx + (point.Y - from.Y) * dy) / (dx * dx + dy * dy);
        along = double.IsNaN(along) ? 0 : Math.Clamp(along, 0, 1);
        return double.Hypot(from.X + along * dx - point.X, from.Y + along * dy - point.Y);
    }
}
