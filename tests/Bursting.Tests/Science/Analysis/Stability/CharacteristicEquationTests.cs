using System.Numerics;
using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using CsCheck;

namespace Bursting.Tests.Analysis;

public class CharacteristicEquationTests
{
    /// <summary>The rest of x' = a x + b x(t − τ).</summary>
    private static StationaryState Linear(double a, double b, double delay) =>
        StationaryState.Near(Relay.Loop(new AnyFlow((x, past) => a * x + b * past), delay), [0.0]);

    // The roots of λ = b exp(−λ) are the values of Lambert's W(b), and the rightmost is on its principal branch.
    [Theory]
    [InlineData(1, 0.5671432904097838, 0)]
    [InlineData(-1, -0.3181315052047641, 1.3372357014306895)]
    [InlineData(-Math.PI / 2, 0, Math.PI / 2)]
    public void The_rightmost_root_is_Lamberts_W(double b, double real, double imaginary) =>
        Assert.Equal(0, (Linear(0, b, 1).RightmostRoot - new Complex(real, imaginary)).Magnitude, 1e-12);

    [Fact]
    public void A_double_root_is_found() => Assert.Equal(-0.7, Linear(0.3, -Math.Exp(-0.7), 1).RightmostRoot.Real, 1e-6);

    [Fact]
    public void A_root_at_zero_is_not_stable() =>
        Assert.False(new CharacteristicEquation(new(new(Relay.Loop(new LinearFlow(-1), 3)), [0])).IsStable());

    // Hayes (1950): for b < −|a|, rest is lost at τ = arccos(−a / b) / √(b² − a²).
    [Fact]
    public void Stability_ends_at_the_delay_of_Hayes() => Gen.Select(Gen.Double[-2, 0], Gen.Double[0.001, 3]).Sample(
        (a, excess) =>
        {
            double b = a - excess, frequency = Math.Sqrt(b * b - a * a), delay = Math.Acos(-a / b) / frequency;

            Assert.True(Linear(a, b, 0.999 * delay).IsStable);
            Assert.False(Linear(a, b, 1.001 * delay).IsStable);
            Assert.Equal(0, (Linear(a, b, delay).RightmostRoot - new Complex(0, frequency)).Magnitude, 1e-9);
        },
        seed: "0000000000a1",
        iter: 30,
        threads: 1);

    [Fact]
    public void A_delay_that_closes_no_loop_adds_no_root()
    {
        var chain = Network.Of(new LinearFlow(-1), new LinearFlow(-2)).Connect(new Graph(2, [new(0, 1)]), new Relay(500));

        Assert.Equal(-1, StationaryState.Near(chain, [0.0], [0.0]).RightmostRoot.Real, 1e-12);
    }

    [Fact]
    public void Two_delays_act_together()
    {
        var twice = Relay.Loop(new LinearFlow(0), 1).Connect(new Graph(1, [new(0, 0)]), new Relay(2.5));

        double root = StationaryState.Near(twice, [0.0]).RightmostRoot.Real;

        Assert.Equal(Math.Exp(-root) + Math.Exp(-2.5 * root), root, 1e-12);
    }

    [Theory]
    [InlineData(1.1, 3)]
    [InlineData(1.45, 30)]
    [InlineData(2, 95)]
    public void Each_root_of_a_Hindmarsh_Rose_pair_is_the_growth_that_the_integrator_sees(double g, double delay)
    {
        var synapse = new SigmoidSynapse(g, 10, -0.25, 2, delay);
        var states = StationaryState.All(Network.Pair(new HindmarshRose(), synapse));

        Assert.Equal(3, states.Count);
        Assert.All(states, state =>
        {
            // An unstable state is left through rounding, so the rates are shifted to hold it exactly.
            var held = Network.Pair(new Held(state.Neurons[0], synapse), new Deviation(state.Neurons[0][0], synapse));
            var run = new Experiment(held, 8000, 8000, dt: 0.05) { Start = Start.At(0, 0, 0) };
            Assert.Equal(run.Run(Measure.LyapunovExponent()), state.RightmostRoot.Real, 3e-4);
            Assert.Equal(state.RightmostRoot.Real < 0, state.IsStable);
        });
    }

    private sealed record Held(double[] Rest, Synapse Synapse) : FlowNeuron
    {
        public override IReadOnlyList<Variable> Variables => new HindmarshRose().Variables;

        public override Lane[] Rates(Lane[] state, Lane input)
        {
            var (cell, current) = (new HindmarshRose(), Synapse.Current(Synapse.Release(Rest[0], []), Rest[0]));
            var moved = cell.Rates([.. state.Zip(Rest, (change, x) => x + change)], input);
            return [.. moved.Zip(cell.Rates([.. Rest.Select(x => (Lane)x)], current), (rate, left) => rate - left)];
        }
    }

    private sealed record Deviation(double Rest, Synapse Synapse) : Synapse(Synapse.Delay)
    {
        public override Lane Release(Lane pre, Lane[] state) => Synapse.Release(Rest + pre, state);

        public override Lane Current(Lane signal, Lane post) => Synapse.Current(signal, Rest + post);
    }
}
