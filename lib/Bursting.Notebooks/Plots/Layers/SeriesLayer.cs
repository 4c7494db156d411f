using Bursting.Notebooks.Plots.PlotlyParts;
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

    /// <summary>Whether a plain line is drawn from as few points as give the same picture.</summary>
    public bool HasOnlyCorners { get; init; }

    /// <summary>Names the data without an entry in the legend.</summary>
    public string? Caption { get; init; }

    public override Extent X => new(x, Marker == Marker.None && Thinning.IsOrdered(x) ? Fit.Tight : Fit.Loose);

    public override Extent Y => new(errors is null ? y : y.Concat(Offset(-1)).Concat(Offset(1)), Fit.Loose);

    public override IEnumerable<LegendEntry> LegendEntries =>
        Name is null ? [] : [new(Name, LineStyle(Math.Max(2, LineWidth)), MarkerStyle(Math.Max(7, MarkerSize)))];

    private double LineWidth => Width ?? (x.Length > 700 ? 1.1 : 1.8);

    private double MarkerSize => Size ?? x.Length switch { <= 40 => 7, <= 300 => 5, <= 3000 => 3, _ => 2 };

    public override void Draw(Canvas canvas)
    {
        if (errors is not null && HasBand)
            new BandLayer(x, Offset(-1), Offset(1)) { Ink = Ink }.Draw(canvas);
        int[] kept = Dash is null
            ? Thinning.Points(x, y, canvas.X, canvas.Y, MarkerSize)
            : Thinning.Line(x, y, canvas.X, canvas.Y);
        if (HasOnlyCorners && Dash is not null && Marker == Marker.None && errors is null)
            kept = Corners.Among(kept, x, y, canvas.X, canvas.Y);
        var (line, symbol) = (LineStyle(LineWidth), MarkerStyle(MarkerSize));
        canvas.Add(Traces.Scatter(
            canvas.X.Numbers(x, kept), canvas.Y.Numbers(y, kept), Looks.ModeOf(line, symbol), line?.ToPlotly(simplify: false),
            symbol?.ToPlotly(), ErrorBars(kept)));
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y)
    {
        if (Caption is not null)
            yield return ValueColumn.Constant(ValueColumn.Series, Caption, this.x.Length);
        yield return ValueColumn.Of(x, this.x);
        yield return ValueColumn.Of(y, this.y);
        if (errors is not null)
            yield return ValueColumn.Of(ValueColumn.ErrorOf(y), errors);
    }

    private Plotly.NET.TraceObjects.Error? ErrorBars(int[] kept)
    {
        if (errors is null || HasBand)
            return null;
        return Marks.ErrorBars(kept.Select(i => i < 0 ? 0 : errors[i]), Colour);
    }

    private IEnumerable<double> Offset(int sign) =>
        y.Zip(errors!, (value, error) => value + sign * (double.IsFinite(error) ? error : 0));

    private Stroke? LineStyle(double width) => Dash is null ? null : new(Colour, width, Dash);

    private Symbol? MarkerStyle(double size) => Marker switch
    {
        Marker.None when Dash is not null => null,
        Marker.OpenCircle or Marker.OpenSquare => new(Marker, size, Plots.Ink.White, Outline: new(Colour, 1.4)),
        _ => new(Marker, size, Colour),
    };
}
