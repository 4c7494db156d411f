using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>The inside of a closed outline.</summary>
internal sealed record AreaLayer(double[] OutlineX, double[] OutlineY) : Layer
{
    public override Extent X => new(OutlineX, Fit.Tight);

    public override Extent Y => new(OutlineY, Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [LegendEntry.Swatch(Name, Colour)];

    public override void Draw(Canvas canvas) => canvas.Trace("scatter", new
    {
        x = canvas.X.Numbers(OutlineX),
        y = canvas.Y.Numbers(OutlineY),
        mode = "none",
        fill = "toself",
        fillcolor = Colour.ToString(),
        hoverinfo = "skip",
    });

    public override IEnumerable<CsvColumn> Columns(string x, string y) => [CsvColumn.Of(x, OutlineX), CsvColumn.Of(y, OutlineY)];
}
