using System.Text.Json;
using System.Text.Json.Nodes;
using PuppeteerSharp;
using PuppeteerSharp.Media;
using static Burstbook.Tests.Site.SampleRun;

namespace Burstbook.Tests.Site;

/// <summary>How a page draws its charts: in either theme, and with many marks.</summary>
public sealed class DrawingTests(SiteInBrowser site) : IClassFixture<SiteInBrowser>
{
    private const string White = "rgb(255, 255, 255)", Black = "rgb(26, 26, 26)";
    private const string DarkPaper = "rgb(22, 25, 29)", DarkInk = "rgb(226, 229, 233)";
    private const string Line = ".subplot.xy .js-line", LineOnMap = ".subplot.x2y2 .js-line";

    private const string LineBesideMap = """
        {"data": [{"y": [1, 2], "line": {"color": "#1a1a1a"}},
                  {"type": "heatmap", "z": [[1, 2], [3, 4]], "xaxis": "x2", "yaxis": "y2"},
                  {"y": [0, 1], "line": {"color": "#1a1a1a"}, "xaxis": "x2", "yaxis": "y2"}],
         "layout": {"xaxis": {"domain": [0, 0.4], "range": [0, 1]}, "xaxis2": {"domain": [0.6, 1]}, "yaxis2": {"anchor": "x2"}}}
        """;

    [Fact]
    public async Task Page_and_charts_follow_the_systems_theme_as_it_changes_but_a_map_keeps_its_colours()
    {
        using var run = RunWith(JsonNode.Parse(LineBesideMap));
        await using var page = await OpenAsync(run, dark: true);

        Assert.Equal(DarkPaper, await page.StyleAsync("body", "backgroundColor"));
        Assert.Equal(DarkInk, await page.StyleAsync("body", "color"));
        Assert.Equal(DarkPaper, await page.StyleAsync(".main-svg", "backgroundColor"));
        Assert.Equal([DarkInk, Black], [await page.StyleAsync(Line, "stroke"), await page.StyleAsync(LineOnMap, "stroke")]);

        await page.PreferAsync(dark: false);
        await page.WaitForExpressionAsync($"getComputedStyle(document.querySelector('{Line}')).stroke == '{Black}'");
        Assert.Equal(White, await page.StyleAsync(".main-svg", "backgroundColor"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task A_dark_page_prints_light_and_is_dark_again_afterwards()
    {
        const string Stroke = $"getComputedStyle(document.querySelector('{Line}')).stroke";
        using var run = RunWith(JsonNode.Parse(LineBesideMap));
        await using var page = await OpenAsync(run, dark: true);

        await page.EvaluateExpressionAsync($"addEventListener('beforeprint', () => window.printed = {Stroke})");
        await page.PdfDataAsync();
        Assert.Equal(Black, await page.EvaluateExpressionAsync<string>("printed"));
        await page.WaitForExpressionAsync($"{Stroke} == '{DarkInk}'");

        await page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.Equal(White, await page.StyleAsync("body", "backgroundColor"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Drawing_again_keeps_the_readers_zoom_and_neither_changes_the_figure(bool dark)
    {
        using var run = RunWith(JsonNode.Parse(LineBesideMap));
        await using var page = await OpenAsync(run, dark);
        await page.EvaluateExpressionAsync($$"""
            window.given = {{LineBesideMap}};
            window.plot = document.querySelector(".drawing");
            Burstbook.draw(plot, given).then(() => {})
            """);

        await page.EvaluateExpressionAsync("""
            plot.querySelector(".modebar [data-val=in]").click();
            Burstbook.draw(plot, given).then(() => {})
            """);

        Assert.Equal((double[])[0.25, 0.75], await page.EvaluateExpressionAsync<double[]>("plot.layout.xaxis.range"));
        string afterwards = await page.EvaluateExpressionAsync<string>("JSON.stringify(given)");
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(LineBesideMap), JsonNode.Parse(afterwards)), afterwards);
    }

    [Theory]
    [InlineData("""{"mode": "markers", "marker": {"color": "#0072b2", "size": 2}}""")]
    [InlineData("""{"type": "bar", "orientation": "h", "width": 0.5, "offset": -0.25, "marker": {"color": "#0072b2"}}""")]
    public async Task Thousands_of_marks_are_one_path_that_follows_a_zoom(string style)
    {
        const string Marks = "document.querySelector('path.dense').getAttribute('d').split('M').slice(1)";
        int[] places = [.. Enumerable.Range(0, 2000)];
        var trace = JsonNode.Parse(style)!;
        bool isRaster = trace["type"] is not null;
        trace[isRaster ? "base" : "x"] = JsonSerializer.SerializeToNode(places);
        trace["x"] ??= JsonSerializer.SerializeToNode(places.Select(_ => 0.1));
        trace["y"] = JsonSerializer.SerializeToNode(places.Select(place => place % 7));
        trace["showlegend"] = false;
        using var run = RunWith(new JsonObject { ["data"] = new JsonArray(trace) });
        await using var page = await OpenAsync(run, dark: false);

        Assert.InRange(await page.CountAsync(".drawing .point"), 0, 1);
        Assert.Equal(places.Length, await page.EvaluateExpressionAsync<int>($"{Marks}.length"));

        await page.EvaluateExpressionAsync(
            "Plotly.relayout(document.querySelector('.drawing'), {'xaxis.range': [9.5, 12.5]}).then(() => {})");
        double width = await page.EvaluateExpressionAsync<double>("document.querySelector('.nsewdrag').width.baseVal.value");
        double[] lefts = await page.EvaluateExpressionAsync<double[]>($"{Marks}.map(parseFloat)");
        Assert.Equal([1, 3, 5], lefts.Select(left => Math.Round(6 * left / width, 2)));

        await page.EvaluateExpressionAsync(
            "Burstbook.draw(document.querySelector('.drawing'), {data: [{y: [1, 2]}], layout: {}}).then(() => {})");
        Assert.Equal(0, await page.CountAsync("path.dense"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task A_line_in_hundreds_of_pieces_is_one_path_with_its_gaps_until_it_is_printed()
    {
        int?[] values = [.. Enumerable.Range(0, 1800).Select(index => index % 3 == 2 ? null : (int?)index)];
        var trace = new { mode = "lines", x = values, y = values, line = new { color = "#0072b2" }, showlegend = false };
        using var run = RunWith(JsonSerializer.SerializeToNode(new { data = new[] { trace } }));
        await using var page = await OpenAsync(run, dark: false);

        string outline = await page.EvaluateExpressionAsync<string>("document.querySelector('path.dense').getAttribute('d')");
        Assert.Equal(string.Concat(Enumerable.Repeat("ML", 600)), string.Concat(outline.Where(char.IsLetter)));
        Assert.Equal(0, await page.CountAsync(".js-line"));

        await page.EvaluateExpressionAsync("Burstbook.readyToPrint()");
        Assert.Equal((0, 600), (await page.CountAsync("path.dense"), await page.CountAsync(".js-line")));
    }

    private static SampleRun RunWith(JsonNode? plotly) =>
        new(("notebooks/plain", [Code("a", "Draw();", Shown(Chart(1) with { Plotly = plotly!.AsObject() }))]));

    private async Task<IPage> OpenAsync(SampleRun run, bool dark)
    {
        var page = await site.OpenAsync(run, "notebooks/plain.html", dark: dark);
        await page.WaitForSelectorAsync(".drawn");
        return page;
    }
}
