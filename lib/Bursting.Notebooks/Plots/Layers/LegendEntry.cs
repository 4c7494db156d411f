namespace Bursting.Notebooks.Plots.Layers;

/// <summary>An entry of a legend, with the look of a scatter trace.</summary>
internal sealed record LegendEntry(string Name, string Mode, object? Line, object? Marker)
{
    public static LegendEntry Swatch(string name, Ink ink) => new(name, "markers", null, new
    {
        symbol = "square",
        size = 12,
        color = ink.ToString(),
        line = new { color = Ink.Grey.ToString(), width = 0.7 },
    });
}
