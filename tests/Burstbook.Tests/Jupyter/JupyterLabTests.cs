using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Burstbook.Export;
using Burstbook.Tests.Site;
using Burstbook.Tests.Support;
using PuppeteerSharp;

namespace Burstbook.Tests.Jupyter;

/// <summary>A reader's session in the real JupyterLab that .ci/jupyterlab builds.</summary>
public class JupyterLabTests
{
    private const string Line = ".bb-chart .scatterlayer .js-line[d*='L']";
    private const string Panel = "[...lab.shell.widgets('main')].find(widget => widget.sessionContext)";

    private static readonly string[] Cells =
    [
        SmallCollection.Import,
        """
        var paper = Paper.Open("demo");
        var cell = new Experiment(Network.Of(new RulkovMap(6, 0.1)), 500);
        var sigma = Axis.Of("σ", 0.1, 0.3);
        var run = Sliders.At((sigma, 0.1)).Record(p => cell with { Network = Network.Of(new RulkovMap(6, p[sigma])) });
        paper.Figure(1, Plot.Trace(run));
        """,
        "(cell with { Duration = 1e12 }).Run(Measure.Extremes())",
        "",
    ];

    [Fact]
    public async Task A_reader_runs_interrupts_completes_asks_saves_and_reopens()
    {
        string? lab = Chromium.Search(["jupyter-lab"], Environment.GetEnvironmentVariable("PATH"));
        Assert.SkipUnless(File.Exists(Path.Join(Path.GetDirectoryName(lab), "bundle.mjs")), "It needs .ci/jupyterlab's bundle.");
        SiteInBrowser.SkipWithoutBrowser();
        using var space = SmallCollection.Create();
        string notebook = space.WriteDemo(Cells);
        await using var server = await JupyterServer.StartAsync(space, "--lab");
        await using var browser = await Chromium.LaunchAsync();
        var page = await JupyterServer.NewPageAsync(browser);
        ConcurrentQueue<string> requests = new();
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        await page.GoToAsync(server.Url("lab"));
        await page.WaitForExpressionAsync("!!window.lab");

        await OpenAsync(page, notebook);
        await RunAllAndInterruptAsync(page);
        await MoveSliderAsync(page);
        await CompleteAndAskAsync(page);
        await SaveAndReopenAsync(page, notebook);
        Assert.All(requests, url => Assert.Matches(@"^(data:|blob:|http://127\.0\.0\.1:)", url));

        await OpenAsPassedOnAsync(page, space, notebook);
    }

    private static async Task RunAllAndInterruptAsync(IPage page)
    {
        await page.EvaluateExpressionAsync("void lab.commands.execute('notebook:run-all-cells')");
        await page.WaitForSelectorAsync(Line);
        await page.WaitForSelectorAsync(".jp-OutputArea label progress");
        await CommandAsync(page, "notebook:interrupt-kernel");

        await WaitForTextAsync(page, ".jp-OutputArea", "Interrupted");
        await page.WaitForExpressionAsync("!document.querySelector('.jp-OutputArea label progress')");
    }

    private static async Task MoveSliderAsync(IPage page)
    {
        const string Path = $"document.querySelector(\"{Line}\").getAttribute('d')";
        await page.EvaluateExpressionAsync($"window.opening = {Path}");
        await page.FocusAsync(".bb-live input[type=range]");
        await page.Keyboard.PressAsync("ArrowUp");
        Assert.Equal("1", await page.EvaluateExpressionAsync<string>("document.activeElement.value"));

        await WaitForTextAsync(page, ".bb-live-notice", "Moved");
        await page.WaitForExpressionAsync($"document.querySelector('.bb-live-cover .js-line') && {Path} !== opening");
    }

    private static async Task CompleteAndAskAsync(IPage page)
    {
        await (await page.QuerySelectorAllAsync(".jp-Cell .cm-content"))[^1].ClickAsync();
        await page.Keyboard.TypeAsync("new Rulk");

        // JupyterLab waits only a second for completions, which a busy machine can exceed.
        for (int tries = 0; await page.QuerySelectorAsync(".jp-Completer-item") is null; tries++)
        {
            Assert.InRange(tries, 0, 100);
            await page.Keyboard.PressAsync("Tab");
            await Task.Delay(TimeSpan.FromSeconds(2), TestContext.Current.CancellationToken);
        }
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForExpressionAsync($"{Panel}.content.activeCell.model.sharedModel.source === 'new RulkovMap'");

        await page.Keyboard.DownAsync("Shift");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.UpAsync("Shift");
        await WaitForTextAsync(page, ".jp-Tooltip", "x(n+1) = f(x, y");
        await page.Keyboard.PressAsync("Escape");

        // The variables have survived the interrupt.
        await page.EvaluateExpressionAsync($"void ({Panel}.content.activeCell.model.sharedModel.source = 'cell.Duration + 1')");
        await CommandAsync(page, "notebook:run-cell");
        await WaitForTextAsync(page, ".jp-OutputArea-executeResult", "501");
    }

    private static async Task SaveAndReopenAsync(IPage page, string notebook)
    {
        await SaveAndCloseAsync(page);
        await OpenAsync(page, notebook);
        await page.WaitForSelectorAsync(Line);
        Assert.DoesNotContain("Trust Notebook", await VisibleTextAsync(page));
        await SaveAndCloseAsync(page);
    }

    // Any change to the file breaks the signature by which this machine trusts it.
    private static async Task OpenAsPassedOnAsync(IPage page, Workspace space, string notebook)
    {
        var copy = JsonNode.Parse(File.ReadAllText(space[notebook]))!;
        copy["metadata"]!["title"] = "Passed on";
        space.Write("notebooks/01-demo/copy.ipynb", copy.ToJsonString());
        await OpenAsync(page, "notebooks/01-demo/copy.ipynb");

        await WaitForTextAsync(page, ".jp-OutputArea", "Trust Notebook");
        Assert.Contains("A line.", await VisibleTextAsync(page));
        Assert.Null(await page.QuerySelectorAsync(Line));
    }

    private static async Task OpenAsync(IPage page, string path)
    {
        await page.EvaluateFunctionAsync("async path => void await lab.commands.execute('docmanager:open', { path })", path);
        await page.WaitForExpressionAsync($"{Panel}?.sessionContext.session?.kernel?.status === 'idle'");
        await (await page.WaitForSelectorAsync(".jp-Cell .jp-InputPrompt")).ClickAsync();
    }

    private static async Task SaveAndCloseAsync(IPage page)
    {
        await page.EvaluateExpressionAsync($"{Panel}.context.save()");
        await page.EvaluateExpressionAsync($"{Panel}.dispose()");
        await page.WaitForExpressionAsync("!document.querySelector('.jp-Notebook')");
    }

    private static Task CommandAsync(IPage page, string command) =>
        page.EvaluateFunctionAsync("async id => void await lab.commands.execute(id)", command);

    private static Task<IJSHandle> WaitForTextAsync(IPage page, string selector, string text) => page.WaitForFunctionAsync(
        "(selector, text) => [...document.querySelectorAll(selector)].some(node => node.textContent.includes(text))",
        selector,
        text);

    private static Task<string> VisibleTextAsync(IPage page) =>
        page.EvaluateExpressionAsync<string>("document.querySelector('.jp-Notebook').innerText");
}
