using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Text;

namespace Burstbook.Site.Thumbnails;

/// <summary>Draws the traces that share a pair of axes, with the lines and bands that the layout puts among them.</summary>
internal sealed class PanelSketch(JsonNode? layout, IReadOnlyList<TraceData> traces)
{
    /// <summary>Dots shrink less than the chart does, and lines not at all, or they could not be seen.</summary>
    private const double DotScale = 0.8;

    /// <summary>The first colours that Plotly gives to traces that have none.</summary>
    private static readonly string[] DefaultColours = ["#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd"];

    private readonly PixelAxis across =
        new(layout, traces[0].XAxis, traces.SelectMany(trace => Extent(trace, isVertical: false)));
    private readonly PixelAxis up =
        new(layout, traces[0].YAxis, traces.SelectMany(trace => Extent(trace, isVertical: true)));

    /// <summary>An SVG of its own, which clips what lies outside. A map stays on white in the dark theme too.</summary>
    public Html Draw()
    {
        bool hasMap = traces.Any(trace => trace.Kind == TraceKind.Map);
        var ink = Html.If(hasMap, $" color=\"#000\"");
        var shapes = layout.At("shapes").Items().Where(IsInPanel).ToLookup(shape => shape.At("layer").AsText() == "below", Shape);
        var marks = traces.Index().OrderBy(each => each.Item.Kind)
            .Select(each => Trace(each.Item, DefaultColours[each.Index % DefaultColours.Length]));
        return Html.Of($"""
            <svg x="{across.Start}" y="{up.Start}" width="{across.Length}" height="{up.Length}"{ink}>
            {Html.If(hasMap, $"""<rect width="100%" height="100%" fill="#fff"/>""")}
            {shapes[true]}{marks}{shapes[false]}
            {Html.If(across.IsVisible, $"""<rect width="100%" height="100%" stroke="#888" stroke-width="2"/>""")}
            </svg>
            """);
    }

    /// <summary>The values that an axis with no range of its own must hold. Bars rise from zero, and have a width.</summary>
    private static IEnumerable<double> Extent(TraceData trace, bool isVertical)
    {
        double[] values = isVertical ? trace.Y : trace.X;
        if (trace.Kind != TraceKind.Bars)
            return values;
        bool isAlongBars = isVertical != trace.IsHorizontal;
        return isAlongBars ? values.Append(0) : values.SelectMany(value => new[] { value - 0.5, value + 0.5 });
    }

    private static Html Filled(SvgPath path, string colour) =>
        Html.If(!path.IsEmpty, $"""<path {Rgba.Paint("fill", colour)} d="{path.ToString()}"/>""");

    private static Html Stroked(SvgPath path, JsonNode? line, string colour)
    {
        double width = line.At("width").AsNumber() ?? 2;
        var dashes = Html.If(line.At("dash").AsText() is not (null or "solid"), $" stroke-dasharray=\"4 3\"");
        var paint = Rgba.Paint("stroke", line.At("color").AsText() ?? colour);
        return Html.If(!path.IsEmpty && width > 0, $"""<path {paint} stroke-width="{width}"{dashes} d="{path.ToString()}"/>""");
    }

    private Html Trace(TraceData trace, string colour) => trace.Kind switch
    {
        TraceKind.Map => new MapSketch(trace, across, up).Cells(layout),
        TraceKind.Contours => Contours(trace, colour),
        TraceKind.Bars => Bars(trace, trace.Json.At("marker", "color").AsText() ?? colour),
        _ => Series(trace, colour),
    };

    private Html Contours(TraceData trace, string colour)
    {
        bool isLabelsOnly = trace.Json.At("contours", "showlines")?.ToString() == "false";
        return isLabelsOnly ? Html.Empty : Stroked(new MapSketch(trace, across, up).Contours(), trace.Json.At("line"), colour);
    }

