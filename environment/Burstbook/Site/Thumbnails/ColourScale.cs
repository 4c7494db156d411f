using System.Text.Json.Nodes;
using Burstbook.Documents;

namespace Burstbook.Site.Thumbnails;

/// <summary>The colours of a map's values, in few enough shades that neighbouring cells often share one.</summary>
internal sealed class ColourScale
{
    private const int Shades = 24;

    /// <summary>For a chart that only names its scale.</summary>
    private static readonly (double, Rgba)[] Blues = [(0, new(235, 242, 247)), (1, new(0, 70, 125))];

    private readonly double least, most;
    private readonly string[] shades;

    public ColourScale(JsonNode? layout, TraceData map)
    {
        var shared = map.Json.At("coloraxis").AsText() is { } name ? layout.At(name) : null;
        (least, most) = PixelAxis.RangeOf(map.Z.SelectMany(row => row));
        least = (shared.At("cmin") ?? map.Json.At("zmin")).AsNumber() ?? least;
        most = (shared.At("cmax") ?? map.Json.At("zmax")).AsNumber() ?? most;

        List<(double, Rgba)> stops = [];
        foreach (var stop in (shared ?? map.Json).At("colorscale").Items())
        {
            if (stop is JsonArray and [var place, var colour] && Rgba.Parse(colour.AsText()) is { } parsed)
                stops.Add((place.AsNumber() ?? 0, parsed));
        }

        var scale = stops.Count > 1 ? [.. stops] : Blues;
        shades = [.. Enumerable.Range(0, Shades + 1).Select(shade => At(scale, (double)shade / Shades).ToHexadecimal())];
    }

    /// <summary>Null for a gap in the map.</summary>
    public string? Of(double value)
    {
        double share = Math.Clamp((value - least) / (most - least), 0, 1);
        return double.IsNaN(share) ? null : shades[(int)Math.Round(share * Shades)];
    }

    private static Rgba At((double Place, Rgba Colour)[] stops, double share)
    {
        int next = Array.FindIndex(stops, stop => stop.Place > share);
        if (next < 0)
            return stops[^1].Colour;
        if (next == 0)
            return stops[0].Colour;

        var (below, above) = (stops[next - 1], stops[next]);
        return below.Colour.Towards(above.Colour, (share - below.Place) / (above.Place - below.Place));
    }
}
