using Newtonsoft.Json.Linq;

namespace Bursting.Notebooks.Plots.Scales;

/// <summary>An axis with its limits settled.</summary>
internal sealed record AxisScale(AxisOptions Axis, double Min, double Max)
{
    /// <summary>Plotly's name for the axis, such as "x2".</summary>
    public string Id { get; init; } = "";

    /// <summary>Plotly's name for fractions of the axis.</summary>
    public string Domain => $"{Id} domain";

    public double Pixels { get; init; } = 1;

    /// <summary>
    /// How many places along it are told apart in thinning: one to a pixel, unless the figure is too large for that.
    /// </summary>
    public double Bins { get; init; } = 1;

    /// <summary>The limits that show all that the layers extent, unless the axis has its own.</summary>
    public static AxisScale Fitted(AxisOptions axis, IEnumerable<Extent> extents, double padding)
    {
        var scale = new AxisScale(axis, 0, 0);
        var spans = extents.Select(extent => (extent.Fit, Span: scale.Span(extent.Values)))
            .Where(s => s.Span.Low <= s.Span.High).ToList();
        if (spans.Exists(s => s.Fit == Fit.Only))
            spans.RemoveAll(s => s.Fit != Fit.Only);
        if (spans.Count == 0)
            spans.Add((Fit.Tight, (0, 1)));
        double? min = axis.Min is { } a ? scale.Coordinate(a) : null, max = axis.Max is { } b ? scale.Coordinate(b) : null;
        double room = padding * Math.Max(0, (max ?? spans.Max(s => s.Span.High)) - (min ?? spans.Min(s => s.Span.Low)));
        double low = min ?? spans.Min(s => s.Span.Low - (s.Fit == Fit.Loose ? room : 0));
        double high = max ?? spans.Max(s => s.Span.High + (s.Fit == Fit.Loose ? room : 0));
        if (!(high - low > 1e-13 * Math.Abs(low)))
        {
            double centre = min ?? max ?? low, half = centre == 0 ? 1 : Math.Abs(centre) / 10;
            (low, high) = (min ?? centre - half, max ?? centre + half);
        }
        return new(axis, axis.Min ?? (axis.Log ? Math.Pow(10, low) : low), axis.Max ?? (axis.Log ? Math.Pow(10, high) : high));
    }

    /// <summary>A value as Plotly's ranges and labels take it: its logarithm on a logarithmic axis.</summary>
    public double Coordinate(double value) => Axis.Log ? Math.Log10(value) : value;

    /// <summary>0 at the least value and 1 at the greatest. Not finite for a value that cannot be drawn.</summary>
    public double Fraction(double value) => (Coordinate(value) - Coordinate(Min)) / (Coordinate(Max) - Coordinate(Min));

    public double Bin(double value) => Fraction(value) * Bins;

    /// <summary>The values at some indices, where -1 is a gap.</summary>
    public JRaw Numbers(double[] values, int[] kept) => Numbers([.. kept.Select(i => i < 0 ? double.NaN : values[i])]);

    /// <summary>Values to a fraction of a pixel or, where they are few enough for a reader to point at, more finely.</summary>
    public JRaw Numbers(double[] values)
    {
        bool few = values.Length <= 300;
        return Axis.Log
            ? JsonNumbers.Significant(values.Select(value => value > 0 ? value : double.NaN), few ? 6 : 5)
            : JsonNumbers.Rounded(values, JsonNumbers.Decimals((Max - Min) / (few ? 20_000 : 4 * Pixels)));
    }

    private (double Low, double High) Span(IEnumerable<double> values)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double place in values.Select(Coordinate).Where(double.IsFinite))
            (low, high) = (Math.Min(low, place), Math.Max(high, place));
        return (low, high);
    }
}
