using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>
/// An experiment repeated over points and trials, on all cores and the widest vectors. A trial's random stream depends only on
/// the seed, its point and its number, so neither the machine nor the other points change a bit of its result.
/// </summary>
public sealed class Sweep
{
    internal const int MostPoints = 1_000_000;
    private const long MostTrials = 1_000_000_000;

    private string? name;
    private EngineOptions? options;

    private Sweep(IReadOnlyList<Axis> axes, Point[] points) => (Axes, Points) = (axes, points);

    internal IReadOnlyList<Axis> Axes { get; }

    internal Point[] Points { get; }

    internal int TrialCount { get; private set; } = 1;

    internal int FirstTrial { get; private set; }

    internal string? GivenName => name;

    internal string Name => name ?? string.Join(" × ", Axes);

    internal EngineOptions Options => options ?? EngineOptions.Default;

    /// <summary>Every combination of the axes' values, the last axis running fastest. At most a million points.</summary>
    public static Sweep Over(params Axis[] axes)
    {
        string[] names = [.. axes.Select(axis => axis.Name)];
        if (names.Distinct().Count() < names.Length)
            throw Require.Bad(nameof(axes), $"must have different names, but are {string.Join(", ", names)}");
        RequireSize(axes.Aggregate(1.0, (count, axis) => count * axis.Values.Count), nameof(axes));

        IEnumerable<double[]> grid = [[]];
        foreach (var axis in axes)
            grid = grid.SelectMany(_ => axis.Values, (values, value) => (double[])[.. values, value]);
        return new([.. axes], [.. grid.Select(values => new Point(names, values))]);
    }

    /// <summary>Any points on the same axes, such as the next guesses of a search.</summary>
    public static Sweep At(params IEnumerable<Point> points)
    {
        Point[] all = [.. points.Take(MostPoints + 1)];
        RequireSize(all.Length, nameof(points));
        if (all.Length == 0 || all.Any(point => point.Names.Length != all[0].Names.Length))
            throw Require.Bad(nameof(points), $"must be one or more points on the same axes");
        var axes = all[0].Names.Select(name => Axis.Of(name, 0));
        return new([.. axes.Select(axis => Axis.Of(axis.Name, all.Select(point => point[axis]).Distinct().Order()))], all);
    }

    /// <summary>Repeats each point with that many random streams. At most a billion trials in all.</summary>
    /// <param name="count">The trials at each point.</param>
    /// <param name="first">The number of the first, to add trials to earlier ones or to look at one again.</param>
    public Sweep Trials(int count, int first = 0)
    {
        if ((long)Require.Within(count, 1, int.MaxValue) * Points.Length > MostTrials)
            throw Require.Bad(nameof(count), $"gives {(long)count * Points.Length} trials, and the limit is {MostTrials}");
        Require.Within(first, 0, int.MaxValue);
        return Copy(copy => (copy.TrialCount, copy.FirstTrial) = (count, first));
    }

    /// <summary>Gives the sweep a name, by which progress shows it and a cluster job picks it.</summary>
    public Sweep Named(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return Copy(copy => copy.name = name);
    }

    /// <summary>Runs with these options and not <see cref="EngineOptions.Default"/>.</summary>
    public Sweep With(EngineOptions options) => Copy(copy => copy.options = options);

    /// <summary>The result of the one trial at each point.</summary>
    public SweepResult<T> Run<T>(Func<Point, Experiment> experiment, Measure<T> measure) => TrialCount == 1
        ? Fold(experiment, measure, (T? _, T result) => result, result => result!)
        : throw new InvalidOperationException(
            $"Run gives one trial a point, but the sweep has {TrialCount}. Use Mean or Collect.");

    /// <summary>
    /// The results of all trials at each point, in order. Unlike a mean, they take memory that grows with the trials.
    /// </summary>
    public SweepResult<T[]> Collect<T>(Func<Point, Experiment> experiment, Measure<T> measure) => Fold(
        experiment,
        measure,
        (List<T>? results, T result) =>
        {
            (results ??= new(TrialCount)).Add(result);
            return results;
        },
        results => results!.ToArray());

    /// <summary>The mean over trials at each point, with its standard error. It is NaN where a trial diverged.</summary>
    public SweepResult<Estimate> Mean(Func<Point, Experiment> experiment, Measure<double> measure) =>
        Mean(experiment, measure.Select(value => new Ratio(value, 1)));

    /// <summary>The ratio of two means over trials, with its standard error by the delta method. It warns of 0/0.</summary>
    public SweepResult<Estimate> Mean(Func<Point, Experiment> experiment, Measure<Ratio> measure)
    {
        var means = Fold(
            experiment,
            measure,
            (RunningRatio mean, Ratio trial) =>
            {
                mean.Add(trial.Numerator, trial.Denominator);
                return mean;
            },
            mean => mean);
        Point[] undefined = [.. means.Where(result => result.Value.IsZeroOverZero).Select(result => result.Point)];
        if (undefined.Length > 0)
        {
            string share = $"{undefined.Length} of {Points.Length} points";
            string where = Axes.Count == 0 ? "" : $" at {share}, the first at {undefined[0]}";
            Options.Warn($"Warning: the ratio is 0/0 and gives NaN{where}. A synchrony is 0/0 where every neuron rests.");
        }

        return means.Map(mean => mean.Estimate);
    }

    /// <summary>The mean over trials of each of several numbers, with their standard errors.</summary>
    public SweepResult<Estimate[]> Mean(Func<Point, Experiment> experiment, Measure<double[]> measure) => Fold(
        experiment,
        measure,
        (RunningRatio[]? means, double[] trial) =>
        {
            means ??= new RunningRatio[trial.Length];
            if (trial.Length != means.Length)
                throw Require.Bad(nameof(measure), $"gave {means.Length} numbers in one trial and {trial.Length} in another");
            for (int i = 0; i < means.Length; i++)
                means[i].Add(trial[i], 1);
            return means;
        },
        means => means!.Select(mean => mean.Estimate).ToArray());

    private static void RequireSize(double points, string name)
    {
        if (points > MostPoints)
            throw Require.Bad(name, $"give more points than the limit of {MostPoints}");
    }

    private SweepResult<TResult> Fold<T, TSum, TResult>(
        Func<Point, Experiment> experiment, Measure<T> measure, Func<TSum?, T, TSum> add, Func<TSum?, TResult> finish)
    {
        var readers = new Func<Readings, T>[Points.Length];
        var plan = new SweepPlan(this, experiment, (point, probe) => readers[point] = measure.Attach(probe), measure.UnrolledFor);
        var sums = new TSum?[Points.Length];
        int[] diverged = new int[Points.Length], soundAtFirst = new int[Points.Length];

        Scheduler.Run(
            plan,
            (point, readings) => (readings.Diverged, Result: Divergence.Mask(readers[point](readings), readings.Diverged)),
            (point, trial) =>
            {
                sums[point] = add(sums[point], trial.Result);
                if (trial.Diverged)
                    diverged[point]++;
                if (diverged[point] == 0)
                    soundAtFirst[point]++;
            });

        Divergence.Warn(plan, experiment, diverged, soundAtFirst);
        CoarseStep.Warn(plan);
        return new(Axes, Points, [.. sums.Select(finish)], diverged);
    }

    private Sweep Copy(Action<Sweep> change)
    {
        var copy = (Sweep)MemberwiseClone();
        change(copy);
        return copy;
    }
}
