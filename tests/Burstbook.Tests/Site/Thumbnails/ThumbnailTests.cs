using System.Text.Json;
using System.Xml.Linq;
using Burstbook.Site.Thumbnails;

namespace Burstbook.Tests.Site.Thumbnails;

/// <summary>A picture is 360 by 240 pixels, counted from the top left, so these paths can be worked out by hand.</summary>
public sealed class ThumbnailTests
{
    private const string Unit = """{"xaxis": {"range": [0, 1]}, "yaxis": {"range": [0, 1]}}""";

    [Theory]
    [InlineData("""{"x": [0, 0.5, 1], "y": [0, 1, 0.5]}""", "m0 240 180-240 180 120")]
    [InlineData("""{"x": [0, 0.25, 0.5, 0.75, 1], "y": [0, 0, null, 1, 1]}""", "m0 240 90 0m180-240 90 0")]
    [InlineData("""{"mode": "markers", "x": [0.5, 0.25, 0.5], "y": [0.5, 1, 0.5]}""", "m90 0v0m90 120v0")]
    [InlineData("""{"type": "bar", "x": [0.5], "y": [0.25], "width": 0.5}""", "m90 240h180v-60h-180z")]
    [InlineData("""{"type": "bar", "orientation": "h", "base": [0.5], "x": [1e-6], "y": [0.5], "width": 1}""",
        "m180 240h1v-240h-1z")]
    [InlineData("""{"type": "contour", "z": [[0, 4], [0, 4]], "contours": {"coloring": "none", "start": 1, "end": 1}}""",
        "m90 240 0-240")]
    public void Lines_gaps_dots_bars_and_contours_lie_where_their_numbers_say(string trace, string outline) =>
        Assert.Equal([outline], Paths(trace, Unit).Select(path => path.Attribute("d")!.Value));

    [Fact]
    public void A_logarithmic_axis_has_its_range_in_decades() => Assert.Equal(
        "m0 240 180-120 180-120",
        Paths("""{"x": [1, 10, 100], "y": [0, 1, 2]}""",
            """{"xaxis": {"type": "log", "range": [0, 2]}, "yaxis": {"range": [0, 2]}}""").Single().Attribute("d")!.Value);

    [Fact]
    public void A_map_has_its_first_row_at_the_bottom_its_own_colours_and_its_gaps()
    {
        var cells = Paths(
            """
            {"type": "heatmap", "x": [0.25, 0.75], "y": [0.25, 0.75], "z": [[0, 0], [8, null]],
             "colorscale": [[0, "#000000"], [1, "#ff8000"]]}
            """, Unit);

        Assert.Equal([("#000000", "m0 240h360v-120h-360z"), ("#ff8000", "m0 120h180v-120h-180z")],
            cells.Select(path => (path.Attribute("fill")!.Value, path.Attribute("d")!.Value)));
    }

    [Fact]
    public void Panels_close_up_and_fill_the_picture()
    {
        var picture = Draw("""{"y": [0, 1]}, {"y": [0, 1], "xaxis": "x2"}""",
            """{"xaxis": {"domain": [0.1, 0.28]}, "xaxis2": {"domain": [0.7, 0.88]}}""");

        Assert.Equal([(0, 162), (198, 162)],
            picture.Elements(picture.Name).Select(panel => ((int)panel.Attribute("x")!, (int)panel.Attribute("width")!)));
    }

    [Fact]
    public void A_long_trace_makes_a_small_picture_that_keeps_its_one_spike()
    {
        double[] values = [.. Enumerable.Range(0, 100_000).Select(index => index == 54_321 ? 1.0 : 0)];

        string outline = Paths(JsonSerializer.Serialize(new { y = values }), """{"yaxis": {"range": [0, 1]}}""")
            .Single().Attribute("d")!.Value;

        Assert.InRange(outline.Length, 1, 5 * Thumbnail.Width);
        Assert.Contains(" 0-240 0 240", outline);
    }

    [Theory]
    [InlineData("""{"type": "scatter3d", "x": [0, 1, 2], "y": [3, 1, 2], "z": [5, 5, 5]}""", true)]
    [InlineData("""{"type": "bar", "x": ["one", "two"], "y": [3, 4]}""", true)]
    [InlineData("""{"type": "heatmap", "z": [[1], [], [1, 2, "x"]], "colorscale": "Viridis"}""", true)]
    [InlineData("""{"x": [1], "y": [2], "mode": "markers", "marker": {"color": "\"/><script/>"}}""", true)]
    [InlineData("""{"type": "pie", "values": [1, 2]}""", false)]
    [InlineData("""null, 3, {"x": {}, "xaxis": ""}""", false)]
    public void Any_other_chart_gives_a_picture_or_says_that_it_has_none(string traces, bool isDrawn)
    {
        var picture = Draw(traces, "{}");

        Assert.Equal(isDrawn, picture.Descendants().Any(part => part.Name.LocalName == "path"));
        Assert.Equal(!isDrawn, picture.Value.Contains("No preview", StringComparison.Ordinal));
        Assert.DoesNotContain(picture.Descendants(), part => part.Name.LocalName == "script");
    }

    private static XElement Draw(string traces, string layout) =>
        XElement.Parse(Thumbnail.Of($$"""{"data": [{{traces}}], "layout": {{layout}}}"""));

    private static IEnumerable<XElement> Paths(string traces, string layout) =>
        Draw(traces, layout).Descendants().Where(part => part.Name.LocalName == "path");
}
