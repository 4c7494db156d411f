using System.Globalization;
using Burstbook.Execution;
using Burstbook.Messages;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>What to run, how, and where the results go.</summary>
internal sealed record RunPlan
{
    /// <summary>Notebooks and folders of notebooks; none means the folder "notebooks".</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>Its threads are for the whole run, and are shared among the notebooks that run side by side.</summary>
    public RunSettings Settings { get; init; } = new();

    /// <summary>The longest that one cell may take; null for no limit.</summary>
    public TimeSpan? Timeout { get; init; }

    public string Out { get; init; } = FinishedRun.DefaultFolder;

    /// <summary>Whether notebooks whose inputs are as they were keep the outputs of the last run.</summary>
    public bool OnlyChanged { get; init; }

    /// <summary>Whether sweeps use the chunks that earlier runs saved.</summary>
    public bool Resume { get; init; }

    /// <summary>Whether they first take over the chunks of version 0.1.0 that prove to be theirs.</summary>
    public bool Adopt { get; init; }

    public string Checkpoints => Path.GetFullPath(Path.Combine(Out, CheckpointFolder.Name));

    public SweepOrders Sweeps => new(Checkpoints, Resume, Adopt, Shard: null);

    /// <summary>A place for notebooks that have so many of the run's threads.</summary>
    public WorkerSlot SlotWith(int? threads)
    {
        Dictionary<string, string> variables = new((Settings with { Threads = threads, Csv = true }).ToEnvironment());
        // The limit then also holds for a cell's own Parallel.For.
        if (threads is { } limit && limit < Environment.ProcessorCount)
            variables["DOTNET_PROCESSOR_COUNT"] = limit.ToString(CultureInfo.InvariantCulture);
        return new(variables);
    }
}
