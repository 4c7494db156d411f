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
}
