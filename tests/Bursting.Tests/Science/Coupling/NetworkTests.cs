using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Coupling;

public class NetworkTests
{
    private static readonly AnyMap Echo = new((_, input) => input);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(20)]
    public void An_impulse_arrives_after_exactly_the_delay(int delay)
    {
        var synapse = new SigmoidSynapse(G: 1, K: 1000, Theta: 0.5, Nu: 1, delay);
        var network = Network.Of(Echo, new Graph(2, [new(0, 1)]), synapse)
            .Inject(Stimulus.Pulse(1, from: 3, duration: 1), neuron: 0);

        var trace = new Experiment(network, 3000) { Start = Start.At(0) }.Record();

        Assert.Equal([4.0], trace.Time.Where((_, n) => trace.Voltage(0)[n] > 0.5));
        Assert.Equal([5.0 + delay], trace.Time.Where((_, n) => trace.Voltage(1)[n] > 0.5));
    }

    [Theory]
    [InlineData(-1e6)]
    [InlineData(-1.41)]
    [InlineData(-1.39)]
    [InlineData(1e6)]
    public void A_large_gain_tends_to_the_threshold_synapse(double pre)
    {
        static double Current(Synapse synapse, double pre) => synapse.Current(synapse.Release(pre, []), 0.7).Value;

        Assert.Equal(
            Current(new ThresholdSynapse(0.3, -1.4, -1.8), pre), Current(new SigmoidSynapse(0.3, 1e9, -1.4, -1.8), pre), 1e-15);
    }

    [Fact]
    public void A_delayed_pair_equals_a_plain_loop_bit_for_bit()
    {
        const int Tau = 7, Steps = 5000;
        double[][] x = [new double[Steps + 1], new double[Steps + 1]];
        double[] y = [-2.9, -2.8];
        (x[0][0], x[1][0]) = (-1, 0.5);
        for (int n = 0; n < Steps; n++)
        {
            for (int i = 0; i < 2; i++)
            {
                double open = x[1 - i][Math.Max(0, n - Tau)] >= -1.4 ? 0.3 : 0;
                x[i][n + 1] = 4.15 / (1 + x[i][n] * x[i][n]) + y[i] + open * (-1.8 - x[i][n]);
                y[i] -= 0.001 * (x[i][n] + 0.9);
            }
        }

        var pair = Network.Pair(new ChaoticRulkovMap(-0.9), new ThresholdSynapse(0.3, -1.4, -1.8, Tau));
        var trace = new Experiment(pair, Steps) { Start = Start.Each([-1, -2.9], [0.5, -2.8]) }.Record();

        Assert.Equal(x, [trace.Voltage(0), trace.Voltage(1)]);
    }

    [Fact]
    public void Inputs_add_over_weighted_edges_and_layers()
    {
        var network = Network.Of(Echo, new Graph(3, [new(0, 2, 10), new(1, 2)]), new Relay())
            .Connect(Graph.Ring(3), new GapJunction(0.5));

        var state = new Experiment(network, 1) { Start = Start.Each([1], [2], [4]) }.Run(Measure.FinalState());

        Assert.Equal([2, 0.5, 12 - 2.5], state.Select(neuron => neuron[0]));
    }

    [Fact]
    public void A_large_ring_passes_a_value_along()
    {
        var chain = new Graph(2000, Enumerable.Range(0, 2000).Select(i => new Edge(i, (i + 1) % 2000)));
        var start = Start.Each([.. Enumerable.Range(0, 2000).Select(i => new double[] { i })]);

        var state = new Experiment(Network.Of(Echo, chain, new Relay(2)), 2100) { Start = start }.Run(Measure.FinalState());

        Assert.Equal(Enumerable.Range(0, 2000).Select(i => (i + 2000.0 - 700) % 2000), state.Select(neuron => neuron[0]));
    }

    [Fact]
    public void A_switch_changes_the_equations_and_keeps_the_state()
    {
        var network = Network.Of(new AnyMap((x, _) => x + 1)).SwitchTo(new AnyMap((x, _) => x + 10), at: 2);

        Assert.Equal([0.0, 1, 2, 12, 22], new Experiment(network, 4) { Start = Start.At(0) }.Record().Voltage());
    }

    [Fact]
    public void A_synapse_with_kinetics_is_integrated_and_delayed()
    {
        // The source holds 1, so r = 1 - exp(-t), and the target adds up r(t - 1).
        var network = Network.Of(new LinearFlow(0), new Graph(2, [new(0, 1)]), new Filter(Delay: 1));

        var state = new Experiment(network, 3, dt: 0.02) { Start = Start.Each([1], [0]) }.Run(Measure.FinalState());

        Assert.Equal(1 + Math.Exp(-2), state[1][0], 1e-8);
    }

    private sealed record Filter(double Delay) : Synapse(Delay)
    {
        public override IReadOnlyList<Variable> Variables => [new("r", 0, 0)];

        public override Lane[] Kinetics(Lane pre, Lane[] state) => [pre - state[0]];

        public override Lane Release(Lane pre, Lane[] state) => state[0];

        public override Lane Current(Lane signal, Lane post) => signal;
    }
}
