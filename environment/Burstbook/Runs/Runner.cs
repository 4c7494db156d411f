using System.Collections.Concurrent;
using System.Diagnostics;
using Burstbook.Execution;
using Burstbook.Inputs;

namespace Burstbook.Runs;

/// <summary>Is told how a run is going. Notebooks are known by their source path, and report from any thread.</summary>
internal interface IRunObserver
{
    void Start(string notebook);

    void Update(string notebook, CellProgress progress);

    /// <summary>The notebook has been recorded.</summary>
    void Finish(NotebookResult result);
}

/// <summary>Runs notebooks, several at a time, and hands each to the recorder as it finishes.</summary>
internal sealed class Runner(RunPlan plan, RunRecorder recorder, IReadOnlyList<IRunObserver> observers)
{
    /// <summary>Each worker holds a compiler of a few hundred megabytes, and a few are enough to keep the cores busy.</summary>
    private const int MostAtOnce = 4;

    /// <summary>
    /// The threads of each notebook that runs at one time. Starting a kernel and compiling cells take one core, so notebooks
    /// overlap. A limit is divided among them; with none, each may use every core, and the last to finish has them all.
    /// </summary>
    public static IReadOnlyList<int?> ShareThreads(int? limit, int cores, int notebooks)
    {
        int atOnce = new[] { limit ?? cores, cores, notebooks, MostAtOnce }.Min();
        return [.. Enumerable.Range(0, atOnce).Select(place => limit / atOnce + (place < limit % atOnce ? 1 : 0))];
    }

    /// <summary>Starts the notebooks in reading order. Cancelling stops them, and records what they had shown.</summary>
    public Task RunAsync(IReadOnlyList<NotebookFile> files, CancellationToken cancellation)
    {
        ConcurrentQueue<NotebookFile> waiting = new(files);
        var shares = ShareThreads(plan.Settings.Threads, Environment.ProcessorCount, files.Count);
        return Task.WhenAll(shares.Select(threads => Task.Run(() => FillSlotAsync(threads), CancellationToken.None)));

        async Task FillSlotAsync(int? threads)
        {
            await using var slot = plan.SlotWith(threads);
            while (!cancellation.IsCancellationRequested && waiting.TryDequeue(out var file))
                await RunOneAsync(file, slot, cancellation);
        }
    }

    private async Task RunOneAsync(NotebookFile file, WorkerSlot slot, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        Tell(observer => observer.Start(file.Source));
        var inputs = Fingerprint.Of(file.Document, file.Folder, plan.Settings);
        NotebookExecution execution = new(
            file.Document, plan.Timeout, progress => Tell(observer => observer.Update(file.Source, progress)));
        await execution.RunAsync(slot, file.Folder, plan.Sweeps, cancellation);

        var result = recorder.Add(file, inputs, execution, clock.Elapsed);
        Tell(observer => observer.Finish(result));
    }

    private void Tell(Action<IRunObserver> news)
    {
        foreach (var observer in observers)
            news(observer);
    }
}
