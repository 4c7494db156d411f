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
        command.SetAction(async (given, cancellation) =>
        {
            string[] named = given.GetValue(paths) ?? [];
            Refresher refresher = new([.. NotebookFile.Load(named).Select(file => file.Source)], Console.Out);
            if (given.GetValue(check))
            {
                return given.GetValue(from) is null
                    ? refresher.Check()
                    : throw new InputException("--check looks at the notebooks alone, and does not go with --from.");
            }

            if (given.GetValue(from) is { } folder)
                return await RefreshAsync(refresher, FinishedRun.Load(folder), given.GetValue(browser), cancellation);

            // A missing browser is better learnt of before minutes of computing than after.
            string executable = Chromium.Resolve(given.GetValue(browser));
            var run = await ForegroundRun.RunAsync(new RunPlan { Paths = named }, cancellation);
            Summary.Write(run, Console.Out);
            if (!run.Report.PassedButForDrift())
                return ExitCode.Failed;
            return await RefreshAsync(refresher, run, executable, cancellation);
        });
        return command;
    }

    /// <summary>Starts the browser only if a chart has changed.</summary>
    private static async Task<int> RefreshAsync(
        Refresher refresher, FinishedRun run, string? named, CancellationToken cancellation)
    {
        IBrowser? browser = null;
        ChartRenderer? renderer = null;
        try
        {
            return await refresher.RefreshAsync(run, new StillOutputs(async figure =>
            {
                renderer ??= await ChartRenderer.OpenAsync(browser = await Chromium.LaunchAsync(named));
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
}
