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

    public static int[] Line(double[] x, double[] y, AxisScale across, AxisScale up)
    {
        if (x.Length <= Sparse)
            return [.. Enumerable.Range(0, x.Length)];
        return IsOrdered(x) ? Envelope(x, y, across) : Path(x, y, across, up);
    }

    /// <summary>The first point in each occupied bin, where a bin is well below the size of a marker.</summary>
    public static int[] Points(double[] x, double[] y, AxisScale across, AxisScale up, double markerSize)
    {
        if (x.Length <= Sparse)
            return [.. Enumerable.Range(0, x.Length)];
        double size = Math.Max(1, 0.6 * markerSize);
        HashSet<(int, int)> occupied = [];
        return [.. Enumerable.Range(0, x.Length).Where(i => IsInView(i) && occupied.Add(BinOf(i)))];

        bool IsInView(int i) => across.Fraction(x[i]) is >= 0 and <= 1 && up.Fraction(y[i]) is >= 0 and <= 1;

        (int, int) BinOf(int i) => ((int)(across.Bin(x[i]) / size), (int)(up.Bin(y[i]) / size));
    }

    /// <summary>Whether a line never turns back.</summary>
    public static bool IsOrdered(double[] x) =>
        x.Zip(x.Skip(1)).All(pair => pair.First <= pair.Second) || x.Zip(x.Skip(1)).All(pair => pair.First >= pair.Second);

    /// <summary>The least and greatest point of each column, in their order, with a gap if it has one.</summary>
    private static int[] Envelope(double[] x, double[] y, AxisScale across)
    {
        List<int> kept = [];
        int first = 0;
        while (first < x.Length)
        {
            double column = Column(first);
            int last = first;
            while (last + 1 < x.Length && Column(last + 1) == column)
                last++;
            kept.AddRange(ShapingPoints(y, first, last, isInView: double.IsFinite(column)));
            first = last + 1;
        }
        return [.. kept];

        double Column(int i) => across.Fraction(x[i]) switch
        {
            > 1 => double.PositiveInfinity,
            >= 0 and var fraction => Math.Floor(fraction * across.Bins * ColumnsPerBin),
            _ => double.NegativeInfinity,
        };
    }

    /// <summary>Of the points of one column, from the first to the last, those that shape the line.</summary>
    private static SortedSet<int> ShapingPoints(double[] y, int first, int last, bool isInView)
    {
        bool startsLine = first == 0, endsLine = last == y.Length - 1;

        // Beyond the axis's limits, only the point next to them counts.
        if (!isInView && !startsLine)
            return [first];
        if (!isInView && !endsLine)
            return [last];

        var chosen = Extremes(y, first, last);
        if (startsLine)
            chosen.Add(first);
        if (endsLine)
            chosen.Add(last);
        return chosen;
    }

    /// <summary>The least and the greatest of some points, and the last gap among them.</summary>
    private static SortedSet<int> Extremes(double[] y, int first, int last)
    {
        int low = first, high = first, gap = -1;
        for (int i = first; i <= last; i++)
        {
            if (!double.IsFinite(y[i]))
                gap = i;
            else if (!double.IsFinite(y[low]))
                low = high = i;
            else if (y[i] < y[low])
                low = i;
            else if (y[i] > y[high])
                high = i;
        }
        return gap < 0 ? [low, high] : [low, high, gap];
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
                AddMove(kept, from, i);
            from = i;
        }
        return [.. kept];

        (double, double) BinOf(int i) => (Math.Floor(across.Bin(x[i])), Math.Floor(up.Bin(y[i])));
    }

    /// <summary>A move goes on from the last one, or else starts after a gap.</summary>
    private static void AddMove(List<int> kept, int from, int to)
    {
        if (kept.Count == 0)
            kept.Add(from);
        else if (kept[^1] != from)
            kept.AddRange(-1, from);
        kept.Add(to);
    }
}
