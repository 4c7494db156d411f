using System.Runtime.ExceptionServices;
using Bursting.Compilation;
using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>What sets one point apart from the others of its shape.</summary>
/// <param name="Index">Its place in the sweep.</param>
/// <param name="Shape">Its equations.</param>
/// <param name="Changes">The constants in which it differs from the shape's first point.</param>
/// <param name="Lags">The steps of each delay line.</param>
/// <param name="Stream">The key from which its trials' random streams derive.</param>
internal sealed record PointPlan(int Index, Shape Shape, (int Index, double Value)[] Changes, int[] Lags, ulong Stream)
{
    /// <summary>What watches the step of its first trial. Only a few points of a sweep of flows have one.</summary>
    public Pilot? Pilot { get; init; }

    public long Steps => Shape.Blueprint.TransientSteps + Shape.Blueprint.Steps;
}

/// <summary>One run at one point.</summary>
internal readonly record struct Trial(PointPlan Point, long Number)
{
    /// <summary>The key of its random stream.</summary>
    public ulong Stream => RandomBits.At(Point.Stream, (ulong)Number);
}

/// <summary>
/// A sweep with every point's step recorded and checked, and its trials cut into chunks. The cut depends on the sweep alone,
/// never on the machine.
/// </summary>
internal sealed class SweepPlan
{
    /// <summary>As many trials as the widest kernel takes.</summary>
    private const int Batch = 32;
    private const int UsualChunks = 256, MostBatchesInChunk = 64;

    // Compiling an operation takes about as long as interpreting it this many times.
    private const long InterpretedSteps = 2000;

    private readonly long trials;
    private readonly int chunkSize;

    public SweepPlan(Sweep sweep, Func<Point, Experiment> experiment, Action<int, Probe> attach, string? unrolledFor = null)
    {
        (Sweep, Options, Looping) = (sweep, sweep.Options, new(sweep.Options, unrolledFor));
        Dictionary<Blueprint, Shape> shapes = [];
        var pilots = CoarseStep.PilotPoints(sweep.Points.Length);

        // Side by side, trials of one shape fill vectors, and trials of one delay read it without gathering.
        Points = [.. sweep.Points.Select(Plan).ToList().OrderBy(p => p.Shape.Index).ThenBy(p => p.Lags.FirstOrDefault())];
        trials = (long)Points.Length * sweep.TrialCount;
        chunkSize = Batch * (int)Math.Clamp(trials / (Batch * UsualChunks), 1, MostBatchesInChunk);
        Steps = Points.Sum(point => (double)point.Steps) * sweep.TrialCount;

        PointPlan Plan(Point point, int index)
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            var step = Looping.Record(experiment(point));
            attach(index, new(step));
            var (circuit, blueprint) = (step.Circuit, new Blueprint(step.Circuit, step.TransientSteps, step.Steps));
            if (!shapes.TryGetValue(blueprint, out var shape))
                shapes[blueprint] = shape = new(shapes.Count, blueprint, circuit.Tape.Constants);
            var changes = shape.Join(circuit.Tape.Constants);
            circuit.Tape.Release();
            ulong stream = RandomBits.At((ulong)Options.Seed, point.Key);
            return new(index, shape, changes, [.. circuit.Lines.Select(line => line.Lag)], stream)
            {
                Pilot = pilots.Contains(index) && !step.Experiment.Network.IsMap ? new(step, point, sweep.FirstTrial) : null,
            };
        }
    }

    public Sweep Sweep { get; }

    public EngineOptions Options { get; }

    public Looping Looping { get; }

    /// <summary>In the order in which they run.</summary>
    public PointPlan[] Points { get; }

    /// <summary>The steps of all trials together.</summary>
    public double Steps { get; }

    public int Chunks => (int)((trials + chunkSize - 1) / chunkSize);

    /// <summary>The trials of a chunk. Those of one point are in order, within a chunk and from one to the next.</summary>
    public Trial[] TrialsOf(int chunk)
    {
        long first = (long)chunk * chunkSize;
        return [.. Enumerable.Range(0, (int)Math.Min(chunkSize, trials - first)).Select(i =>
            new Trial(Points[(first + i) / Sweep.TrialCount], Sweep.FirstTrial + (first + i) % Sweep.TrialCount))];
    }

    /// <summary>Runs trials, calling <paramref name="advanced"/> with each stretch of steps done.</summary>
    public Readings[] Compute(Trial[] chunk, Action<long> advanced, long mostSteps = long.MaxValue)
    {
        List<Readings> readings = new(chunk.Length);
        foreach (var alike in chunk.GroupBy(trial => trial.Point.Shape))
        {
            if (alike.Key.Loops is { } loops)
            {
                readings.AddRange(ComputeLooped([.. alike], loops, advanced, mostSteps));
                continue;
            }

            var kernel = KernelFor(alike.Key, alike.Count());
            foreach (var batch in alike.Chunk(kernel.Layout.Lanes))
            {
                using var run = BatchRun.Unrolled(batch, kernel);
                readings.AddRange(run.Run(advanced, mostSteps));
            }
        }

        return [.. readings];
    }

    /// <summary>One trial, ready to be taken step by step.</summary>
    public BatchRun Begin(Trial trial) => trial.Point.Shape.Loops is { } loops
        ? BatchRun.Looped(trial, loops, LoopWidth, Options.Threads)
        : BatchRun.Unrolled([trial], KernelFor(trial.Point.Shape, trials: 1));

    private int Width => (int)(Options.Width == VectorWidth.Best ? EngineOptions.BestWidth : Options.Width);

    /// <summary>Loops keep conditions in arrays, which only the masks of vectors can be.</summary>
    private int LoopWidth => Math.Max(Width, (int)VectorWidth.Bits128);

    /// <summary>The code that suits so many trials of one shape.</summary>
    private Kernel KernelFor(Shape shape, int trials) => Steps <= InterpretedSteps
        ? Kernel.Interpreted(shape.Program)
        : Kernel.Compiled(shape.Program, Layout.For(shape.Program.Instructions.Length, Width, trials));

    /// <summary>Threads that have no chunk take a trial each, and those still left share the loops of a trial.</summary>
    private Readings[] ComputeLooped(Trial[] trials, LoopProgram loops, Action<long> advanced, long mostSteps)
    {
        int threads = Math.Max(1, Options.Threads / Chunks), trialsAtOnce = Math.Min(threads, trials.Length);
        var readings = new Readings[trials.Length];
        try
        {
            Parallel.For(0, trials.Length, new() { MaxDegreeOfParallelism = trialsAtOnce }, index =>
            {
                using var run = BatchRun.Looped(trials[index], loops, LoopWidth, threads / trialsAtOnce);
                readings[index] = run.Run(advanced, mostSteps)[0];
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        return readings;
    }
}
