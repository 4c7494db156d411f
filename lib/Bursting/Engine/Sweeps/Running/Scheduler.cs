using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>Deals chunks of a plan to threads, and hands the results on in the plan's order, whichever finishes first.</summary>
internal sealed class Scheduler(SweepPlan plan, ChunkStore? store, int[] chunks)
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly double allSteps = plan.Steps * chunks.Length / plan.Chunks;
    private long steps;
    private long lastReport = Stopwatch.GetTimestamp();
    private int chunksTaken;
    private volatile ExceptionDispatchInfo? failure;

    /// <param name="plan">The work.</param>
    /// <param name="read">Makes a result of a point's readings; called on any thread.</param>
    /// <param name="take">Takes a point's next result; called in order, on one thread at a time.</param>
    public static void Run<T>(SweepPlan plan, Func<int, Readings, T> read, Action<int, T> take)
    {
        SlowProcessor.WarnOnce(plan.Options.Warn);
        var store = plan.Options.Checkpoints is { } checkpoints ? new ChunkStore(plan, checkpoints) : null;
        if (store?.Shard is { } shard)
            throw new ShardFinishedException(shard, RunShard(plan, store, shard));

        Dictionary<int, (int Point, T Result)[]> waiting = [];
        int due = 0;
        new Scheduler(plan, store, [.. Enumerable.Range(0, plan.Chunks)]).ForEachChunk(HandOn);

        void HandOn(int chunk, Trial[] trials, Readings[] readings)
        {
            (int, T)[] results = [.. trials.Zip(readings, (trial, own) => (trial.Point.Index, read(trial.Point.Index, own)))];
            lock (waiting)
            {
                waiting[chunk] = results;
                while (waiting.Remove(due, out var ready))
                {
                    foreach (var (point, result) in ready)
                        take(point, result);
                    due++;
                }
            }
        }
    }

    private static ShardReport RunShard(SweepPlan plan, ChunkStore store, Shard shard)
    {
        var shards = Enumerable.Range(0, plan.Chunks).ToLookup(shard.NumberOf);
        store.MarkSharded();
        if (!shard.OnlyLooks && shards.Contains(shard.Number))
            new Scheduler(plan, store, [.. shards[shard.Number]]).ForEachChunk((_, _, _) => { });

        int[] missing = shard.OnlyLooks ? [.. shards.Where(own => !own.All(store.Has)).Select(own => own.Key)] : [];
        return new(plan.Sweep.Name, store.Folder, plan.Chunks, missing);
    }

    private void ForEachChunk(Action<int, Trial[], Readings[]> finished)
    {
        var others = new Task[Math.Min(plan.ChunksAtOnce, chunks.Length) - 1];
        for (int other = 0; other < others.Length; other++)
        {
            others[other] = Task.Factory.StartNew(
                () => Work(finished), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        Work(finished);
        Task.WaitAll(others);
        failure?.Throw();
        store?.Warn();
        plan.Options.Progress?.Report(new(plan.Sweep.Name, 1));
    }

    /// <summary>Takes chunks until none is left. The first failure of any thread is kept for the caller.</summary>
    private void Work(Action<int, Trial[], Readings[]> finished)
    {
        try
        {
            while (TakeChunk() is { } chunk)
            {
                var trials = plan.TrialsOf(chunk);
                var readings = store is null ? plan.Runner.Run(trials, Advanced) : store.Get(chunk, trials, Advanced);
                finished(chunk, trials, readings);
            }
        }
        catch (Exception exception)
        {
            lock (gate)
                failure ??= ExceptionDispatchInfo.Capture(exception);
        }
    }

    private int? TakeChunk()
    {
        int next = Interlocked.Increment(ref chunksTaken) - 1;
        return next < chunks.Length ? chunks[next] : null;
    }

    private void Advanced(long done)
    {
        plan.Options.Cancellation.ThrowIfCancellationRequested();
        if (failure is not null)
            throw new OperationCanceledException("Another thread of the sweep has failed.");
        if (plan.Options.Progress is not { } progress)
            return;

        lock (gate)
        {
            steps += done;
            if (steps >= allSteps || Stopwatch.GetElapsedTime(lastReport) < ReportInterval)
                return;
            lastReport = Stopwatch.GetTimestamp();
            progress.Report(new(plan.Sweep.Name, steps / allSteps));
        }
    }
}
