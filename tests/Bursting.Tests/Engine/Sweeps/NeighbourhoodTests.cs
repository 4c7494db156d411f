using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

public class NeighbourhoodTests
{
    private static readonly Axis X = Axis.Range("x", 0, 5, 1), Y = Axis.Of("y", 30, 10, 70, 20);
    private static readonly Measure<double> Voltage = Measure.Average(probe => probe.After(0));

    [Fact]
    public void Neighbours_are_next_in_value_whatever_the_order_and_spacing_of_an_axis()
    {
        var around = Sums(Sweep.Over(X, Y)).Neighbourhoods();

        Assert.Equal([21, 22, 23, 31, 32, 33, 71, 72, 73], around.At(2, 30).Order());
        Assert.Equal([10, 11, 20, 21], around.At(0, 10).Order());
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 20)]
    [InlineData(100, 24)]
    public void The_reach_sets_the_size(int reach, int count) =>
        Assert.Equal(count, Sums(Sweep.Over(X, Y)).Neighbourhoods(reach).At(2, 30).Length);

    [Fact]
    public void Points_that_were_not_swept_are_left_out()
    {
        var diagonal = Sweep.At(Enumerable.Range(1, 4).Select(i => Point.Empty.With(X, i).With(Y, 10 * i)));

        Assert.Equal([11, 22, 33], Sums(diagonal).Neighbourhoods().At(2, 20).Order());
    }

    [Fact]
    public void Only_the_two_sides_of_a_border_get_more_trials_and_they_are_those_of_a_longer_sweep()
    {
        var refined = Noisy(Sweep.Over(X, Y).Trials(2)).AddTrialsWhereMixed(x => x > 2.5, trials: 3, Noisy);

        Assert.Equal([2, 2, 5, 5, 2, 2], refined.Where(Y, 20).Values.Select(trials => trials.Length));
        Assert.Equal(Noisy(Sweep.Over(X, Y).Trials(5)).At(3, 70), refined.At(3, 70));
    }

    [Fact]
    public void With_one_kind_of_outcome_nothing_runs()
    {
        var first = Noisy(Sweep.Over(X));

        Assert.Same(first, first.AddTrialsWhereMixed(x => x > 9, 3, _ => throw new InvalidOperationException()));
    }

    [Fact]
    public void Diverged_trials_stay_counted()
    {
        static SweepResult<double[]> Inverse(Sweep sweep) => sweep.With(new() { Warn = _ => { } })
            .Collect(p => new(Network.Of(new AnyMap((_, _) => 1 / (Lane)p[X])), 1), Voltage);

        var refined = Inverse(Sweep.Over(X)).AddTrialsWhereMixed(double.IsNaN, 3, Inverse);

        Assert.Equal((4, 4), (refined.Diverged, refined.Where(X, 0).Diverged));
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var first = Noisy(Sweep.Over(X));

        Assert.Throws<ArgumentException>("reach", () => first.Neighbourhoods(-1));
        Assert.Throws<ArgumentException>("trials", () => first.AddTrialsWhereMixed(x => x > 2.5, 0, Noisy));
        Assert.Throws<ArgumentException>("run", () => first.AddTrialsWhereMixed(x => x > 2.5, 1, _ => first));
    }

    private static SweepResult<double> Sums(Sweep sweep) =>
        sweep.Run(p => new(Network.Of(new AnyMap((_, _) => p[X] + p[Y])), 1), Voltage);

    private static SweepResult<double[]> Noisy(Sweep sweep) =>
        sweep.Collect(p => new Experiment(Network.Of(new AnyMap((_, _) => p[X])), 1) { Noise = 1e-3 }, Voltage);
}
