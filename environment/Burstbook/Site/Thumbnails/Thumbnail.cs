using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Text;

namespace Burstbook.Site.Thumbnails;

/// <summary>Draws a small, wordless SVG picture of a Plotly chart, with no browser.</summary>
internal static class Thumbnail
{
    /// <summary>In pixels, at about twice the size that the gallery shows. Every mark is put on a whole pixel.</summary>
    public const int Width = 360, Height = 240;

    /// <summary>Greys are shades of the current colour, and so follow the theme. A panel with a map sets its own.</summary>
    private const string Style = """
        svg:root { color: #1a1a1a }
        @media (prefers-color-scheme: dark) { svg:root { color: #e2e5e9 } svg svg:not([color]) { filter: brightness(1.25) } }
        """;

    /// <summary>The picture of a chart's JSON. If no trace is of a kind that is drawn here, the picture says so.</summary>
    public static string Of(string json)
    {
        var chart = JsonNode.Parse(json);
        var layout = chart.At("layout");
        var panels = chart.At("data").Items().Select(TraceData.Read).OfType<TraceData>()
            .GroupBy(trace => (trace.XAxis, trace.YAxis))
            .Select(traces => new PanelSketch(layout, [.. traces]).Draw());

        var picture = Html.Join(panels);
        if (picture.IsEmpty)
            picture = Html.Of($"""<text x="50%" y="50%" text-anchor="middle" fill="#888" font-size="24">No preview</text>""");
        return Html.Of($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {Height}" fill="none" stroke-linejoin="round"
            font-family="sans-serif"><style>{Style}</style>
            {picture}
            </svg>

            """).ToString();
    }
}
