using System.Diagnostics;
using System.Text.RegularExpressions;
using Burstbook.Tests.Support;
using PuppeteerSharp;

namespace Burstbook.Tests.Jupyter;

/// <summary><c>burstbook jupyter --quick</c>, running in a workspace.</summary>
internal sealed partial class JupyterServer(Process process, string address, string token) : IAsyncDisposable
{
    /// <summary>Reads the server's log up to its address, and keeps draining it so that the server never blocks.</summary>
    public static async Task<JupyterServer> StartAsync(Workspace space, params string[] options)
    {
        string token = space.Variables["JUPYTER_TOKEN"] = Guid.NewGuid().ToString("N");
        var process = space.Start(["jupyter", "--quick", .. options, "--", "--no-browser", "--allow-root"]);
        _ = process.StandardOutput.ReadToEndAsync();
        List<string> log = [];
        while (await process.StandardError.ReadLineAsync() is { } line)
        {
            log.Add(line);
            if (Loopback().Match(line) is not { Success: true } address)
                continue;
            _ = process.StandardError.ReadToEndAsync();
            return new(process, address.Value, token);
        }
        throw new InvalidOperationException($"Jupyter did not start:\n{string.Join('\n', log)}");
    }

    public static async Task<IPage> NewPageAsync(IBrowser browser)
    {
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 300_000;
        await page.SetViewportAsync(new() { Width = 1200, Height = 1400 });
        return page;
    }

    public string Url(string path) => $"{address}{path}?token={token}";

    public async ValueTask DisposeAsync()
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync(CancellationToken.None);
        process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex Loopback();
}
