using Burstbook.Tests.Site;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Notebooks.Plots;
using Bursting.Simulation;
using Bursting.Sweeps;
using PuppeteerSharp;
using Point = Bursting.Sweeps.Point;

namespace Burstbook.Tests.Live;

/// <summary>A reader at the live figures of a site, from disk with no network.</summary>
public sealed class LiveReadingTests(SiteInBrowser site) : IClassFixture<SiteInBrowser>, IDisposable
{
    private const string Notebook = "notebooks/01-sample/01-live", Page = $"{Notebook}.html";
    private const string Map = "#fig2 .drawing", View = "#fig2 .bb-live-view";
    private const string Moved = "#fig1 .bb-live-cover:not([hidden]) > div";

    private static readonly Axis Sigma = Axis.Range("σ", -1.6, -0.8, 0.1), G = Axis.Of("g_c", 0, 0.05, 0.1, 4);

    /// <summary>The longer run would take hours.</summary>
    private static readonly Axis Wait = Axis.Of($"wait {SampleRun.Hostile}", 100, 1e12);

    private readonly SampleRun run = new(
        (Notebook, [Cell(1, Plot.Column(Voltages(-1.2), Voltages(-1))), Cell(2, Correlations())]));

    [Fact]
    public async Task The_keyboard_moves_one_panel_and_a_reset_brings_back_the_stored_figure()
    {
        await using var page = await OpenAsync("fig1");
        string stored = await DrawnAsync(page);

        await page.FocusAsync("#fig1 input[type=range]");
        await AwaitingDrawAsync(page, () => page.Keyboard.PressAsync("ArrowRight"));

        Assert.Equal(Pair(sigma: -1.1, g: 0.05).Record().Voltage(), await HeightsAsync(page, Moved, "y"));
        Assert.Equal(2, await page.EvaluateExpressionAsync<int>($"{Seen(".scatterlayer .js-line[d*=L]")}.length"));
        Assert.Contains("verdicts below belong to the paper's values", await NoticeAsync(page, "fig1"));
        Assert.Equal(["at −1.1"], await LabelsAsync(page, "at "));
        Assert.Equal(["kept", "kept"], await LabelsAsync(page, "kept"));
        Assert.Single(await LabelsAsync(page, "only here"));
        Assert.Single(await LabelsAsync(page, "σ = −1.1, g"));

        await AwaitingDrawAsync(page, () => ClickButtonAsync(page, "fig1", "Reset"));
        Assert.Equal(stored, await DrawnAsync(page));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task The_address_holds_the_panel_the_values_and_the_start()
    {
        await using var page = await OpenAsync("fig1");
        await page.ClickAsync("#fig1 .bb-live-choices label:last-child");
        await AwaitingDrawAsync(page, () => TypeAsync(page, "fig1", slider: 1, "0,09"));
        await AwaitingDrawAsync(page, () => ClickButtonAsync(page, "fig1", "Another start"));
        await page.WaitForExpressionAsync("location.search.includes('start=1')");

        await page.ReloadAsync();
        await page.WaitForExpressionAsync("document.querySelector('#fig1 .bb-live')?.figure?.chosen.result");

        Assert.Equal(Pair(sigma: -1, g: 0.1).Record(trial: 1).Voltage(), await HeightsAsync(page, Moved, "y2"));
    }

    [Fact]
    public async Task A_link_to_a_value_that_no_slider_has_says_so()
    {
        await using var page = await OpenAsync("fig1");
        await page.GoToAsync($"{page.Url.Split('#')[0]}?fig1.1.σ=7#fig1");
        await page.WaitForExpressionAsync("document.querySelector('#fig1 .bb-live')?.figure?.chosen.result");
        Assert.Contains("asks for σ = 7", await NoticeAsync(page, "fig1"));
    }

    [Theory]
    [InlineData(1400)]
    [InlineData(390)]
    public async Task A_click_on_a_map_shows_the_run_behind_that_point(int width)
    {
        await using var page = await OpenAsync("fig2", width);
        var area = await (await page.QuerySelectorAsync($"{Map} .nsewdrag")).BoundingBoxAsync();

        // The last of nine columns, and the lower of two rows.
        await AwaitingDrawAsync(page, () => page.Mouse.ClickAsync(area.X + area.Width * 0.95m, area.Y + area.Height * 0.8m));

        var swept = Sweep.At(Point.Empty.With(Sigma, -0.8).With(G, 0)).Run(Pair, Measure.Trace()).Values[0];
        Assert.Equal(swept.Voltage(), await HeightsAsync(page, View, "y"));
        Assert.NotNull(await page.QuerySelectorAsync($"{Map} .bb-live-ring"));
        Assert.Contains("the run behind the marked point", await NoticeAsync(page, "fig2"));
        Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task A_long_run_shows_progress_and_gives_way_and_one_that_diverges_says_so()
    {
        await using var page = await OpenAsync("fig1");
        await TypeAsync(page, "fig1", slider: 2, "1e12");
        await page.WaitForSelectorAsync("#fig1 progress:not([hidden])");

        await AwaitingDrawAsync(page, () => TypeAsync(page, "fig1", slider: 1, "4"));

        Assert.Contains("diverges", await NoticeAsync(page, "fig1"));
        Assert.Empty(await HeightsAsync(page, Moved, "y"));
        Assert.Null(await page.EvaluateExpressionAsync<int?>("window.ran"));
    }

    [Fact]
    public async Task A_moved_figure_prints_as_it_opened()
    {
        await using var page = await OpenAsync("fig1");
        string opening = await TextsAsync(page);
        await AwaitingDrawAsync(page, () => TypeAsync(page, "fig1", slider: 0, "-0.9"));

        await page.EvaluateExpressionAsync("dispatchEvent(new Event('beforeprint'))");
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);

        Assert.Equal(opening, await TextsAsync(page));
        Assert.False(await page.EvaluateExpressionAsync<bool>("document.querySelector('.bb-live').checkVisibility()"));
    }

    public void Dispose() => run.Dispose();

    /// <summary>It is short enough that the page draws every sample.</summary>
    private static Experiment Pair(double sigma, double g, double wait = 100) =>
        new(Network.Pair(new ChaoticRulkovMap(sigma), new GapJunction(g)), duration: 100, transient: wait);

    private static Experiment Pair(Point p) => Pair(p[Sigma], p[G]);

    private static Panel Voltages(double sigma)
    {
        var sliders = Sliders.At((Sigma, sigma), (G, 0.05), (Wait, 100));
        var run = sliders.Record(p => Pair(p[Sigma], p[G], p[Wait]));
        var panel = Plot.Axes("n", "x").HLine(0, "kept").Keep().Line(run.Time, run.Voltage(), "x").Text(50, -1, "only here");
        return sigma == -1 ? panel : panel.Title("first").Follow(sliders, [Sigma], Level);

        static Panel Level(Point p) => Plot.Axes("", "").HLine(p[Sigma], FormattableString.Invariant($"at −{-p[Sigma]}"));
    }

    private static Panel Correlations()
    {
        var g = Axis.Of(G.Name, 0, 0.1);
        var sweep = Sweep.Over(Sigma, g).Run(Pair, Measure.Correlation());
        var behind = Sliders.At((Sigma, -1.2), (g, 0.1)).Record(Pair, asTrialOf: sweep.Axes);
        return Plot.Axes("σ", "g_c").Heatmap(sweep, Sigma, g, "C").OnClick(Plot.Trace(behind), x: Sigma, y: g);
    }

    private static Burstbook.Documents.Cell Cell(int number, Plot plot) => SampleRun.Code(
        $"cell{number}", "Draw();", SampleRun.Shown(plot.ToOutput(new($"sample/fig{number}", $"Fig. {number}", "A figure"))));

    private static async Task AwaitingDrawAsync(IPage page, Func<Task> action)
    {
        await page.EvaluateExpressionAsync(
            "window.isDrawn = false; addEventListener('bb-live-drawn', () => { isDrawn = true; }, { once: true })");
        await action();
        await page.WaitForExpressionAsync("isDrawn");
    }

    private static async Task TypeAsync(IPage page, string figure, int slider, string text)
    {
        var boxes = await page.QuerySelectorAllAsync($"#{figure} .bb-live-slider:not([hidden]) input[type=text]");
        await boxes[slider].EvaluateFunctionAsync("box => box.select()");
        await boxes[slider].TypeAsync(text);
        await page.Keyboard.PressAsync("Enter");
    }

    private static Task ClickButtonAsync(IPage page, string figure, string text) => page.EvaluateExpressionAsync(
        $"[...document.querySelectorAll('#{figure} button')].find(button => button.textContent === '{text}').click()");

    private static Task<string> NoticeAsync(IPage page, string figure) =>
        page.EvaluateExpressionAsync<string>($"document.querySelector('#{figure} .bb-live-notice').textContent");

    /// <summary>A script for the elements of the first figure's charts that nothing hides.</summary>
    private static string Seen(string selector) =>
        $"[...document.querySelectorAll('#fig1 .chart {selector}')].filter(it => it.getBoundingClientRect().width > 0)";

    private static Task<string> DrawnAsync(IPage page) =>
        page.EvaluateExpressionAsync<string>($"{Seen(":is(.js-line, text)")}.map(it => it.outerHTML).join()");

    private static Task<string> TextsAsync(IPage page) =>
        page.EvaluateExpressionAsync<string>($"{Seen(".annotation text")}.map(it => it.textContent).sort().join()");

    /// <summary>Of the first line on a y axis.</summary>
    private static Task<double[]> HeightsAsync(IPage page, string chart, string axis) => page.EvaluateExpressionAsync<double[]>(
        $"document.querySelector('{chart}').data.find(trace => trace.yaxis === '{axis}' && trace.line && !trace.showlegend).y");

    private static Task<string[]> LabelsAsync(IPage page, string beginning) => page.EvaluateExpressionAsync<string[]>(
        $"{Seen("text")}.map(it => it.textContent).filter(it => it.startsWith('{beginning}'))");

    private async Task<IPage> OpenAsync(string figure, int width = 1400)
    {
        var page = await site.OpenAsync(run, Page, width);
        await page.EvaluateExpressionAsync($"document.getElementById('{figure}').scrollIntoView({{ block: 'center' }})");
        await page.WaitForSelectorAsync($"#{figure} .chart.drawn");
        return page;
    }
}
