using Burstbook.Documents;

namespace Burstbook.Runs;

/// <summary>A notebook that need not run, with the record and the executed copy from the run that it is taken from.</summary>
internal sealed record ReusedNotebook(NotebookRecord Record, Notebook Copy);

/// <summary>The notebooks of a run in reading order, and which of them it takes from the last run.</summary>
internal sealed record Selection(IReadOnlyList<NotebookFile> Files)
{
    /// <summary>By the notebook's full path.</summary>
    public IReadOnlyDictionary<string, ReusedNotebook> Reused { get; init; } = new Dictionary<string, ReusedNotebook>();

    /// <summary>Under --changed, why each of the others has to run.</summary>
    public IReadOnlyList<(NotebookFile File, string Reason)> Stale { get; init; } = [];

    /// <summary>Notebooks of the last run that cannot be reused, and were not asked for.</summary>
    public IReadOnlyList<(NotebookFile File, string Reason)> LeftOut { get; init; } = [];

    public IReadOnlyList<NotebookFile> ToRun => [.. Files.Where(file => !Reused.ContainsKey(file.FullPath))];

    /// <exception cref="InputException">A notebook is unusable.</exception>
    public static Selection For(RunPlan plan)
    {
        var named = NotebookFile.Load(plan.Paths);
        if (!plan.OnlyChanged)
            return new(named);

        // To name some notebooks is to say which may run. The rest of the last run stays, as far as it still holds.
        LastRun last = new(plan.Out, plan.Settings);
        NotebookFile[] others = plan.Paths is [] ? [] : [.. last.Besides(named)];
        var reasons = named.Concat(others).AsParallel().ToDictionary(file => file.FullPath, last.ReasonToRun);
        var files = NotebookFile.Merge(named, [.. others.Where(file => reasons[file.FullPath] is null)]);
        return new(files)
        {
            Reused = files.AsParallel().Where(file => reasons[file.FullPath] is null)
                .ToDictionary(file => file.FullPath, last.Take),
            Stale = WithReasons(named),
            LeftOut = WithReasons(others),
        };

        (NotebookFile, string)[] WithReasons(IEnumerable<NotebookFile> some) =>
            [.. some.Where(file => reasons[file.FullPath] is not null).Select(file => (file, reasons[file.FullPath]!))];
    }
}
