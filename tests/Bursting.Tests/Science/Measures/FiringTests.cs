using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class FiringTests
{
    [Fact]
    public void Each_neuron_gets_its_own_pattern()
    {
        // The logistic map at a fixed point, on a cycle below the threshold, on a cycle through it, and in chaos.
        double[] growths = [2.5, 3.1, 3.4, 4];
        var cells = Network.Of(growths.Select(r => new AnyMap((x, _) => r * x * (1 - x))));
        var patterns = new Experiment(cells, 1000, transient: 1000).Run(Measure.Firing(threshold: 0.8, restRange: 1e-6));

        FiringKind[] kinds = [FiringKind.Rest, FiringKind.Subthreshold, FiringKind.Tonic, FiringKind.Irregular];
        Assert.Equal(kinds, patterns.Select(p => p.Kind));
        Assert.Equal(0.5, patterns[2].Rate, 1e-9);
    }

    [Fact]
    public void The_gap_decides_what_a_burst_is()
    {
        // The cycle 0, 21, 2, 23, 3, 4, …, 9 has two spikes, two steps apart.
        var cell = new AnyMap((x, _) =>
            Lane.If(x > 15, Lane.If(x > 22, 3, 2), Lane.If(x < 1, 21, Lane.If(x < 3, 23, Lane.If(x < 9, x + 1, 0)))));
        var trial = new Experiment(Network.Of(cell), 200) { Start = Start.At(0) };

        Assert.Equal("2-spike bursts", trial.Run(Measure.Firing(15, 0))[0].ToString());
        Assert.Equal("tonic, period 2", trial.Run(Measure.Firing(15, 0, gap: 20))[0].ToString());
    }

    [Fact]
    public void A_diverged_trial_has_no_rate_and_the_sweep_goes_on()
    {
        var growth = Axis.Of("growth", 0.5, 10);
        var patterns = Sweep.Over(growth).With(new() { Warn = _ => { } })
            .Run(p => new(Network.Of(new AnyMap((x, _) => p[growth] * x)), 1000, transient: 100), Measure.Firing(2, 1e-6));

        Assert.Equal(FiringKind.Rest, patterns.At(0.5)[0].Kind);
        Assert.True(double.IsNaN(patterns.At(10)[0].Rate));
    }

    [Fact]
    public void A_bad_argument_is_refused_before_any_run() =>
        Assert.Equal("gap", Assert.Throws<ArgumentException>(() => Measure.Firing(0, 1, gap: -1)).ParamName);
}
