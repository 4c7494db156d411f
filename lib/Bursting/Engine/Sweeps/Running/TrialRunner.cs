using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Bursting.Compilation;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>
/// Runs the trials of a chunk: unrolled ones side by side in vectors, and looped ones each on a thread of its own.
/// </summary>
/// <param name="options">Those of the sweep.</param>
/// <param name="allSteps">The steps of all the sweep's trials together.</param>
/// <param name="threads">How many threads one chunk may use.</param>
internal sealed class TrialRunner(EngineOptions options, double allSteps, int threads)
{
    // Compiling an operation takes about as long as interpreting it this many times.
    private const long InterpretedSteps = 2000;

    private int Width => (int)(options.Width == VectorWidth.Best ? EngineOptions.BestWidth : options.Width);

    /// <summary>Loops keep conditions in arrays, which only the masks of vectors can be.</summary>
    private int LoopWidth => Math.Max(Width, (int)VectorWidth.Bits128);

    /// <summary>The readings of each trial.</summary>
    /// <param name="trials">The trials.</param>
    /// <param name="advanced">Told of the steps as they are done, from any thread.</param>
    /// <param name="mostSteps">Where to break each trial off.</param>
    public Readings[] Run(Trial[] trials, Action<long> advanced, long mostSteps = long.MaxValue)
    {
        var readings = new Readings[trials.Length];
        var places = Enumerable.Range(0, trials.Length).ToLookup(place => trials[place].Point.IsLooped);
        foreach (var alike in places[false].GroupBy(place => trials[place].Point.Family))
        {
            var code = CodeFor(alike.Key, alike.Count());
            foreach (int[] batch in alike.Chunk(code.Layout.Lanes))
            {
                using var run = BatchRun.Unrolled([.. batch.Select(place => trials[place])], code);
                foreach (var (place, own) in batch.Zip(run.Run(advanced, mostSteps)))
                    readings[place] = own;
            }
        }

        // Threads that get no trial of their own share the loops of another's.
        int[] looped = [.. places[true]];
        ForEachAtOnce(looped, place =>
        {
            using var run = BatchRun.Looped(trials[place], LoopWidth, threads: Math.Max(1, threads / looped.Length));
            readings[place] = run.Run(advanced, mostSteps)[0];
        });
        return readings;
    }

    /// <summary>One trial, ready to be taken step by step.</summary>
    public BatchRun Begin(Trial trial) => trial.Point.IsLooped
        ? BatchRun.Looped(trial, LoopWidth, threads)
        : BatchRun.Unrolled([trial], CodeFor(trial.Point.Family, trials: 1));

    private StepCode CodeFor(PointFamily family, int trials) => allSteps <= InterpretedSteps
        ? StepCode.Interpreted(family.Program)
        : StepCode.Compiled(family.Program, VectorLayout.For(family.Program.Instructions.Length, Width, trials));

    private void ForEachAtOnce(int[] places, Action<int> run)
    {
        if (places.Length == 0)
            return;
        try
        {
            var oneAtATime = Partitioner.Create(places, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneAtATime, new() { MaxDegreeOfParallelism = threads }, run);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
