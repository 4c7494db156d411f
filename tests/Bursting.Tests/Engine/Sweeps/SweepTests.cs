using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;
using Point = Bursting.Sweeps.Point;

namespace Bursting.Tests.Sweeps;

public class SweepTests
{
    // g passes through the value of μ, and τ through 0, where the equations change shape.
    private static readonly Axis G = Axis.Of("g", 0.001, 0.3, 0.5), Tau = Axis.Of("τ", 5, 0, 1);

    private static Experiment Maps(Point p) =>
        new(Network.Pair(new ChaoticRulkovMap(-0.9), new SigmoidSynapse(p[G], 5, -1.4, -1.8, p[Tau])), 1500, 100);

    private static Experiment NoisyFlows(Point p) =>
        new(Network.Pair(new LorenzFlow(), new GapJunction(p[G], p[Tau] / 70)), 30, dt: 0.02) { Noise = 0.1 };

    private static IReadOnlyList<Estimate> Means(Sweep sweep, bool flows = false) =>
        sweep.Trials(13).Mean(flows ? NoisyFlows : Maps, Measure.Correlation()).Values;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Bits_are_the_same_at_every_width_and_thread_count(bool flows)
    {
        var reference = Means(Sweep.Over(G, Tau).With(new() { Threads = 1, Width = VectorWidth.Scalar }), flows);

        Assert.All(reference, mean => Assert.InRange(mean.Error, 1e-6, 1));
        foreach (var (index, width) in Enum.GetValues<VectorWidth>().Index())
            Assert.Equal(reference, Means(Sweep.Over(G, Tau).With(new() { Threads = index + 1, Width = width }), flows));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_point_alone_equals_that_point_in_a_sweep(bool flows)
    {
        Func<Point, Experiment> experiment = flows ? NoisyFlows : Maps;
        foreach (var (point, trials) in Sweep.Over(G, Tau).Trials(13).Collect(experiment, Measure.Correlation()))
        {
            var alone = Sweep.At(Point.Empty.With(Tau, point[Tau]).With(G, point[G])).Trials(1, first: 11);
            Assert.Equal(trials[11], alone.Run(experiment, Measure.Correlation()).Values[0]);
        }
    }

    [Fact]
    public void Seed_point_and_trial_each_choose_another_stream()
    {
        var still = new Experiment(Network.Of(new AnyMap((x, _) => x)), 1);
        IEnumerable<double> Starts(long seed) => Sweep.Over(G, Tau).Trials(100).With(new() { Seed = seed })
            .Collect(_ => still, Measure.FinalState()).Values.SelectMany(trials => trials.Select(state => state[0][0]));

        double[] starts = [.. Starts(1), .. Starts(2)];

        Assert.Equal(1800, starts.Distinct().Count());
        Assert.Equal(0.5, starts.Average(), 4 / Math.Sqrt(12.0 * 1800));
    }

    [Fact]
    public void A_diverging_point_gives_NaN_and_a_counted_warning()
    {
        var r = Axis.Of("r", 0.5, 3, 0.25);
        List<string> warnings = [];

        var result = Sweep.Over(r).Trials(4).With(new() { Warn = warnings.Add }).Mean(
            p => new Experiment(Network.Of(new AnyMap((x, _) => p[r] * x + 1)), 1000),
            Measure.FinalState().Select(state => state[0][0] > 1.5 ? 1.0 : 0));

        Assert.Equal([1, double.NaN, 0], result.Values.Select(mean => mean.Value));
        Assert.Equal(4, result.Diverged);
        Assert.StartsWith("Warning: 4 of 12 trials diverged and give NaN, the first at r = 3. In trial", Assert.Single(warnings));
    }

    [Fact]
    public void Progress_rises_and_cancellation_stops_an_endless_sweep()
    {
        using var stop = new CancellationTokenSource();
        List<double> fractions = [];
        var progress = new Reporter(report =>
        {
            fractions.Add(report.Fraction);
            if (fractions.Count == 2)
                stop.Cancel();
        });

        Assert.Throws<OperationCanceledException>(() => Sweep.Over(G, Tau).Trials(8)
            .With(new() { Progress = progress, Cancellation = stop.Token })
            .Mean(p => Maps(p) with { Duration = 1e11 }, Measure.Correlation()));

        Assert.InRange(fractions[1], Math.BitIncrement(fractions[0]), 0.1);
    }

    [Fact]
    public void An_exception_in_a_selector_reaches_the_caller() => Assert.Throws<FormatException>(() =>
        Sweep.Over(G, Tau).Trials(13).Mean(Maps, Measure.Correlation().Select<double>(_ => throw new FormatException())));

    [Fact]
    public void Oversized_sweeps_are_refused_at_once()
    {
        var fine = Axis.Even("a", 0, 1, 2000);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => Sweep.Over(fine, Axis.Even("b", 0, 1, 2000))).Message);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => Sweep.Over(fine).Trials(int.MaxValue)).Message);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => Axis.Range("a", 0, 1, 1e-12)).Message);
    }

    [Fact]
    public void Ranges_hold_the_doubles_of_their_decimals()
    {
        Assert.Equal([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3], Axis.Range("a", -0.3, 0.3, 0.1).Values);
        Assert.Equal([0.7, 0.5, 0.3, 0.1], Axis.Even("a", 0.7, 0.1, 4).Values);
        Assert.Throws<ArgumentException>(() => Axis.Range("a", 0, 1, -0.1));
    }

    [Theory]
    [InlineData(1e-40)]
    [InlineData(1e40)]
    public void Axes_of_any_magnitude_keep_their_values(double unit)
    {
        Assert.Equal([0, unit, 2 * unit], Axis.Range("a", 0, 2 * unit, unit).Values);
        Assert.Equal([0, unit, 2 * unit], Axis.Even("a", 0, 2 * unit, 3).Values);
    }

    [Fact]
    public void An_end_that_is_a_rounding_error_leaves_the_other_values_decimal()
    {
        Assert.Equal([0.1, 0.2, 0.3], Axis.Range("a", 1e-30, 0.3, 0.1).Values.Skip(1));
        Assert.Equal([0.1, 0.2, 0.3], Axis.Even("a", 1e-30, 0.3, 4).Values.Skip(1));
    }

    [Fact]
    public void Points_are_equal_by_their_values_in_any_order_of_axes()
    {
        var (a, b) = (Axis.Of("a", 1), Axis.Of("b", 0));
        var point = Point.Empty.With(a, 1).With(b, 0);

        Assert.Contains(Point.Empty.With(b, -0.0).With(a, 1), new HashSet<Point> { point });
        Assert.NotEqual(point, point.With(a, 2));
        Assert.NotEqual(Point.Empty.With(a, 1), point);
        Assert.NotEqual(Point.Empty.With(a, 0).With(b, 1), point);
    }

    [Fact]
    public void Results_slice_reduce_and_become_a_data_frame()
    {
        var sums = Sweep.Over(G, Tau).Mean(
            p => new Experiment(Network.Of(new AnyMap((_, _) => p[G] + p[Tau])), 1), Measure.Average(probe => probe.After(0)));

        Assert.Equal(5.3, sums.At(0.1 + 0.2, 5).Value);
        Assert.Equal([1.001, 1.3, 1.5], sums.Where(Tau, 1).Values.Select(sum => sum.Value));
        Assert.Equal([5.5, 0.5, 1.5], sums.Along(G, line => line.Values.Max(sum => sum.Value)).Values);
        var frame = sums.ToDataFrame("sum");
        Assert.Equal(["g", "τ", "sum", "sum error"], frame.Columns.Select(column => column.Name));
        Assert.Equal([0.3, 1.0, 1.3, double.NaN], frame.Rows[5].Cast<double>());
    }

    private sealed class Reporter(Action<SweepProgress> report) : IProgress<SweepProgress>
    {
        public void Report(SweepProgress value) => report(value);
    }
}
