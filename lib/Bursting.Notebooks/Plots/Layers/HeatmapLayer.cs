using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using static Plotly.NET.StyleParam;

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
        if (shading == Shading.Automatic)
            shading = low < 0 && high > 0 ? Shading.Diverging : Shading.Sequential;
        this.shading = shading;
        Grid = grid;
        Ink = Plots.Ink.Black;
        Low = low;
        High = high > low ? high : low + 1;
    }

    public GridValues Grid { get; }

    /// <summary>The ends of the colour bar.</summary>
    public double Low { get; }

    public double High { get; }

    public override Extent X => GridValues.Edges(Grid.X);

    public override Extent Y => GridValues.Edges(Grid.Y);

    public Colorscale ColourScale => Looks.ColourScale(shading switch
    {
        Shading.Diverging => DivergingStops(),
        Shading.Greys => EvenStops(Theme.Greys),
        _ => EvenStops(Theme.Sequential),
    });

    public override void Draw(Canvas canvas) =>
        canvas.Add(Traces.Heatmap(Grid.Thinned(canvas, keepPeaks: true), canvas.ColourAxis));

    public override IEnumerable<ValueColumn> Columns(string x, string y) => Grid.Columns(x, y);

    private static IEnumerable<(double At, Ink Ink)> EvenStops(IReadOnlyList<Ink> inks) =>
        inks.Select((ink, i) => (i / (inks.Count - 1.0), ink));

    /// <summary>White lies at zero, and equal strengths at equal distances from it.</summary>
    private IEnumerable<(double At, Ink Ink)> DivergingStops()
    {
        double farthest = Math.Max(Math.Abs(Low), Math.Abs(High));
        double[] inner = [-farthest / 2, 0, farthest / 2];
        double[] values = [Low, .. inner.Where(z => z > Low && z < High), High];
        foreach (double z in values)
            yield return (Math.Round((z - Low) / (High - Low), 4), Plots.Ink.Along(Theme.Diverging, (z / farthest + 1) / 2));
    }
}
