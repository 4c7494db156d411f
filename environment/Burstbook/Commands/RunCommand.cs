using System.CommandLine;
using System.Globalization;
using Burstbook.Cluster;
using Burstbook.Messages;
using Burstbook.Runs;
using Burstbook.Terminal;

namespace Burstbook.Commands;

/// <summary><c>burstbook run</c>.</summary>
internal static class RunCommand
{
    public static Command Create()
    {
        Argument<string[]> paths = new("NOTEBOOK|FOLDER") { Description = "What to run. [default: notebooks]" };
        Option<bool> changed = new("--changed")
        {
            Description = "Run only the notebooks that have changed or failed since the last run in DIR, and keep the rest.",
        };
        Option<bool> resume = new("--resume") { Description = "Use the chunks of sweeps that earlier runs saved in DIR." };
        Option<bool> adopt = new("--adopt")
        {
            Description = "With --resume, take over the chunks that version 0.1.0 saved, if samples of them agree.",
        };
        Option<string?> shard = new("--shard") { HelpName = "I/N", Description = "Compute only share I of N of a sweep." };
        var sweep = RunOptions.Sweep();

        RunOptions options = new();
        Command command = new("run", "Run notebooks, check their claims, and write the report and the site.") { paths };
        options.AddTo(command, changed, resume, adopt, shard, sweep);

        command.SetAction((parsed, cancellation) =>
        {
            var plan = options.Plan(parsed, parsed.GetValue(paths) ?? []) with
            {
                OnlyChanged = parsed.GetValue(changed),
                Resume = parsed.GetValue(resume),
                Adopt = parsed.GetValue(adopt),
            };
            return StartAsync(plan, parsed.GetValue(shard), parsed.GetValue(sweep), cancellation);
        });
        return command;
    }

    /// <summary>Refuses options that do not go together, and then does the whole run or one shard.</summary>
    private static async Task<int> StartAsync(RunPlan plan, string? share, string? sweep, CancellationToken cancellation)
    {
        if (plan.Adopt && !plan.Resume)
            throw new InputException("--adopt needs --resume.");
        if (plan.OnlyChanged && (plan.Adopt || share is not null))
            throw new InputException("--changed does not go with --shard or --adopt, which need their notebooks to run.");
        if (share is not null)
            return await ShardRun.RunAndTellAsync(plan, Order(share, sweep), cancellation);
        if (sweep is not null && !plan.Resume)
            throw new InputException("--sweep picks the sweep for --shard, which is missing.");
        return await RunAsync(plan, cancellation);
    }

    private static async Task<int> RunAsync(RunPlan plan, CancellationToken cancellation)
    {
        if (plan.Resume)
            LegacyChunkNotice.Before(plan.Checkpoints, plan.Adopt, Console.Out);
        var run = await ForegroundRun.RunAsync(plan, cancellation);
        if (plan.Adopt)
            LegacyChunkNotice.After(plan.Checkpoints, Console.Out);
        return Summary.Conclude(run);
    }

    private static ShardOrder Order(string share, string? sweep)
    {
        int[] numbers = [.. share.Split('/').Select(Whole)];
        if (numbers is not [int number, int count] || number < 1 || number > count)
            throw new InputException($"--shard must be I/N with I from 1 to N, such as 3/8, but is \"{share}\".");
        return new(number, count, sweep);
    }

    private static int Whole(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;
}
