using Bursting.Notebooks.Plots.Rendering;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>The inside of a closed outline.</summary>
internal sealed record AreaLayer(double[] OutlineX, double[] OutlineY) : Layer
{
    public override Reach X => new(OutlineX, Fit.Tight);

    public override Reach Y => new(OutlineY, Fit.Tight);

    public override IEnumerable<Key> Keys => Name is null ? [] : [Key.Swatch(Name, Colour)];

    public override void Draw(Canvas canvas) => canvas.Trace("scatter", new
    {
        x = canvas.X.Numbers(OutlineX),
        y = canvas.Y.Numbers(OutlineY),
        mode = "none",
        fill = "toself",
        fillcolor = Colour.ToString(),
        hoverinfo = "skip",
    });

    public override IEnumerable<Column> Columns(string x, string y) => [Column.Of(x, OutlineX), Column.Of(y, OutlineY)];
}
