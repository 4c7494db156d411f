using System.Text.Json.Nodes;
using Burstbook.Documents;

namespace Burstbook.Site.Thumbnails;

/// <summary>An axis of a chart, which turns values into pixels from the left or top edge of its panel.</summary>
internal sealed class PixelAxis
{
    /// <summary>The room between panels, as a share of the chart.</summary>
    private const double Gap = 0.04;

    /// <summary>Far enough outside any panel, and still a small number.</summary>
    private const double Farthest = 9999;

    private readonly bool isVertical, isLogarithmic;
    private readonly double from, to;

    /// <param name="layout">The chart's layout.</param>
    /// <param name="name">"x", "y2" and so on.</param>
    /// <param name="values">What must fit, if the layout gives no range.</param>
    public PixelAxis(JsonNode? layout, string name, IEnumerable<double> values)
    {
        var axis = Find(layout, name);
        isVertical = name.StartsWith('y');
        isLogarithmic = axis.At("type").AsText() == "log";
        IsVisible = axis.At("visible")?.ToString() != "false";
        (from, to) = Pair(axis.At("range")) ?? Padded(RangeOf(values.Select(Linear)));

        var owner = axis.At("overlaying").AsText() is { } other ? Find(layout, other) : axis;
        var (low, high) = ClosedUp(Pair(owner.At("domain")) ?? (0, 1), Domains(layout));
        int size = isVertical ? Thumbnail.Height : Thumbnail.Width;
        Start = (int)Math.Round(size * (isVertical ? 1 - high : low));
        Length = (int)Math.Round(size * (high - low));
    }

    /// <summary>Where the panel begins in the thumbnail.</summary>
    public int Start { get; }

    public int Length { get; }

    public bool IsVisible { get; }

    /// <summary>The least and the greatest of the finite values, set apart if they are the same.</summary>
    public static (double Least, double Most) RangeOf(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double least = finite.Min(), most = finite.Max();
        return least < most ? (least, most) : (least - 1, most + 1);
    }

    /// <summary>Null for a value that has no place on the axis.</summary>
    public int? Pixel(double value) => PixelAtShare((Linear(value) - from) / (to - from));

    /// <summary>The pixel at a share of the way along the axis.</summary>
    public int? PixelAtShare(double share)
    {
        double pixel = Length * (isVertical ? 1 - share : share);
        return double.IsNaN(pixel) ? null : (int)Math.Round(Math.Clamp(pixel, -Farthest, Farthest));
    }

    private static JsonNode? Find(JsonNode? layout, string name) => name.Length > 0 ? layout.At(name.Insert(1, "axis")) : null;

    private static (double, double)? Pair(JsonNode? list) =>
        TraceData.Numbers(list) is [not double.NaN and var first, not double.NaN and var second] ? (first, second) : null;

    private static (double, double) Padded((double Least, double Most) range)
    {
        double room = 0.04 * (range.Most - range.Least);
        return (range.Least - room, range.Most + room);
    }

    /// <summary>Closes up the room that labels had between the panels, and lets the panels fill the picture.</summary>
    private static (double, double) ClosedUp((double Low, double High) domain, IEnumerable<(double Low, double High)> all)
    {
        List<(double Low, double High)> spans = [];
        foreach (var (low, high) in all.Append(domain).Order())
        {
            if (spans.Count > 0 && low <= spans[^1].High)
                spans[^1] = (spans[^1].Low, Math.Max(spans[^1].High, high));
            else
                spans.Add((low, high));
        }

        return (Moved(domain.Low) / Moved(1), Moved(domain.High) / Moved(1));

        double Moved(double place) =>
            spans.Where(span => span.Low <= place).Sum(span => Gap + Math.Min(span.High, place) - span.Low) - Gap;
    }

    private IEnumerable<(double, double)> Domains(JsonNode? layout)
    {
        string prefix = isVertical ? "yaxis" : "xaxis";
        foreach (var (name, axis) in layout as JsonObject ?? [])
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal) && Pair(axis.At("domain")) is { } domain)
                yield return domain;
        }
    }

    private double Linear(double value) => isLogarithmic ? Math.Log10(value) : value;
}
