using System.CommandLine;
using Burstbook.Cluster;

namespace Burstbook.Commands;

/// <summary><c>burstbook slurm</c>.</summary>
internal static class SlurmCommand
{
    public static Command Create()
    {
        Argument<string> notebook = new("NOTEBOOK") { Description = "The notebook that has the sweep." };
        Argument<string[]> sbatch = new("SBATCH-OPTION") { Description = "After --, options for sbatch, such as --time=60." };
        var sweep = RunOptions.Sweep();
        var shards = RunOptions.Count("--shards", "The number of tasks in the array.");
        var atOnce = RunOptions.Count("--at-once", "The most tasks that may run at one time.");
        Option<bool> noWait = new("--no-wait") { Description = "Return once the job is in the queue." };
        Option<bool> adopt = new("--adopt")
        {
            Description = "Let each task take over its chunks that version 0.1.0 saved, if samples of them agree.",
        };
        shards.Required = true;

        RunOptions options = new();
        Command command = new("slurm", "Compute a notebook's named sweep as a Slurm job array, and run the notebook from it.")
        {
            notebook, sbatch, sweep, shards, atOnce, noWait, adopt,
        };
        options.AddTo(command);

        command.SetAction((parsed, cancellation) =>
        {
            var plan = options.Plan(parsed, [parsed.GetRequiredValue(notebook)]) with { Adopt = parsed.GetValue(adopt) };
            return new SlurmSweep(plan, parsed.GetValue(sweep), parsed.GetValue(shards)!.Value, parsed.GetValue(sbatch) ?? [])
            {
                AtOnce = parsed.GetValue(atOnce),
                Wait = !parsed.GetValue(noWait),
            }.RunAsync(cancellation);
        });
        return command;
    }
}
