using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A map of categories.</summary>
internal sealed record RegionsLayer : Layer
{
    private readonly GridValues kinds;
    private readonly string[] names;
    private readonly Ink[] inks;

    public RegionsLayer(IEnumerable<double> x, IEnumerable<double> y, int[,] kind, string[] names, Ink[]? inks)
    {
        var z = new double[kind.GetLength(0), kind.GetLength(1)];
        for (int i = 0; i < z.GetLength(0); i++)
        {
            for (int j = 0; j < z.GetLength(1); j++)
                z[i, j] = kind[i, j] < 0 ? double.NaN : kind[i, j];
        }
        kinds = new(x, y, z, "region");
        Ink = Plots.Ink.Black;
        this.names = names;
        this.inks = inks ?? [.. names.Select((_, i) => names.Length <= Theme.Regions.Count ? Theme.Regions[i] : Ramp(i))];
        if (kinds.Max >= names.Length)
            throw new ArgumentException($"The map holds kind {(int)kinds.Max}, but has {names.Length} names.", nameof(names));
        if (this.inks.Length != names.Length)
            throw new ArgumentException($"There are {names.Length} names, but {this.inks.Length} inks.", nameof(inks));

        Ink Ramp(int i) => Plots.Ink.Along(Theme.Sequential, i / (names.Length - 1.0));
    }

    public override Extent X => GridValues.Edges(kinds.X);

    public override Extent Y => GridValues.Edges(kinds.Y);

    public override IEnumerable<LegendEntry> LegendEntries => names.Zip(inks, LegendEntry.Swatch);

    public override void Draw(Canvas canvas)
    {
        // Each kind's colour holds from one stop to the next, so nothing is blended.
        var colours = Looks.ColourScale(inks.SelectMany((ink, i) => new[] { (Edge(i), ink), (Edge(i + 1), ink) }));
        canvas.Add(Traces.Heatmap(
            kinds.Thinned(canvas, keepPeaks: false), colours: colours, limits: (-0.5, names.Length - 0.5), hover: HoverInfo.XY));

        double Edge(int i) => Math.Round((double)i / names.Length, 4);
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y) =>
    [
        .. kinds.Columns(x, y).SkipLast(1),
        ValueColumn.Of(kinds.Label, [.. kinds.Values.Select(kind => double.IsNaN(kind) ? "" : names[(int)kind])]),
    ];
}
