using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class LyapunovJumpTests
{
    private static readonly IzhikevichFlow Cycling = new(0.2, 2, -56, -9, -99);

    private static double Exponent(Network network, double duration = 100, double dt = 0.01) =>
        new Experiment(network, duration, transient: duration / 10, dt).Run(Measure.LyapunovExponent());

    private static string Refusal(Network network, double dt = 0.01) =>
        Assert.Throws<InvalidOperationException>(() => Exponent(network, dt: dt)).Message;

    // The perturbation follows the speed, which differs by a bounded factor between the ends of the run.
    [Theory]
    [InlineData(0)]
    [InlineData(0.123)]
    public void A_tonic_leaky_cell_is_neutral(double refractory) =>
        Assert.Equal(0, Exponent(Network.Of(new Leaky { Refractory = refractory }), 2000), Math.Log(2) / 2000);

    [Fact]
    public void The_stable_cycle_of_Izhikevichs_flow_is_neutral() =>
        Assert.Equal(0, Exponent(Network.Of(Cycling), 5000, 0.001), 1e-3);

    [Fact]
    public void A_forced_leaky_cell_meets_its_closed_form()
    {
        // Each spike stretches by the speed after it over the speed before it.
        var forced = new Experiment(Network.Of(new Leaky(1.2)).Inject(new(t => 0.5 * Lane.Sin(3 * t))), 500, 50, dt: 0.002);

        var (exponent, spikes) = forced.Run(Measure.LyapunovExponent().And(Measure.Spikes(1)));

        double stretching = spikes[0].Times.Select(t => 1.2 + 0.5 * Math.Sin(3 * t)).Sum(i => Math.Log(i / (i - 1)));
        Assert.Equal(-1 + stretching / 500, exponent, 1e-3);
        Assert.InRange(exponent, -1, -0.05);
    }

    [Fact]
    public void A_pair_relaxes_at_its_second_exponent()
    {
        var pair = Network.Pair(new Leaky(), new ExponentialSynapse(0.3, -1, 0.1));
        var trial = new Experiment(pair, 1, dt: 0.001) { Start = Start.Each([0], [0.5]) };
        double[] exponents = (trial with { Transient = 100, Duration = 1000 }).Run(Measure.LyapunovSpectrum(2));
        var intervals = (trial with { Duration = 100 }).Run(Measure.Spikes(1))[0].Intervals;

        double period = intervals[^1], decay = Math.Log((intervals[30] - period) / (intervals[20] - period)) / (10 * period);
        Assert.Equal(0, exponents[0], 2e-3);
        Assert.Equal(decay, exponents[1], 0.05 * Math.Abs(decay));
    }

    [Fact]
    public void A_reset_after_the_step_is_refused()
    {
        Assert.Contains("SpikingNeuron", Refusal(Network.Of(new LeakyWithReset())));
        Assert.Contains("SpikingNeuron", Refusal(Network.Of(new ResetAfterStep(Cycling))));
    }

    [Fact]
    public void A_reset_that_never_acts_or_only_wraps_an_angle_does_no_harm()
    {
        var rotor = new AnySystem(1, x => [1.5 - Lane.Cos(x[0])], x => [Lane.Mod(x[0], 2 * Math.PI)]);

        Assert.Equal(-1, Exponent(Network.Of(new LeakyWithReset(0.5))), 1e-8);
        Assert.Equal(0, Exponent(Network.Of(rotor), 1000), Math.Log(5) / 1000);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3.3)]
    public void A_threshold_synapse_between_flows_is_refused(double delay) =>
        Assert.Contains("switch", Refusal(Network.Pair(new LorenzFlow(), new ThresholdSynapse(0.5, 0, 2, delay))));

    [Fact]
    public void A_jump_in_the_rates_is_refused()
    {
        var mcKean = new AnySystem(2, x => [Lane.If(x[0] > 0.25, 1, 0) - x[0] - x[1] + 0.5, 0.1 * x[0]]);

        Assert.Contains("switch", Refusal(Network.Of(mcKean)));
        Assert.Contains("switch", Refusal(Network.Of(new AnyFlow((x, _) => 1 + Lane.Mod(x, 1)))));
    }

    [Fact]
    public void A_kink_in_the_rates_or_a_switch_in_time_is_not()
    {
        var kinked = new AnyFlow((x, _) => 1 + Lane.If(Lane.Sin(x) > 0, 1, 0) * Lane.Sin(x) + 0.1 * Lane.Tanh(Lane.Cos(x)));
        var pulsed = Network.Of(new LinearFlow(-1)).Inject(Stimulus.Pulse(1, 3.333, 2)).SwitchTo(new LinearFlow(-3), 50);

        Assert.Equal(0, Exponent(Network.Of(kinked), 1000), 2e-3);
        Assert.Equal(-2, Exponent(pulsed), 1e-3);
        Assert.True(double.IsFinite(Exponent(Network.Of(new ReticularCell(0.35)), 1000, 0.02)));
    }

    [Fact]
    public void Spikes_that_are_not_located_are_refused()
    {
        Assert.Contains("upstroke", Refusal(Network.Of(new AdEx())));
        Assert.Contains("delay", Refusal(Network.Pair(new Leaky(), new Leaky(3), new ExponentialSynapse(0.1, -1, 1, Delay: 1))));
        Assert.Contains("within one step", Refusal(Network.SynchronousPair(new Leaky(), new ExponentialSynapse(0.1, -1, 1))));
    }
}
