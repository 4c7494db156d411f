using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A field as colours, with a colour bar.</summary>
internal record HeatmapLayer : Layer
{
    private readonly Shading shading;

    public HeatmapLayer(GridValues grid, double? min, double? max, Shading shading)
    {
        if (!double.IsFinite(min ?? 0) || !double.IsFinite(max ?? 0) || min >= max)
            throw new ArgumentException($"The limits of \"{grid.Label}\" must be finite, with min below max.");
        var (low, high) = (min ?? grid.Min, max ?? grid.Max);
        this.shading = shading != Shading.Automatic ? shading : low < 0 && high > 0 ? Shading.Diverging : Shading.Sequential;
        (Grid, Ink, Low, High) = (grid, Plots.Ink.Black, low, high > low ? high : low + 1);
    }

    public GridValues Grid { get; }

    /// <summary>The ends of the colour bar.</summary>
    public double Low { get; }

    public double High { get; }

    public override Extent X => GridValues.Edges(Grid.X);

    public override Extent Y => GridValues.Edges(Grid.Y);

    /// <summary>
    /// Plotly's colour scale. A diverging one keeps white at zero, and equal strengths at equal distances from it.
    /// </summary>
    public object[][] ColourScale
    {
        get
        {
            if (shading != Shading.Diverging)
            {
                var inks = shading == Shading.Greys ? Theme.Greys : Theme.Sequential;
                return [.. inks.Select((ink, i) => new object[] { i / (inks.Count - 1.0), ink.ToString() })];
            }
            double reach = Math.Max(Math.Abs(Low), Math.Abs(High));
            double[] stops = [Low, .. new[] { -reach / 2, 0, reach / 2 }.Where(z => z > Low && z < High), High];
            return [.. stops.Select(z => new object[]
            {
                Math.Round((z - Low) / (High - Low), 4), Plots.Ink.Along(Theme.Diverging, (z / reach + 1) / 2).ToString(),
            })];
        }
    }

    public override void Draw(Canvas canvas)
    {
        var (x, y, z) = Grid.Thinned(canvas, keepPeaks: true);
        canvas.Trace("heatmap", new { x, y, z, coloraxis = canvas.ColourAxis, hoverongaps = false });
    }

    public override IEnumerable<CsvColumn> Columns(string x, string y) => Grid.Columns(x, y);
}
