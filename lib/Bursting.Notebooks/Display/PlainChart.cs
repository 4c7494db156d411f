using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Rendering;
using Bursting.Notebooks.Protocol;
using Plotly.NET;

namespace Bursting.Notebooks.Display;

/// <summary>A chart of Plotly.NET as one of our figures.</summary>
internal static class PlainChart
{
    public static FigureOutput ToOutput(GenericChart chart)
    {
        var json = PlotlyFigure.ToJson(chart);
        return new(Listing: null, Caption: "", QuickNote: null, Data: [], Alt: Describe(json["layout"]!), json);
    }

    private static string Describe(JsonNode layout)
    {
        if (TitleOf(layout) is { } title)
            return $"A chart: {OutputText.Sentence(title)}";
        if (TitleOf(layout["xaxis"]) is { } x && TitleOf(layout["yaxis"]) is { } y)
            return $"A chart of {y} against {x}.";
        return "A chart.";
    }

    /// <summary>plotly.js takes a title as a text, or as an object with one.</summary>
    private static string? TitleOf(JsonNode? owner)
    {
        var title = (owner as JsonObject)?["title"];
        if (title is JsonObject parts)
            title = parts["text"];
        return title?.ToString() is { Length: > 0 } text ? text : null;
    }
}
