namespace Bursting.Notebooks.Plots.Scales;

/// <summary>
/// Chooses the points of a dense series that change the picture. Each method gives their indices, with -1 for a gap.
/// </summary>
internal static class Thinning
{
    /// <summary>A series this short is drawn whole.</summary>
    private const int Sparse = 300;

    /// <summary>Columns to a pixel, so that a line stays sharp on a dense screen and in print.</summary>
    private const double ColumnsPerBin = 2;

    public static int[] Line(double[] x, double[] y, AxisScale across, AxisScale up) =>
        x.Length <= Sparse ? [.. Enumerable.Range(0, x.Length)]
        : IsOrdered(x) ? Envelope(x, y, across)
        : Path(x, y, across, up);

    /// <summary>The first point in each occupied bin, where a bin is well below the size of a marker.</summary>
    public static int[] Points(double[] x, double[] y, AxisScale across, AxisScale up, double markerSize)
    {
        if (x.Length <= Sparse)
            return [.. Enumerable.Range(0, x.Length)];
        double size = Math.Max(1, 0.6 * markerSize);
        HashSet<(int, int)> occupied = [];
        return [.. Enumerable.Range(0, x.Length).Where(i =>
            across.Fraction(x[i]) is >= 0 and <= 1 && up.Fraction(y[i]) is >= 0 and <= 1
            && occupied.Add(((int)(across.Bin(x[i]) / size), (int)(up.Bin(y[i]) / size))))];
    }

    /// <summary>Whether a line never turns back.</summary>
    public static bool IsOrdered(double[] x) =>
        x.Zip(x.Skip(1)).All(pair => pair.First <= pair.Second) || x.Zip(x.Skip(1)).All(pair => pair.First >= pair.Second);

    /// <summary>The least and greatest point of each column, in their order, with a gap if it has one.</summary>
    private static int[] Envelope(double[] x, double[] y, AxisScale across)
    {
        List<int> kept = [];
        for (int start = 0, end; start < x.Length; start = end)
        {
            double column = Column(start);
            int low = start, high = start, gap = -1;
            for (end = start; end < x.Length && Column(end) == column; end++)
            {
                if (!double.IsFinite(y[end]))
                    gap = end;
                else if (!double.IsFinite(y[low]))
                    low = high = end;
                else
                    (low, high) = (y[end] < y[low] ? end : low, y[end] > y[high] ? end : high);
            }
            // Beyond the axis's limits, only the point next to them shapes the line.
            int[] chosen = double.IsInfinity(column) && (start > 0 || end < x.Length)
                ? [start == 0 ? end - 1 : start]
                : [low, high, gap, start == 0 ? 0 : -1, end == x.Length ? end - 1 : -1];
            kept.AddRange(chosen.Where(i => i >= 0).Distinct().Order());
        }
        return [.. kept];

        double Column(int i) => across.Fraction(x[i]) switch
        {
            > 1 => double.PositiveInfinity,
            >= 0 and var fraction => Math.Floor(fraction * across.Bins * ColumnsPerBin),
            _ => double.NegativeInfinity,
        };
    }

    /// <summary>
    /// For a line that turns back, such as an orbit: each move from one bin to another, the first time it is made.
    /// </summary>
    private static int[] Path(double[] x, double[] y, AxisScale across, AxisScale up)
    {
        List<int> kept = [];
        HashSet<((double, double), (double, double))> drawn = [];
        int from = -1;
        for (int i = 0; i < x.Length; i++)
        {
            if (!double.IsFinite(across.Bin(x[i]) + up.Bin(y[i])))
            {
                from = -1;
                continue;
            }
            if (from >= 0 && BinOf(from) == BinOf(i) && i < x.Length - 1)
                continue;
            if (from >= 0 && drawn.Add((BinOf(from), BinOf(i))))
                kept.AddRange(kept.Count == 0 ? [from, i] : kept[^1] == from ? [i] : [-1, from, i]);
            from = i;
        }
        return [.. kept];

        (double, double) BinOf(int i) => (Math.Floor(across.Bin(x[i])), Math.Floor(up.Bin(y[i])));
    }
}
