using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

public class RefinementTests
{
    private static readonly Axis Edge = Axis.Of("edge", 0.15, 0.75), X = Axis.Range("x", 0, 1, 0.1);

    private readonly List<int> runs = [];

    [Fact]
    public void Each_line_is_refined_around_its_own_rise_and_no_point_runs_twice()
    {
        var fine = Run(Sweep.Over(Edge, X)).RefineRises(X, 0.05, slope: 5, Run);

        Assert.Equal([0.05, 0.15, 0.25], fine.Where(Edge, 0.15).Points.Select(point => point[X]).Except(X.Values));
        Assert.Equal([0.65, 0.75, 0.85], fine.Where(Edge, 0.75).Points.Select(point => point[X]).Except(X.Values));
        Assert.Equal([22, 6], runs);
        Assert.Equal(Run(Sweep.Over(Edge, Axis.Of("x", 0.85))).At(0.75, 0.85), fine.At(0.75, 0.85));
    }

    [Fact]
    public void A_peak_is_refined_on_both_sides()
    {
        var fine = Run(Sweep.Over(Edge, X)).RefinePeak(X, 0.05, Run).Where(Edge, 0.75);

        Assert.Equal([0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 1], fine.Points.Select(point => point[X]).Skip(6));
    }

    [Fact]
    public void With_nothing_steep_nothing_runs()
    {
        var coarse = Run(Sweep.Over(Edge, X));

        Assert.Same(coarse, coarse.RefineRises(X, 0.05, slope: 20, Run));
        Assert.Throws<ArgumentException>("step", () => coarse.RefinePeak(X, 1e-12, Run));
    }

    [Fact]
    public void Diverged_trials_stay_counted()
    {
        static SweepResult<Estimate> Inverse(Sweep sweep) => sweep.Trials(3).With(new() { Warn = _ => { } }).Mean(
            p => new(Network.Of(new AnyMap((_, _) => -1 / (Lane)p[X])), 1), Measure.Average(probe => probe.After(0)));

        var fine = Inverse(Sweep.Over(X)).RefineRises(X, 0.05, slope: 20, Inverse);

        Assert.Equal((3, 3, 14), (fine.Diverged, fine.Where(X, 0).Diverged, fine.Points.Count));
    }

    /// <summary>A jump from 0 to about 2 at the edge, then a decline, with a little noise.</summary>
    private SweepResult<Estimate> Run(Sweep sweep)
    {
        runs.Add(sweep.Points.Length);
        return sweep.Trials(2).Mean(
            p => new Experiment(Network.Of(new AnyMap((_, _) => p[X] > p[Edge] ? 2 - p[X] : 0)), 1) { Noise = 1e-3 },
            Measure.Average(probe => probe.After(0)));
    }
}