    private Html Series(TraceData trace, string colour)
    {
        List<(int? X, int? Y)> points = [.. trace.X.Zip(trace.Y, (x, y) => (across.Pixel(x), up.Pixel(y)))];
        SvgPath line = new();
        line.AddLine(points);

        string mode = trace.Json.At("mode").AsText() ?? "lines";
        List<Html> parts = [];
        if (trace.Json.At("fill").AsText() == "toself")
            parts.Add(Filled(line, trace.Json.At("fillcolor").AsText() ?? colour));
        if (mode.Contains("lines", StringComparison.Ordinal))
            parts.Add(Stroked(line, trace.Json.At("line"), colour));
        if (mode.Contains("markers", StringComparison.Ordinal))
            parts.AddRange(Markers(points, trace.Json.At("marker"), colour));
        return Html.Join(parts);
    }

    /// <summary>Every marker is a dot, and one that is open takes the colour of its rim.</summary>
    private static IEnumerable<Html> Markers(List<(int? X, int? Y)> points, JsonNode? marker, string colour)
    {
        double size = Math.Round(DotScale * (marker.At("size").AsNumber() ?? 6), 1);
        var colours = marker.At("color");
        foreach (var same in points.Index().GroupBy(point => ColourOf(point.Index), point => point.Item))
        {
            SvgPath path = new();
            path.AddDots(same);
            var paint = Rgba.Paint("stroke", same.Key);
            yield return Html.If(!path.IsEmpty,
                $"""<path {paint} stroke-width="{size}" stroke-linecap="round" d="{path.ToString()}"/>""");
        }

        string ColourOf(int index)
        {
            string fill = (colours.AsText() ?? colours.Items().ElementAtOrDefault(index).AsText()) ?? colour;
            return fill == "#ffffff" ? marker.At("line", "color").AsText() ?? fill : fill;
        }
    }

    private Html Bars(TraceData trace, string colour)
    {
        double width = trace.Json.At("width").AsNumber() ?? 0.8;
        double offset = trace.Json.At("offset").AsNumber() ?? -width / 2;
        double[] bases = TraceData.Numbers(trace.Json.At("base"));
        var (places, lengths) = trace.IsHorizontal ? (trace.Y, trace.X) : (trace.X, trace.Y);

        SvgPath path = new();
        foreach (var (index, (place, length)) in places.Zip(lengths).Index())
        {
            double side = place + offset, foot = bases.ElementAtOrDefault(index);
            if (trace.IsHorizontal)
                AddBar(path, across.Pixel(foot), up.Pixel(side), across.Pixel(foot + length), up.Pixel(side + width));
            else
                AddBar(path, across.Pixel(side), up.Pixel(foot), across.Pixel(side + width), up.Pixel(foot + length));
        }

        return Filled(path, colour);
    }

    /// <summary>A tick of a raster is far thinner than a pixel, and must still show.</summary>
    private static void AddBar(SvgPath path, int? x0, int? y0, int? x1, int? y1) =>
        path.AddRectangle(x0, y0, x1 == x0 ? x0 + 1 : x1, y1 == y0 ? y0 + 1 : y1);

    private bool IsInPanel(JsonNode? shape) =>
        AxisOf(shape, "x") == traces[0].XAxis && AxisOf(shape, "y") == traces[0].YAxis
        && shape.At("visible")?.ToString() != "false";

    private static string AxisOf(JsonNode? shape, string letter) => (shape.At($"{letter}ref").AsText() ?? letter).Split(' ')[0];

    private Html Shape(JsonNode? shape)
    {
        var (x0, x1, y0, y1) = (Pixel("x0", across), Pixel("x1", across), Pixel("y0", up), Pixel("y1", up));
        SvgPath path = new();
        if (shape.At("type").AsText() == "line")
            path.AddLine([(x0, y0), (x1, y1)]);
        if (shape.At("type").AsText() == "rect")
            path.AddRectangle(x0, y0, x1, y1);

        var fill = shape.At("fillcolor").AsText() is { } colour ? Filled(path, colour) : Html.Empty;
        return Html.Join([fill, Stroked(path, shape.At("line"), "#444444")]);

        int? Pixel(string name, PixelAxis axis)
        {
            double value = shape.At(name).AsNumber() ?? double.NaN;
            bool isShare = shape.At($"{name[0]}ref").AsText()?.EndsWith(" domain", StringComparison.Ordinal) == true;
            return isShare ? axis.PixelAtShare(value) : axis.Pixel(value);
        }
    }
}
