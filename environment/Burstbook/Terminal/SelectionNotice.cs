using Burstbook.Runs;

namespace Burstbook.Terminal;

/// <summary>The first lines of a run with --changed: what will run, and why.</summary>
internal static class SelectionNotice
{
    /// <summary>More notebooks than this with one reason are counted, not named.</summary>
    private const int MostNamed = 5;

    public static void Write(Selection selection, TextWriter writer)
    {
        Write("To run", selection.Stale, writer);
        Write("Left out", selection.LeftOut, writer);
        if (selection.LeftOut is [_, ..])
            writer.WriteLine("What is left out was not named. With no notebook named, --changed runs it too.");
        if (selection.ToRun is [])
            writer.WriteLine("Nothing needs to run.");
    }

    private static void Write(string fate, IEnumerable<(NotebookFile File, string Reason)> notebooks, TextWriter writer)
    {
        foreach (var alike in notebooks.GroupBy(one => one.Reason, one => one.File.Source))
        {
            string[] names = alike.Count() > MostNamed ? [$"{alike.Count()} notebooks"] : [.. alike];
            foreach (string name in names)
                writer.WriteLine(Summary.Printable($"{fate}: {name} ({alike.Key})"));
        }
    }
}
