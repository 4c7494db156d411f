using System.Text.Json.Nodes;
using Burstbook.Documents;

namespace Burstbook.Site.Thumbnails;

/// <summary>The kinds of trace that a thumbnail shows, in the order in which Plotly lays them on one another.</summary>
internal enum TraceKind
{
    Map,
    Contours,
    Bars,
    Series,
}

/// <summary>A trace of a Plotly chart, with its coordinates as numbers. A gap in them is NaN.</summary>
internal sealed record TraceData(JsonNode Json, TraceKind Kind, double[] X, double[] Y)
{
    /// <summary>"x", "x2" and so on.</summary>
    public string XAxis => Json.At("xaxis").AsText() ?? "x";

    public string YAxis => Json.At("yaxis").AsText() ?? "y";

    /// <summary>The values of a map or of contours, row by row.</summary>
    public double[][] Z { get; private init; } = [];

    public bool IsHorizontal => Json.At("orientation").AsText() == "h";

    /// <summary>Null for a trace that is hidden, empty or of another kind.</summary>
    public static TraceData? Read(JsonNode? json)
    {
        if (json is null || json.At("visible")?.ToString() is "false" or "legendonly")
            return null;

        var trace = (json.At("type").AsText() ?? "scatter") switch
        {
            "scatter" or "scattergl" => Points(json, TraceKind.Series),
            "bar" => Points(json, TraceKind.Bars),
            "scatter3d" => Projected(json),
            "contour" when json.At("contours", "coloring").AsText() is "none" or "lines" => Grid(json, TraceKind.Contours),
            "contour" or "heatmap" or "surface" => Grid(json, TraceKind.Map),
            _ => null,
        };
        return trace is { X.Length: > 0, Y.Length: > 0 } ? trace : null;
    }

    public static double[] Numbers(JsonNode? list) => [.. list.Items().Select(item => item.AsNumber() ?? double.NaN)];

    private static TraceData Points(JsonNode json, TraceKind kind)
    {
        int count = Math.Max(json.At("x").Items().Count, json.At("y").Items().Count);
        return new(json, kind, Coordinates(json.At("x"), count), Coordinates(json.At("y"), count));
    }

    private static TraceData Grid(JsonNode json, TraceKind kind)
    {
        double[][] rows = [.. json.At("z").Items().Select(Numbers)];
        int columns = rows.FirstOrDefault()?.Length ?? 0;
        return new(json, kind, Coordinates(json.At("x"), columns), Coordinates(json.At("y"), rows.Length)) { Z = rows };
    }

    /// <summary>A curve in space, seen from above a corner of the cube that holds it.</summary>
    private static TraceData Projected(JsonNode json)
    {
        var points = InUnitCube("x").Zip(InUnitCube("y"), InUnitCube("z")).ToList();
        double[] across = [.. points.Select(point => point.Second - point.First)];
        double[] up = [.. points.Select(point => point.Third - 0.4 * (point.First + point.Second))];
        return new(json, TraceKind.Series, across, up);

        IEnumerable<double> InUnitCube(string axis)
        {
            double[] values = Numbers(json.At(axis));
            var (least, most) = PixelAxis.RangeOf(values);
            return values.Select(value => (value - least) / (most - least));
        }
    }

    /// <summary>Where they are missing, or are names, the points are numbered.</summary>
    private static double[] Coordinates(JsonNode? list, int count)
    {
        bool areNumbers = list is JsonArray items && items.All(item => item.AsText() is null);
        return areNumbers ? Numbers(list) : [.. Enumerable.Range(0, count).Select(index => (double)index)];
    }
}
