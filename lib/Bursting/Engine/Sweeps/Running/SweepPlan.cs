using Bursting.Compilation;
using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>What sets one point apart from the others of its family.</summary>
/// <param name="Index">Its place in the sweep.</param>
/// <param name="Family">Its equations.</param>
/// <param name="Changes">The constants in which it differs from the family's first point.</param>
/// <param name="Lags">The steps of each delay line.</param>
/// <param name="Stream">The key from which its trials' random streams derive.</param>
internal sealed record PointPlan(int Index, PointFamily Family, (int Index, double Value)[] Changes, int[] Lags, ulong Stream)
{
    /// <summary>What watches the step of its first trial. Only a few points of a sweep of flows have one.</summary>
    public TrialMonitor? Monitor { get; init; }

    public bool IsLooped => Family.Form.Arrays is not null;

    public long Steps => Family.Form.TransientSteps + Family.Form.Steps;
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
    /// <summary>As many trials as the widest code takes.</summary>
    private const int Batch = 32;
    private const int UsualChunks = 256, MostBatchesInChunk = 64;

    private readonly Dictionary<StepForm, PointFamily> families = [];
    private readonly long trials;
    private readonly int chunkSize;

    /// <param name="sweep">The points and trials.</param>
    /// <param name="experiment">The experiment at a point.</param>
    /// <param name="attach">Attaches the measure to the step of the point with the given place.</param>
    /// <param name="unrolledFor">What in the measure cannot be looped, if anything.</param>
    public SweepPlan(Sweep sweep, Func<Point, Experiment> experiment, Action<int, Probe> attach, string? unrolledFor = null)
    {
        (Sweep, Options, Looping) = (sweep, sweep.Options, new(sweep, unrolledFor));
        var monitored = CoarseStep.MonitoredPoints(sweep.Points.Length);
        List<PointPlan> points = new(sweep.Points.Length);
        foreach (var (index, point) in sweep.Points.Index())
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            var step = Looping.Record(experiment(point));
            attach(index, new(step));
            points.Add(Plan(index, step, isMonitored: monitored.Contains(index) && !step.Experiment.Network.IsMap));
        }

        // Side by side, trials of one family fill vectors, and trials of one delay read it without gathering.
        Points = [.. points.OrderBy(point => point.Family.Index).ThenBy(point => point.Lags.FirstOrDefault())];
        trials = (long)Points.Length * sweep.TrialCount;
        chunkSize = Batch * (int)Math.Clamp(trials / (Batch * UsualChunks), 1, MostBatchesInChunk);
        Steps = Points.Sum(point => (double)point.Steps) * sweep.TrialCount;

        // Looped trials are long, so the threads end together only if they share the trials of each chunk.
        int threadsPerChunk = points.Exists(point => point.IsLooped) ? ThreadsSharingAChunk() : 1;
        ChunksAtOnce = Options.Threads / threadsPerChunk;
        Runner = new(Options, Steps, threadsPerChunk);
    }

    public Sweep Sweep { get; }

    public EngineOptions Options { get; }

    public Looping Looping { get; }

    public TrialRunner Runner { get; }

    /// <summary>How many chunks may be under way together.</summary>
    public int ChunksAtOnce { get; }

    /// <summary>In the order in which they run.</summary>
    public PointPlan[] Points { get; }

    /// <summary>The steps of all trials together.</summary>
    public double Steps { get; }

    public int Chunks => (int)((trials + chunkSize - 1) / chunkSize);

    /// <summary>The trials of a chunk. Those of one point are in order, within a chunk and from one to the next.</summary>
    public Trial[] TrialsOf(int chunk)
    {
        long first = (long)chunk * chunkSize;
        var own = new Trial[Math.Min(chunkSize, trials - first)];
        for (int place = 0; place < own.Length; place++)
        {
            var (point, trial) = Math.DivRem(first + place, Sweep.TrialCount);
            own[place] = new(Points[point], Sweep.FirstTrial + trial);
        }

        return own;
    }

    private int ThreadsSharingAChunk()
    {
        int chunksToFillThreads = (Options.Threads - 1) / chunkSize + 1;
        return Options.Threads / Math.Min(Chunks, chunksToFillThreads);
    }

    /// <summary>Keeps what sets a point apart from the others of its family, and frees the rest of its recording.</summary>
    private PointPlan Plan(int index, TimeStep step, bool isMonitored)
    {
        var (point, recorder) = (Sweep.Points[index], step.Recorder);
        var form = new StepForm(recorder, step.TransientSteps, step.Steps);
        if (!families.TryGetValue(form, out var family))
            families[form] = family = new(families.Count, form, recorder.Tape.Constants);
        var changes = family.Join(recorder.Tape.Constants);
        recorder.Tape.Release();

        int[] lags = [.. recorder.Lines.Select(line => line.Lag)];
        return new(index, family, changes, lags, RandomBits.At((ulong)Options.Seed, point.Key))
        {
            Monitor = isMonitored ? new(step, point, Sweep.FirstTrial) : null,
        };
    }
}
