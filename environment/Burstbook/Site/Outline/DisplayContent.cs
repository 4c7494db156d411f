using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>
/// Recognises what a display holds. What is malformed is not recognised, and is then shown as any other output.
/// </summary>
internal static partial class DisplayContent
{
    public const string PlotlyMimeType = "application/vnd.plotly.v1+json";

    public static CellOutput? LibraryOutputOf(DisplayOutput display) =>
        display.Data[CellOutput.MimeType] is { } value ? Parsed(() => CellOutput.Parse(value)) : null;

    /// <summary>
    /// A chart made without our library: Plotly's own type, or the HTML of Plotly.NET, which loads from a network.
    /// </summary>
    public static FigureOutput? ForeignChart(DisplayOutput display)
    {
        var value = display.Data[PlotlyMimeType];
        string? json = value.AsText() ?? value?.ToJsonString();
        if (json is null && PlotlyNetScript().Match(display.Text("text/html") ?? "") is { Success: true } script)
            json = $$"""{"data":{{script.Groups["data"].Value}},"layout":{{script.Groups["layout"].Value}}}""";

        return json is not null && Parsed(() => JsonNode.Parse(json)) is JsonObject figure && figure["data"] is JsonArray
            ? new FigureOutput(null, "", null, [], figure.At("layout", "title", "text").AsText() ?? "A chart", figure)
            : null;
    }

    private static T? Parsed<T>(Func<T?> parse) where T : class
    {
        try
        {
            return parse();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"var data = (?<data>\[.*\]);\s*var layout = (?<layout>\{.*\});\s*var config = .*;\s*Plotly\.newPlot")]
    private static partial Regex PlotlyNetScript();
}
