using System.Text.Json.Nodes;
using Burstbook.Export;
using Burstbook.Tests.Site;
using Bursting.Notebooks.Display;
using Bursting.Sweeps;
using PuppeteerSharp;
using Point = Bursting.Sweeps.Point;

namespace Burstbook.Tests.Live;

/// <summary>A blank page with the script of live figures, in Chromium and in Firefox. Each starts on demand.</summary>
public sealed class LiveBrowsers : IAsyncDisposable
{
    private readonly Dictionary<string, (IBrowser Browser, IPage Page)> open = [];

    public async Task<IPage> PageAsync(string name)
    {
        if (open.TryGetValue(name, out var known))
            return known.Page;

        var browser = await LaunchAsync(name);
        var page = await browser.NewPageAsync();
        open[name] = (browser, page);
        await page.EvaluateExpressionAsync($"{LiveScript.Script} 0");
        return page;
    }

    /// <summary>The signals as the page computes them at a point; null if it finds that they diverge.</summary>
    public async Task<double[][]?> ComputeAsync(
        string browser, Sliders sliders, JsonObject model, Point point, int start = 0, bool inSoftware = false)
    {
        var stops = sliders.Axes.Select(axis => axis.Values.ToList().IndexOf(point[axis]));
        string packed = await (await PageAsync(browser)).EvaluateExpressionAsync<string>($$"""
            BurstbookLive.computeSignals(
              {{model.ToJsonString()}}, [{{string.Join(',', stops)}}],
              { start: {{start}}, fused: {{(inSoftware ? "false" : "null")}} })
              .then(({ signals }) => signals?.map(list => new Uint8Array(Float64Array.from(list).buffer).toHex()))
              .then(lists => lists?.join() ?? "diverged")
            """);
        return packed == "diverged" ? null : [.. packed.Split(',').Select(Doubles)];
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var (browser, _) in open.Values)
            await browser.DisposeAsync();
    }

    private static double[] Doubles(string hex) => [.. Convert.FromHexString(hex).Chunk(8).Select(b => BitConverter.ToDouble(b))];

    private static Task<IBrowser> LaunchAsync(string name)
    {
        if (name == "Chromium")
        {
            SiteInBrowser.SkipWithoutBrowser();
            return Chromium.LaunchAsync();
        }

        string? firefox = Chromium.Search(["firefox-esr"], Environment.GetEnvironmentVariable("PATH"));
        Assert.SkipWhen(firefox is null, "firefox-esr is not installed.");
        return Puppeteer.LaunchAsync(new()
        {
            Browser = SupportedBrowser.Firefox,
            ExecutablePath = firefox,
            Timeout = 300_000,
            ProtocolTimeout = 300_000,
            ExtraPrefsFirefox = new() { ["network.dns.disabled"] = true },
        });
    }
}
