using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>Values on a rectangular grid.</summary>
internal sealed class GridValues
{
    private readonly double[,] z;

    public GridValues(IEnumerable<double> x, IEnumerable<double> y, double[,] z, string label)
    {
        X = Ordered([.. x], nameof(x));
        Y = Ordered([.. y], nameof(y));
        Label = label;
        this.z = (double[,])z.Clone();
        if (z.GetLength(0) != X.Length || z.GetLength(1) != Y.Length)
        {
            throw new ArgumentException(
                $"A map is indexed [x, y]: it must be {X.Length} by {Y.Length}, but is {z.GetLength(0)} by {z.GetLength(1)}.");
        }
        double[] finite = [.. Values.Where(double.IsFinite).DefaultIfEmpty()];
        (Min, Max, Mean) = (finite.Min(), finite.Max(), finite.Average());
    }

    public double[] X { get; }

    public double[] Y { get; }

    public string Label { get; }

    public double Min { get; }

    public double Max { get; }

    /// <summary>Row by row of x.</summary>
    public IEnumerable<double> Values => z.Cast<double>();

    private double Mean { get; }

    /// <summary>The outer edges of cells that are centred on the given places.</summary>
    public static Extent Edges(double[] centres) => new(
        centres.Length == 1
            ? [centres[0] - 0.5, centres[0] + 0.5]
            : [centres[0], centres[^1], 1.5 * centres[0] - 0.5 * centres[1], 1.5 * centres[^1] - 0.5 * centres[^2]],
        Fit.Only);

    /// <summary>
    /// The grid as Plotly takes it, with at most one cell to a pixel. A merged cell shows the value that lies farthest from the
    /// mean, so that no spike is lost; or else its middle value.
    /// </summary>
    public GridNumbers Thinned(Canvas canvas, bool keepPeaks)
    {
        var (columns, rows) = (Blocks(X, canvas.X), Blocks(Y, canvas.Y));
        int decimals = JsonNumbers.Decimals((Max - Min) / 300);
        return new(
            canvas.X.Numbers([.. columns.Select(block => block.Average(i => X[i]))]),
            canvas.Y.Numbers([.. rows.Select(block => block.Average(j => Y[j]))]),
            [.. rows.Select(row => JsonNumbers.Rounded(columns.Select(column => Pick(column, row)), decimals))]);

        double Pick(int[] column, int[] row) => keepPeaks
            ? column.SelectMany(i => row.Select(j => z[i, j])).MaxBy(value => Math.Abs(value - Mean))
            : z[column[column.Length / 2], row[row.Length / 2]];
    }

    public IEnumerable<ValueColumn> Columns(string x, string y) =>
    [
        new(x, z.Length, k => X[k / Y.Length]),
        new(y, z.Length, k => Y[k % Y.Length]),
        new(Label, z.Length, k => z[k / Y.Length, k % Y.Length]),
    ];

    private static int[][] Blocks(double[] places, AxisScale scale)
    {
        int[] shown = [.. Enumerable.Range(0, places.Length).Where(IsNearAxis)];
        return [.. shown.Chunk(Math.Max(1, (int)Math.Ceiling(shown.Length / Math.Max(2, scale.Bins))))];

        bool IsNearAxis(int i)
        {
            var (before, after) = (places[Math.Max(0, i - 1)], places[Math.Min(places.Length - 1, i + 1)]);
            return Math.Max(before, after) >= scale.Min && Math.Min(before, after) <= scale.Max;
        }
    }

    private static double[] Ordered(double[] places, string name)
    {
        var steps = places.Zip(places.Skip(1), (a, b) => b - a).ToList();
        bool isOrdered = steps.All(step => step > 0) || steps.All(step => step < 0);
        if (places.Length == 0 || !places.All(double.IsFinite) || !isOrdered)
            throw new ArgumentException($"A map's {name} must be finite values that only rise or only fall.", name);
        return places;
    }
}
