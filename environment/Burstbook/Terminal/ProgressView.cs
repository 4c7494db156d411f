using Burstbook.Execution;
using Burstbook.Runs;
using Spectre.Console;

namespace Burstbook.Terminal;

/// <summary>Tells in the terminal how a run is going.</summary>
internal abstract class ProgressView(int notebooks) : IRunObserver
{
    private int finished;

    /// <summary>Shows bars on a terminal, and plain lines in CI or a file.</summary>
    public static Task ShowAsync(int notebooks, Func<ProgressView, Task> work) =>
        Console.IsOutputRedirected || Environment.GetEnvironmentVariable("CI") is { Length: > 0 }
        || AnsiConsole.Profile.Capabilities is not { Interactive: true, Ansi: true }
            ? work(new PlainProgress(notebooks))
            : ProgressBars.RunAsync(notebooks, work);

    public abstract void Start(string notebook);

    public abstract void Update(string notebook, CellProgress progress);

    public abstract void Finish(NotebookResult result);

    /// <summary>Writes a line that stays.</summary>
    public abstract void Say(string line);

    protected static string Describe(CellProgress progress) =>
        $"cell {progress.Cell} of {progress.Cells}"
        + (progress.Sweep is { Fraction: < 1 } sweep ? $", {Summary.Printable(sweep.Label)} {(int)(100 * sweep.Fraction)}%" : "");

    /// <summary>Counts a notebook as finished, and words its line.</summary>
    protected string Count(NotebookResult result) =>
        $"[{Interlocked.Increment(ref finished),2}/{notebooks}] {(result.Passed ? "passed" : "FAILED")} "
        + FormattableString.Invariant($"{result.Seconds,6:F1} s  {Summary.Printable(result.Source)}");
}
