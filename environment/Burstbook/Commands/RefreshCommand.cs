using System.CommandLine;
using Burstbook.Export;
using Burstbook.Export.Refresh;
using Burstbook.Runs;
using Burstbook.Terminal;
using PuppeteerSharp;

namespace Burstbook.Commands;

/// <summary>
/// <c>burstbook refresh</c>: stores paper-scale outputs in the notebooks, for those who read them without running them.
/// </summary>
internal static class RefreshCommand
{
    public static Command Create()
    {
        Argument<string[]> paths = new("NOTEBOOK|FOLDER") { Description = "What to refresh. [default: notebooks]" };
        Option<string> from = new("--from")
        {
            Description = "Take the outputs from a finished paper-scale run, and compute nothing.",
            HelpName = "RUN",
        };
        Option<bool> check = new("--check")
        {
            Description = "Change nothing; fail if a notebook's code is newer than its outputs or the notebooks are too large.",
        };
        var browser = ExportCommand.BrowserOption();

        Command command = new("refresh", "Store paper-scale outputs in the notebooks, with a picture for each chart.")
        {
            paths, from, check, browser,
        };
        command.SetAction((given, cancellation) =>
        {
            RefreshOrder order = new(given.GetValue(paths) ?? [], given.GetValue(from), given.GetValue(browser));
            return given.GetValue(check) ? Task.FromResult(Check(order)) : RefreshAsync(order, cancellation);
        });
        return command;
    }

    private static Refresher RefresherFor(RefreshOrder order) =>
        new([.. NotebookFile.Load(order.Paths).Select(file => file.Source)], Console.Out);

    private static int Check(RefreshOrder order)
    {
        var refresher = RefresherFor(order);
        if (order.From is not null)
            throw new InputException("--check looks at the notebooks alone, and does not go with --from.");
        return refresher.Check();
    }

    private static async Task<int> RefreshAsync(RefreshOrder order, CancellationToken cancellation)
    {
        var refresher = RefresherFor(order);
        if (order.From is not null)
            return await StoreAsync(refresher, FinishedRun.Load(order.From), order.Browser, cancellation);

        // A missing browser is better learnt of before minutes of computing than after.
        string executable = Chromium.Resolve(order.Browser);
        var run = await ForegroundRun.RunAsync(new RunPlan { Paths = order.Paths }, cancellation);
        Summary.Write(run, Console.Out);
        if (!run.Report.PassedButForDrift())
            return ExitCode.Failed;
        return await StoreAsync(refresher, run, executable, cancellation);
    }

    /// <summary>Starts the browser only if a chart has changed.</summary>
    private static async Task<int> StoreAsync(Refresher refresher, FinishedRun run, string? named, CancellationToken cancellation)
    {
        IBrowser? browser = null;
        ChartRenderer? renderer = null;
        try
        {
            return await refresher.RefreshAsync(run, new StillOutputs(async figure =>
            {
                browser ??= await Chromium.LaunchAsync(named);
                renderer ??= await ChartRenderer.OpenAsync(browser);
                Console.WriteLine($"Drawing {figure.Name}");
                return await renderer.SmallPngAsync(figure).WaitAsync(cancellation);
            }));
        }
        finally
        {
            if (browser is not null)
                await browser.DisposeAsync();
        }
    }

    /// <summary>The notebooks, and the run and the browser if they were named.</summary>
    private sealed record RefreshOrder(string[] Paths, string? From, string? Browser);
}
