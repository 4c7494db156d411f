using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>Points, joined by a line if there is a dash, with standard errors if there are any.</summary>
internal sealed record SeriesLayer : Layer
{
    private readonly double[] x, y;
    private readonly double[]? errors;

    public SeriesLayer(IEnumerable<double> x, IEnumerable<double> y)
    {
        this.x = [.. x];
        this.y = Paired(this.x, y, nameof(y));
    }

    public SeriesLayer(IEnumerable<double> x, IEnumerable<Estimate> y)
    {
        Estimate[] estimates = [.. y];
        this.x = [.. x];
        this.y = Paired(this.x, estimates.Select(estimate => estimate.Value), nameof(y));
        if (estimates.Any(estimate => double.IsFinite(estimate.Error)))
            errors = [.. estimates.Select(estimate => estimate.Error)];
    }

    public Dash? Dash { get; init; }

    public Marker Marker { get; init; }

    public double? Width { get; init; }

    public double? Size { get; init; }

    public bool HasBand { get; init; }

    /// <summary>Names the data without an entry in the legend.</summary>
    public string? Caption { get; init; }

    public override Extent X => new(x, Marker == Marker.None && Thinning.IsOrdered(x) ? Fit.Tight : Fit.Loose);

    public override Extent Y => new(errors is null ? y : y.Concat(Offset(-1)).Concat(Offset(1)), Fit.Loose);

    public override IEnumerable<LegendEntry> LegendEntries =>
        Name is null ? [] : [new(Name, Mode, LineStyle(Math.Max(2, LineWidth)), MarkerStyle(Math.Max(7, MarkerSize)))];

    private string Mode => Dash is null ? "markers" : Marker == Marker.None ? "lines" : "lines+markers";

    private double LineWidth => Width ?? (x.Length > 700 ? 1.1 : 1.8);

    private double MarkerSize => Size ?? x.Length switch { <= 40 => 7, <= 300 => 5, <= 3000 => 3, _ => 2 };

    public override void Draw(Canvas canvas)
    {
        if (errors is not null && HasBand)
            new BandLayer(x, Offset(-1), Offset(1)) { Ink = Ink }.Draw(canvas);
        int[] kept = Dash is null
            ? Thinning.Points(x, y, canvas.X, canvas.Y, MarkerSize)
            : Thinning.Line(x, y, canvas.X, canvas.Y);
        canvas.Trace("scatter", new
        {
            x = canvas.X.Numbers(x, kept),
            y = canvas.Y.Numbers(y, kept),
            mode = Mode,
            line = LineStyle(LineWidth),
            marker = MarkerStyle(MarkerSize),
            error_y = errors is null || HasBand ? null : ErrorBars(kept.Select(i => i < 0 ? 0 : errors[i]), Colour),
        });
    }

    public override IEnumerable<CsvColumn> Columns(string x, string y)
    {
        if (Caption is not null)
            yield return CsvColumn.Constant(CsvColumn.Series, Caption, this.x.Length);
        yield return CsvColumn.Of(x, this.x);
        yield return CsvColumn.Of(y, this.y);
        if (errors is not null)
            yield return CsvColumn.Of(CsvColumn.ErrorOf(y), errors);
    }

    public static object ErrorBars(IEnumerable<double> errors, Ink ink) => new
    {
        type = "data",
        array = JsonNumbers.Significant(errors.Select(error => double.IsFinite(error) ? error : 0), digits: 3),
        color = ink.ToString(),
        thickness = 1,
        width = 0,
    };

    private IEnumerable<double> Offset(int sign) =>
        y.Zip(errors!, (value, error) => value + sign * (double.IsFinite(error) ? error : 0));

    private object? LineStyle(double width) =>
        Dash is { } dash ? new { color = Colour.ToString(), width, dash = dash.Css(), simplify = false } : null;

    private object? MarkerStyle(double size) => Marker switch
    {
        Marker.None when Dash is not null => null,
        Marker.OpenCircle or Marker.OpenSquare =>
            new { symbol = Marker.Symbol(), size, color = "#ffffff", line = new { color = Colour.ToString(), width = 1.4 } },
        _ => new { symbol = Marker.Symbol(), size, color = Colour.ToString() },
    };
}
