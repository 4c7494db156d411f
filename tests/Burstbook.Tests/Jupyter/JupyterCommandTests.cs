using System.Collections.Concurrent;
using Burstbook.Export;
using Burstbook.Tests.Site;
using Burstbook.Tests.Support;
using PuppeteerSharp;

namespace Burstbook.Tests.Jupyter;

public class JupyterCommandTests
{
    private static readonly string[] Cells =
    [
        SmallCollection.Import,
        """
        var paper = Paper.Open("demo");
        var network = Network.Pair(new RulkovMap(6, 0.1), new GapJunction(0.01));
        var pair = new Experiment(network, Settings.Scale(5000, quick: 500));
        var (line, dots) = (Plot.Axes("x", "y").Line([0, 1], [0, 1]), Plot.Axes("x", "y").Points([0, 1, 2], [2, 1, 0]));
        paper.Figure(1, Plot.Slider("g_c", [0, 1], g => Plot.Row(
            Plot.Trace(pair.Record()), g == 0 ? line : dots.Text(1, 1, "moved"))));
        paper.Check("first", 1);
        paper.Check("second", 2);
        """,
        """Table.Of(["κ_g"], [new Estimate(0.41, 0.02)])""",
        """
        var stop = new System.Threading.CancellationTokenSource();
        var watch = new System.Threading.Timer(_ => { if (System.IO.File.Exists("../../stop")) stop.Cancel(); }, null, 0, 50);
        var sweep = Sweep.Over(Axis.Of("g", 1));
        var stoppable = sweep.With(EngineOptions.Default with { Cancellation = stop.Token });
        try { stoppable.Run(_ => pair with { Duration = 1e12 }, Measure.Correlation()); } catch (OperationCanceledException) { }
        sweep.Run(_ => pair, Measure.Correlation())
        """,
    ];

    [Fact]
    public async Task Outside_a_collection_it_says_so()
    {
        using Workspace space = new();
        var ending = await space.RunAsync("jupyter");

        Assert.Equal(ExitCode.BadInput, ending.ExitCode);
        Assert.Contains("kernel.json in or above", ending.Error);
    }

    [Fact]
    public async Task A_live_notebook_shows_charts_tables_and_progress_with_no_network()
    {
        SmallCollection.SkipWithout("jupyter-notebook");
        SiteInBrowser.SkipWithoutBrowser();
        using var space = SmallCollection.Create();
        string notebook = space.WriteDemo(Cells);
        await using var server = await JupyterServer.StartAsync(space);
        await using var browser = await Chromium.LaunchAsync();
        var page = await JupyterServer.NewPageAsync(browser);
        ConcurrentQueue<string> requests = new();
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        await page.GoToAsync(server.Url($"notebooks/{notebook}"));
        Assert.SkipWhen(await page.QuerySelectorAsync("#jupyter-config-data") is not null, "It needs the classic notebook.");

        await ReadFiguresAsync(page);
        await WatchSweepAsync(page, space);
        Assert.Contains(requests, url => url.Contains("/kernelspecs/.net-csharp/plotly", StringComparison.Ordinal));
        Assert.All(requests, url => Assert.Matches(@"^(data:|http://127\.0\.0\.1:)", url));
        int saved = await page.EvaluateExpressionAsync<int>("JSON.stringify(Jupyter.notebook.toJSON()).length");
        Assert.InRange(saved, 1, 200_000);
    }

    private static async Task ReadFiguresAsync(IPage page)
    {
        await page.WaitForExpressionAsync("window.Jupyter?.notebook?.kernel?.info_reply?.implementation");
        await page.EvaluateExpressionAsync("Jupyter.notebook.execute_cells([0, 1, 2])");
        await page.WaitForSelectorAsync(".bb-table, .output_error");
        Assert.Empty(await TextsAsync(page, ".output_error"));
        await page.WaitForSelectorAsync(".bb-chart .slider-container");

        Assert.Equal(3, (await TextsAsync(page, ".bb-chart .scatterlayer .js-line[d*='L']")).Length);
        Assert.StartsWith("Fig. 1. Costs $1 or $2. Quick run", (await TextsAsync(page, "figcaption"))[0].Replace("  ", " "));
        Assert.Equal(["✓ reproduced", "✓ reproduced"], await TextsAsync(page, ".bb-verdict"));
        Assert.Single(await TextsAsync(page, ".bb-claims"));
        Assert.Equal(["0.410 ± 0.020"], await TextsAsync(page, ".bb-table td"));

        var rail = await (await page.QuerySelectorAsync(".slider-rail-touch-rect")).BoundingBoxAsync();
        await page.Mouse.ClickAsync(rail.X + rail.Width - 5, rail.Y + 10);
        await page.WaitForExpressionAsync("document.querySelector('.bb-chart .infolayer').textContent.includes('moved')");
        Assert.Equal(3, (await TextsAsync(page, ".bb-chart .x2y2 .point")).Length);
    }

    private static async Task WatchSweepAsync(IPage page, Workspace space)
    {
        await page.EvaluateExpressionAsync("Jupyter.notebook.execute_cells([3])");
        await page.WaitForSelectorAsync(".output progress, .output_error");
        Assert.Empty(await TextsAsync(page, ".output_error"));

        space.Write("stop", "");
        await page.WaitForExpressionAsync("document.querySelectorAll('.bb-table, .output_error').length > 1");
        Assert.Empty(await TextsAsync(page, ".output progress, .output_error"));
    }

    private static Task<string[]> TextsAsync(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("s => [...document.querySelectorAll(s)].map(e => e.textContent)", selector);
}
