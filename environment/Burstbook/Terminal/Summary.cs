using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Site;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Terminal;

/// <summary>The last lines of a run: what failed and where, the counts, and the page to open.</summary>
internal static class Summary
{
    private const int LongestMessage = 2000;

    /// <summary>Writes the summary to the console, and gives the run's exit code.</summary>
    public static int Conclude(FinishedRun run)
    {
        Write(run, Console.Out);
        return run.Report.Passed ? ExitCode.Passed : ExitCode.Failed;
    }

    public static void Write(FinishedRun run, TextWriter writer)
    {
        var report = run.Report;
        writer.WriteLine();
        foreach (var notebook in report.Notebooks)
            WriteFailures(notebook.Source, notebook.Failures, writer);
        foreach (string problem in report.Problems)
            writer.WriteLine($"FAILED {Printable(problem)}\n");

        writer.WriteLine(FormattableString.Invariant(
            $"{(report.Passed ? "Passed" : "Failed")} in {report.Seconds:F1} s at {report.Scale} scale, seed {report.Seed}."));
        writer.WriteLine($"  Notebooks  {report.Notebooks.Count(one => one.Passed)} of {report.Notebooks.Count} passed");
        if (report.Notebooks.Count(notebook => notebook.Reused) is > 0 and int reused)
            writer.WriteLine($"  Reused     {reused} of them, from an earlier run");
        if (report.Figures.Count > 0)
            writer.WriteLine($"  Figures    {report.Figures.Count}, counting tables");
        if (report.Claims.Count > 0)
            writer.WriteLine($"  Claims     {ClaimText.Tally(report.Claims)}");
        if (report.Exercises.Count > 0)
            writer.WriteLine($"  Solutions  {ClaimText.Answers(report.Exercises)}");
        if (report.Notebooks.Sum(notebook => notebook.ChunksReused) is > 0 and long chunks)
            writer.WriteLine($"  Resumed    from {chunks} saved chunks");

        string page = Path.GetFullPath(GrowingSite.FrontPage, run.Folder);
        writer.WriteLine($"Open {page}");
    }

    public static void WriteFailures(string notebook, IEnumerable<CellFailure> failures, TextWriter writer)
    {
        foreach (string failure in failures.Select(failure => failure.Describe()))
        {
            string text = failure.Length > LongestMessage ? failure[..LongestMessage] + " ..." : failure;
            writer.WriteLine($"FAILED {Printable(notebook)}, {string.Join("\n    ", text.Split('\n').Select(Printable))}\n");
        }
    }

    /// <summary>Without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
