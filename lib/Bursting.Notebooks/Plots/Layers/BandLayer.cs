using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>The area between two curves over the same x.</summary>
internal sealed record BandLayer : Layer
{
    private const double Opacity = 0.25;
    private readonly double[] x, low, high;

    public BandLayer(IEnumerable<double> x, IEnumerable<double> low, IEnumerable<double> high)
    {
        this.x = [.. x];
        this.low = Paired(this.x, low, nameof(low));
        this.high = Paired(this.x, high, nameof(high));
    }

    public override Extent X => new(x, Fit.Tight);

    public override Extent Y => new(low.Concat(high), Fit.Loose);

    public override IEnumerable<LegendEntry> LegendEntries =>
        Name is null ? [] : [LegendEntry.Swatch(Name, Colour.Faded(Opacity))];

    public override void Draw(Canvas canvas)
    {
        var outline = Outline(canvas);
        canvas.Add(Traces.Area(
            canvas.X.Numbers([.. outline.Select(point => point.X)]),
            canvas.Y.Numbers([.. outline.Select(point => point.Y)]),
            Colour.Faded(Opacity)));
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y) =>
        [ValueColumn.Of(x, this.x), ValueColumn.Of($"{y} low", low), ValueColumn.Of($"{y} high", high)];

    /// <summary>Along the top and back along the bottom. Each run of points between gaps is a closed shape of its own.</summary>
    private List<(double X, double Y)> Outline(Canvas canvas)
    {
        var kept = Thinning.Line(x, low, canvas.X, canvas.Y).Union(Thinning.Line(x, high, canvas.X, canvas.Y)).Order();
        List<(double X, double Y)> outline = [];
        List<int> run = [];
        foreach (int i in kept.Append(-1))
        {
            if (i >= 0 && double.IsFinite(x[i] + low[i] + high[i]))
            {
                run.Add(i);
                continue;
            }
            outline.AddRange(run.Select(k => (x[k], high[k])));
            outline.AddRange(run.Select(k => (x[k], Bottom(k))).Reverse());
            outline.Add((double.NaN, double.NaN));
            run.Clear();
        }
        return outline;

        double Bottom(int i) => canvas.Y.Axis.Log ? Math.Max(low[i], canvas.Y.Min) : low[i];
    }
}
