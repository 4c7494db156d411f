using System.Collections.Concurrent;
using Burstbook.Export;
using PuppeteerSharp;

namespace Burstbook.Tests.Site;

/// <summary>The sample site in one browser, which starts when a test first asks for a page.</summary>
public sealed class SiteInBrowser : IAsyncDisposable
{
    private IBrowser? browser;

    internal SampleRun Sample { get; } = SampleRun.OfPaper();

    /// <summary>Script errors, refused loads and requests for anything but local files, since the last page was opened.</summary>
    public ConcurrentQueue<string> Troubles { get; } = new();

    public static void SkipWithoutBrowser() =>
        Assert.SkipWhen(Chromium.Find() is null, "Neither Chromium nor Chrome is installed.");

    /// <summary>Opens a page of the site from disk, with the network switched off.</summary>
    public Task<IPage> OpenAsync(string path, int width = 1400) => OpenAsync(Sample, path, width);

    /// <summary>The same for another run's site, and for a system that prefers a dark theme.</summary>
    internal async Task<IPage> OpenAsync(SampleRun run, string path, int width = 1400, bool dark = false)
    {
        SkipWithoutBrowser();
        run.Read(path);
        Troubles.Clear();
        browser ??= await Chromium.LaunchAsync();
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = 120_000;
        page.PageError += (_, error) => Troubles.Enqueue(error.Message);
        page.Console += (_, line) => Note(line.Message.Type == ConsoleType.Error, line.Message.Text);
        page.Request += (_, sent) => Note(sent.Request.Url.Split(':')[0] is "http" or "https" or "ws" or "wss", sent.Request.Url);
        await page.SetOfflineModeAsync(true);
        await page.SetViewportAsync(new() { Width = width, Height = 800 });
        await page.PreferAsync(dark);
        await page.OpenFileAsync(Path.Combine(run.Site, path));
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        Sample.Dispose();
    }

    private void Note(bool trouble, string what)
    {
        if (trouble)
            Troubles.Enqueue(what);
    }
}
