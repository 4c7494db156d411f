using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>Bars from zero.</summary>
internal sealed record BarLayer : Layer
{
    private readonly double[] x, heights, errors;
    private readonly double leastGap;

    public BarLayer(IEnumerable<double> x, IEnumerable<Estimate> heights)
    {
        Estimate[] estimates = [.. heights];
        this.x = [.. x];
        this.heights = Paired(this.x, estimates.Select(estimate => estimate.Value), nameof(heights));
        errors = [.. estimates.Select(estimate => estimate.Error)];
        leastGap = LeastGap(this.x);
    }

    public IReadOnlyList<string>? Categories { get; init; }

    public override Extent X => new(x.SelectMany(at => new[] { at - Spacing / 2, at + Spacing / 2 }), Fit.Tight);

    public override Extent Y => new([0, .. heights.Zip(errors, Tip).Select(tip => 1.06 * tip)], Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [LegendEntry.Swatch(Name, Colour)];

    private double Spacing => Categories is null ? leastGap : 1;

    private bool HasErrors => errors.Any(double.IsFinite);

    public override void Draw(Canvas canvas)
    {
        var sets = canvas.Layers.OfType<BarLayer>().ToList();
        double groupWidth = Spacing * (Categories is null ? 0.9 : 0.7);
        double width = groupWidth / sets.Count;
        double offset = width * sets.FindIndex(set => ReferenceEquals(set, this)) - groupWidth / 2;
        canvas.Add(Traces.Bar(
            canvas.X.Numbers(x), canvas.Y.Numbers(heights), width, offset, Make.Marker(color: Colour.ToPlotly()),
            yError: HasErrors ? Marks.ErrorBars(errors, Plots.Ink.Black) : null));
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y)
    {
        yield return Categories is null ? ValueColumn.Of(x, this.x) : ValueColumn.Of(x, Categories);
        yield return ValueColumn.Of(y, heights);
        if (HasErrors)
            yield return ValueColumn.Of(ValueColumn.ErrorOf(y), errors);
    }

    /// <summary>The far end of a bar's error bar.</summary>
    private static double Tip(double height, double error) => error > 0 ? height + double.CopySign(error, height) : height;

    private static double LeastGap(double[] x)
    {
        double[] places = [.. x.Where(double.IsFinite).Distinct().Order()];
        return places.Length < 2 ? 1 : places.Zip(places.Skip(1), (a, b) => b - a).Min();
    }
}
