using System.Collections.Concurrent;
using Burstbook.Execution;
using Burstbook.Runs;
using Spectre.Console;

namespace Burstbook.Terminal;

/// <summary>A bar for each running notebook, below a line for each finished one.</summary>
internal sealed class ProgressBars(int notebooks, ProgressContext context) : ProgressView(notebooks)
{
    private readonly ConcurrentDictionary<string, ProgressTask> bars = [];

    public static Task RunAsync(int notebooks, Func<ProgressView, Task> work) => AnsiConsole.Progress()
        .AutoClear(true)
        .HideCompleted(true)
        .Columns(
            new SpinnerColumn(),
            new ProgressBarColumn { Width = 12 },
            new ElapsedTimeColumn(),
            new TaskDescriptionColumn { Alignment = Justify.Left })
        .StartAsync(context => work(new ProgressBars(notebooks, context)));

    public override void Start(string notebook) => bars[notebook] = context.AddTask(Label(notebook, "starting"), maxValue: 1);

    public override void Update(string notebook, CellProgress progress)
    {
        bars[notebook].Description = Label(notebook, Describe(progress));
        // A full bar would be hidden.
        bars[notebook].Value = Math.Min(0.999, (progress.Cell - 1 + (progress.Sweep?.Fraction ?? 0)) / progress.Cells);
    }

    public override void Finish(NotebookResult result)
    {
        bars[result.Source].Value = 1;
        AnsiConsole.Write(new Text(Count(result) + "\n", result.Passed ? Style.Plain : new Style(Color.Red)));
    }

    public override void Say(string line) => AnsiConsole.Write(new Text(line + "\n"));

    private static string Label(string notebook, string state) =>
        $"{Summary.Printable(Path.GetFileNameWithoutExtension(notebook)).EscapeMarkup()} [dim]{state.EscapeMarkup()}[/]";
}
