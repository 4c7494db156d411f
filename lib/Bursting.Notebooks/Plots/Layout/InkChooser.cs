using Bursting.Notebooks.Plots.Layers;

namespace Bursting.Notebooks.Plots.Layout;

/// <summary>
/// Gives a colour to each layer that has none, in one panel and its insets. They share a legend, so a name has one colour in all
/// of them. It keeps the colour that it has elsewhere in the figure, unless that is taken here.
/// </summary>
/// <param name="inFigure">The first colour of each name in the whole figure, which this adds to.</param>
internal sealed class InkChooser(Dictionary<string, Ink> inFigure)
{
    private const int SeriesInks = 8;

    private readonly Dictionary<string, Ink> inLegend = [];

    /// <summary>The layers of the panel, or of one inset, each with its colour.</summary>
    public List<Layer> Coloured(IReadOnlyList<Layer> layers)
    {
        List<Ink> used = [.. layers.OfType<SeriesLayer>().Select(layer => layer.Ink).OfType<Ink>()];
        List<Layer> coloured = [];
        foreach (var layer in layers)
        {
            var ink = layer.Ink ?? Choose(layer.Name, used);
            if (layer.Ink is null)
                used.Add(ink);
            if (!string.IsNullOrEmpty(layer.Name) && inLegend.TryAdd(layer.Name, ink))
                inFigure.TryAdd(layer.Name, ink);
            coloured.Add(layer with { Ink = ink });
        }
        return coloured;
    }

    private Ink Choose(string? name, List<Ink> used)
    {
        if (name is null)
            return FirstFree(used, used.Count);
        if (inLegend.TryGetValue(name, out var here))
            return here;

        List<Ink> taken = [.. used, .. inLegend.Values];
        if (inFigure.TryGetValue(name, out var elsewhere) && !taken.Contains(elsewhere))
            return elsewhere;
        return FirstFree(taken, used.Count);
    }

    /// <summary>Once all are taken, they repeat in order.</summary>
    private static Ink FirstFree(List<Ink> taken, int seriesSoFar) =>
        Enumerable.Range(0, SeriesInks).Select(Ink.Series).Except(taken).FirstOrDefault(Ink.Series(seriesSoFar));
}
