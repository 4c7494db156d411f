using System.Collections.Concurrent;
using System.Diagnostics;
using Burstbook.Execution;
using Burstbook.Runs;

namespace Burstbook.Terminal;

/// <summary>A line when a notebook finishes, and one now and then while a long one is working.</summary>
internal sealed class PlainProgress(int notebooks) : ProgressView(notebooks)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(30);

    private readonly ConcurrentDictionary<string, Stopwatch> silence = [];

    public override void Start(string notebook) => silence[notebook] = Stopwatch.StartNew();

    public override void Update(string notebook, CellProgress progress)
    {
        if (silence[notebook].Elapsed < Interval)
            return;
        silence[notebook].Restart();
        Console.WriteLine($"        {Summary.Printable(notebook)} is at {Describe(progress)}");
    }

    public override void Finish(NotebookResult result) => Say(Count(result));

    public override void Say(string line) => Console.WriteLine(line);
}
