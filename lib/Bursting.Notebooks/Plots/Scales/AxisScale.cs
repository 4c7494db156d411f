using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Scales;

/// <summary>An axis with its limits settled.</summary>
internal sealed record AxisScale(AxisOptions Axis, double Min, double Max)
{
    /// <summary>Which of the figure's axes it is.</summary>
    public LinearAxisId PlotlyId { get; init; } = LinearAxisId.NewX(1);

    /// <summary>Plotly's name for the axis, such as "x2".</summary>
    public string Id => PlotlyId.ToString();

    /// <summary>Plotly's name for fractions of the axis.</summary>
    public string Domain => $"{Id} domain";

    public double Pixels { get; init; } = 1;

    /// <summary>
    /// How many places along it are told apart in thinning: one to a pixel, unless the figure is too large for that.
    /// </summary>
    public double Bins { get; init; } = 1;

    /// <summary>The limits that show all that the layers extent, unless the axis has its own.</summary>
    /// <param name="axis">What the author asked for.</param>
    /// <param name="extents">What each layer reaches.</param>
    /// <param name="padding">The room around a loose extent, as a fraction of the whole.</param>
    public static AxisScale Fitted(AxisOptions axis, IEnumerable<Extent> extents, double padding)
    {
        var unfitted = new AxisScale(axis, 0, 0);
        var spans = unfitted.SpansToShow(extents);
        double? min = axis.Min is { } least ? unfitted.Coordinate(least) : null;
        double? max = axis.Max is { } greatest ? unfitted.Coordinate(greatest) : null;

        double whole = (max ?? spans.Max(span => span.High)) - (min ?? spans.Min(span => span.Low));
        double low = min ?? spans.Min(span => span.Low - Room(span.Fit));
        double high = max ?? spans.Max(span => span.High + Room(span.Fit));

        bool hasLength = high - low > 1e-13 * Math.Abs(low);
        if (!hasLength)
        {
            double centre = min ?? max ?? low;
            double half = centre == 0 ? 1 : Math.Abs(centre) / 10;
            (low, high) = (min ?? centre - half, max ?? centre + half);
        }
        return new(axis, axis.Min ?? unfitted.ValueAt(low), axis.Max ?? unfitted.ValueAt(high));

        double Room(Fit fit) => fit == Fit.Loose ? padding * Math.Max(0, whole) : 0;
    }

    /// <summary>A value as Plotly's ranges and labels take it: its logarithm on a logarithmic axis.</summary>
    public double Coordinate(double value) => Axis.Log ? Math.Log10(value) : value;

    /// <summary>0 at the least value and 1 at the greatest. Not finite for a value that cannot be drawn.</summary>
    public double Fraction(double value) => (Coordinate(value) - Coordinate(Min)) / (Coordinate(Max) - Coordinate(Min));

    public double Bin(double value) => Fraction(value) * Bins;

    /// <summary>The values at some indices, where -1 is a gap.</summary>
    public JsonNumbers Numbers(double[] values, int[] kept) => Numbers([.. kept.Select(i => i < 0 ? double.NaN : values[i])]);

    /// <summary>Values to a fraction of a pixel or, where they are few enough for a reader to point at, more finely.</summary>
    public JsonNumbers Numbers(double[] values)
    {
        bool few = values.Length <= 300;
        if (Axis.Log)
            return JsonNumbers.Significant(values.Select(value => value > 0 ? value : double.NaN), digits: few ? 6 : 5);

        double places = few ? 20_000 : 4 * Pixels;
        return JsonNumbers.Rounded(values, JsonNumbers.Decimals((Max - Min) / places));
    }

    private double ValueAt(double coordinate) => Axis.Log ? Math.Pow(10, coordinate) : coordinate;

    /// <summary>The least and greatest coordinate of each extent that decides the limits. There is at least one.</summary>
    private List<(Fit Fit, double Low, double High)> SpansToShow(IEnumerable<Extent> extents)
    {
        var spans = extents.Select(Span).Where(span => span.Low <= span.High).ToList();
        if (spans.Exists(span => span.Fit == Fit.Only))
            spans.RemoveAll(span => span.Fit != Fit.Only);
        if (spans.Count == 0)
            spans.Add((Fit.Tight, 0, 1));
        return spans;
    }

    private (Fit Fit, double Low, double High) Span(Extent extent)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double place in extent.Values.Select(Coordinate).Where(double.IsFinite))
            (low, high) = (Math.Min(low, place), Math.Max(high, place));
        return (extent.Fit, low, high);
    }
}
