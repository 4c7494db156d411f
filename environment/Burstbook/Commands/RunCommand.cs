using System.CommandLine;
using Burstbook.Runs;
using Burstbook.Terminal;

namespace Burstbook.Commands;

/// <summary><c>burstbook run</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        Argument<string[]> paths = new("NOTEBOOK|FOLDER") { Description = "What to run. [default: notebooks]" };
        RunOptions options = new();
        Command command = new("run", "Run notebooks, check their claims, and write the report and the site.") { paths };
        options.AddTo(command);

        command.SetAction(async (parsed, cancellation) =>
        {
            var run = await Runner.RunAsync(options.Plan(parsed, parsed.GetValue(paths) ?? []), cancellation);
            Summary.Write(run, Console.Out);
            return run.Report.Passed ? ExitCode.Passed : ExitCode.Failed;
        });
        return command;
    }
}
