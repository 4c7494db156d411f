using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Plotly.NET;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>An entry of a legend, which shows a line, a symbol or both.</summary>
internal sealed record LegendEntry(string Name, Stroke? Line, Symbol? Symbol)
{
    /// <summary>The entry of something filled.</summary>
    public static LegendEntry Swatch(string name, Ink ink) => new(name, null, new(Marker.Square, 12, ink, new(Ink.Grey, 0.7)));

    /// <summary>A trace with no points, so that its symbol can be larger than those of dense data.</summary>
    public Trace2D ToTrace() =>
        Traces.Scatter(JsonNumbers.Gap, JsonNumbers.Gap, Looks.ModeOf(Line, Symbol), Line?.ToPlotly(), Symbol?.ToPlotly());
}
