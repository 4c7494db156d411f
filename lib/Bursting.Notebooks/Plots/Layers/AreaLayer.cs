using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>The inside of a closed outline.</summary>
internal sealed record AreaLayer(double[] OutlineX, double[] OutlineY) : Layer
{
    public override Extent X => new(OutlineX, Fit.Tight);

    public override Extent Y => new(OutlineY, Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [LegendEntry.Swatch(Name, Colour)];

    public override void Draw(Canvas canvas) =>
        canvas.Add(Traces.Area(canvas.X.Numbers(OutlineX), canvas.Y.Numbers(OutlineY), Colour));

    public override IEnumerable<ValueColumn> Columns(string x, string y) =>
        [ValueColumn.Of(x, OutlineX), ValueColumn.Of(y, OutlineY)];
}
