using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

namespace Bursting.Tests.Simulation;

public class ResetTests
{
    private static readonly double Interval = Math.Log(2);

    private static Experiment Alone(Neuron cell, double duration = 100, double dt = 0.01) =>
        new(Network.Of(cell), duration, dt: dt);

    /// <summary>A cell that fires at ln 2, and a target whose ln V is minus the conductance that it has received.</summary>
    private static Network Sender(Synapse synapse) =>
        Network.Of(new Leaky(), new LinearFlow(0)).Connect(new Graph(2, [new(0, 1)]), synapse);

    [Theory]
    [InlineData(false, 142)]
    [InlineData(true, 144)]
    public void Every_measure_sees_every_spike(bool located, int count)
    {
        var trial = Alone(located ? new Leaky() : new LeakyWithReset());
        var (spikes, trace) = (trial.Run(Measure.Spikes(1))[0], trial.Record());

        Assert.Equal(count, spikes.Count);
        Assert.Equal(FiringKind.Tonic, trial.Run(Measure.Firing(1, 0.01))[0].Kind);
        Assert.Equal(1, trial.Run(Measure.Extremes()).Max);
        Assert.Equal(spikes.Times, trace.Spikes(1).Times, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(count, trace.VoltageWithResets().Voltage.Count(v => v == 1));
        Assert.Equal(count, trial.Record(every: 500).Spikes(1).Count);
        Assert.Equal(spikes.Window(10, 20).Count, trace.Window(10, 20).Spikes(1).Count);
        Assert.Equal(count, trial.Run(Measure.Spikes(1, rearm: 0.001))[0].Count);
        Assert.Equal(count + 1, trial.Run(Measure.Spikes(0.001))[0].Count);
        Assert.Equal(10_001, trace.Time.Length);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.003)]
    [InlineData(0.2)]
    [InlineData(1.2345)]
    public void Spikes_come_at_their_closed_form(double refractory)
    {
        var spikes = Alone(new Leaky { Refractory = refractory }).Run(Measure.Spikes(1))[0];

        Assert.Equal((int)((100 + refractory) / (Interval + refractory)), spikes.Count);
        foreach (var (k, time) in spikes.Times.Index())
            Assert.Equal(Interval + k * (Interval + refractory), time, 1e-5);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.01)]
    [InlineData(0.001)]
    public void AdEx_gives_its_62_spikes(double dt) =>
        Assert.Equal(62, Alone(new AdEx(), 600, dt).Run(Measure.Spikes(0))[0].Count);

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.01)]
    [InlineData(0.001)]
    public void AdEx_with_a_late_reset_is_reported_as_diverged(double dt)
    {
        List<string> warnings = [];

        var result = Sweep.Over().With(new() { Warn = warnings.Add })
            .Run(_ => Alone(new ResetAfterStep(new AdEx()), 600, dt), Measure.Firing(0, 1));

        Assert.Equal((1, FiringKind.Diverged), (result.Diverged, result.Values[0][0].Kind));
        Assert.Contains("SpikingNeuron", Assert.Single(warnings));
    }

    [Fact]
    public void However_short_the_run_a_late_reset_never_spoils_AdEx_in_silence()
    {
        var (dt, duration) = (Axis.Even("dt", 0.01, 0.1, 10), Axis.Of("duration", 30, 100, 300));

        var adaptation = Sweep.Over(dt, duration).With(new() { Warn = _ => { } })
            .Run(p => Alone(new ResetAfterStep(new AdEx()), p[duration], p[dt]), Measure.Average(probe => probe.After(0, 1)));

        // The true w stays below 2 (v + 70) at v = −50.
        Assert.All(adaptation.Values.Where(w => !double.IsNaN(w)), w => Assert.InRange(w, 0, 40));
    }

    [Fact]
    public void A_voltage_that_blows_up_alone_is_reset_without_harm()
    {
        var timed = new AnySystem(2, x => [Lane.Exp(x[0]), 1], x => [Lane.If(x[0] > 30, 0, x[0]), x[1]]);

        Assert.InRange(Alone(timed, 10.5, 0.001).Run(Measure.Spikes(30))[0].Intervals.Average(), 1, 1.002);
    }

    [Theory]
    [InlineData(0, 0.01, 2e-5)]
    [InlineData(0, 0.001, 2e-7)]
    [InlineData(0.1234, 0.001, 2e-4)]
    public void A_synapse_opens_at_the_moment_of_the_spike(double delay, double dt, double error)
    {
        var pair = Sender(new ExponentialSynapse(0.5, 0, Decay: 2, delay));
        var trial = new Experiment(pair, 1.2, dt: dt) { Start = Start.Each([0], [1]) };

        double received = -Math.Log(trial.Run(Measure.FinalState())[1][0]);

        Assert.Equal(1 - Math.Exp(-(1.2 - Interval - delay) / 2), received, error);
    }

    [Fact]
    public void A_synapse_that_watches_the_voltage_sees_the_spike() => Assert.InRange(
        new Experiment(Sender(new KineticSynapse(1, 0) { Threshold = 1 }), 1, dt: 0.01) { Start = Start.Each([0], [1]) }
            .Run(Measure.FinalState())[1][0], 0.7, 0.9);

    [Fact]
    public void Coupled_spikes_converge_with_order_two()
    {
        var pair = Network.Pair(new Leaky(2) { Refractory = 0.05 }, new Leaky(1.6), new ExponentialSynapse(0.1, 3, 0.5));
        double[] Times(double dt) =>
            [.. new Experiment(pair, 20, dt: dt).Run(Measure.Spikes(1)).SelectMany(train => train.Times)];
        double Error(double dt) => Times(dt).Zip(Times(0.0001), (a, b) => Math.Abs(a - b)).Average();

        Assert.InRange(Math.Log(Error(0.008) / Error(0.001), 8), 1.7, 2.4);
    }

    [Fact]
    public void Spiking_networks_have_the_same_bits_at_every_width()
    {
        var ring = Network.Of(new Leaky { Refractory = 0.1 }, Graph.Ring(3), new ExponentialSynapse(0.2, 2, 0.3, Delay: 0.05));
        IEnumerable<double> Times(VectorWidth width) => Sweep.Over().Trials(9).With(new() { Width = width })
            .Collect(_ => new(ring, 10, dt: 0.01) { Noise = 0.1 }, Measure.Spikes(1))
            .Values[0].SelectMany(trains => trains[2].Times);

        Assert.InRange(Times(VectorWidth.Scalar).Count(), 100, 200);
        Assert.Equal(Times(VectorWidth.Scalar), Times(VectorWidth.Bits256));
    }

    [Fact]
    public void A_switch_changes_the_threshold_too()
    {
        var cell = Network.Of(new Leaky()).SwitchTo(new Leaky { Threshold = 1.5, Refractory = 0.1 }, at: 5);

        var late = new Experiment(cell, 20, dt: 0.01).Run(Measure.Spikes(1.5))[0];

        Assert.Equal(Math.Log(4) + 0.1, late.Intervals[^1], 1e-6);
    }

    [Fact]
    public void Cells_and_synapses_that_cannot_work_are_refused()
    {
        Assert.Equal("Refractory", Refusal(() => Network.Of(new Leaky { Refractory = -1 })));
        Assert.Equal("Jump", Refusal(() => Alone(new Leaky { Threshold = -1 }).Record()));
        Assert.Equal("synapse", Refusal(() => Network.Pair(new LeakyWithReset(), new ExponentialSynapse(1, 0, 1))));
        Assert.Equal("neuron", Refusal(() => Network.Of(new Leaky()).SwitchTo(new LeakyWithReset(), 1)));

        static string? Refusal(Func<object> act) => Assert.Throws<ArgumentException>(act).ParamName;
    }
}
