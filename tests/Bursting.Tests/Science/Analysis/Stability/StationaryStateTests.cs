using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using CsCheck;

namespace Bursting.Tests.Analysis;

public class StationaryStateTests
{
    private static Network Pair(double g, double delay = 0) =>
        Network.Pair(new HindmarshRose(), new SigmoidSynapse(g, 10, -0.25, 2, delay));

    [Fact]
    public void The_Lorenz_flow_has_its_three_states()
    {
        var states = StationaryState.All(Network.Of(new WideLorenz()));

        Assert.Equal(
            [-Math.Sqrt(72), 0, Math.Sqrt(72)], states.Select(state => state.Neurons[0][0]), (a, b) => Math.Abs(a - b) < 1e-10);
        Assert.Equal((Math.Sqrt(1201) - 11) / 2, states[1].RightmostRoot.Real, 1e-10);
    }

    [Fact]
    public void States_in_which_the_neurons_differ_are_found()
    {
        var bistable = new AnyFlow((x, input) => -(x - 0.1) * (x - 0.5) * (x - 0.9) + input);

        var states = StationaryState.All(Network.Pair(bistable, new GapJunction(0.001)), guesses: 400);

        Assert.Equal((9, 4), (states.Count, states.Count(state => state.IsStable)));
    }

    // With y and z eliminated, the states of the pair are the zeros of one function of x.
    [Fact]
    public void A_Hindmarsh_Rose_pair_has_a_state_at_each_sign_change() => Gen.Double[0, 3].Sample(
        g =>
        {
            double Rate(double x) =>
                1 - 2 * x * x - x * x * x - 4 * (x + 1.6) + 3.2 - g * (x - 2) / (1 + Math.Exp(-10 * (x + 0.25)));
            var zeros = Enumerable.Range(-2000, 4000).Select(i => i / 1000.0).Where(x => Rate(x) * Rate(x + 0.001) < 0);

            Assert.Equal(
                zeros, StationaryState.All(Pair(g)).Select(state => state.Neurons[1][0]), (a, b) => Math.Abs(a - b) <= 0.001);
        },
        seed: "0000000000a1",
        iter: 6,
        threads: 1);

    [Fact]
    public void A_synchronous_pair_has_the_pairs_states_and_their_transverse_roots()
    {
        var cell = new AnyFlow((x, input) => 1 - x + input);

        var state = Assert.Single(StationaryState.All(Network.SynchronousPair(cell, new GapJunction(3))));

        Assert.Equal(1, state.Neurons[0][0], 1e-12);
        Assert.Equal(-7, state.RightmostRoot.Real, 1e-12);
    }

    [Fact]
    public void Rulkovs_map_loses_its_rest_at_the_published_drive()
    {
        // Rulkov (2002): σ = 2 − √(α / (1 − μ)).
        double threshold = 2 - Math.Sqrt(4.5 / 0.999);
        StationaryState At(double sigma) => Assert.Single(StationaryState.All(Network.Of(new RulkovMap(4.5, sigma))));

        Assert.Equal(threshold - 1, At(threshold).Neurons[0][0], 1e-12);
        Assert.True(At(threshold - 1e-6).IsStable);
        Assert.False(At(threshold + 1e-6).IsStable);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(20)]
    public void A_delayed_map_shrinks_once_a_round(int delay)
    {
        var state = StationaryState.Near(Relay.Loop(new AnyMap((_, past) => past / 2 + 1), delay), [0.0]);

        Assert.Equal(2, state.Neurons[0][0], 1e-12);
        Assert.Equal(Math.Log(0.5) / (delay + 1), state.RightmostRoot.Real, 1e-12);
    }

    [Fact]
    public void A_delay_does_not_move_a_state()
    {
        var upper = StationaryState.All(Pair(2))[^1];

        Assert.Equal(upper.Neurons[0][0], StationaryState.Near(Pair(2, 95), upper.Neurons).Neurons[0][0], 1e-12);
    }

    [Fact]
    public void A_flow_that_never_rests_has_none()
    {
        var restless = Network.Of(new AnyFlow((x, _) => 1 + x * x));

        Assert.Empty(StationaryState.All(restless));
        Assert.Throws<InvalidOperationException>(() => StationaryState.Near(restless, [0.0]));
    }

    [Fact]
    public void A_guess_of_the_wrong_shape_is_refused() =>
        Assert.Contains("3, 3", Assert.Throws<ArgumentException>(() => StationaryState.Near(Pair(1), [0.0, 0, 0])).Message);

    private sealed record WideLorenz : FlowNeuron
    {
        public override IReadOnlyList<Variable> Variables => [new("x", -20, 20), new("y", -20, 20), new("z", 0, 50)];

        public override Lane[] Rates(Lane[] state, Lane input) =>
            new LorenzFlow().Rates(state, input);
    }
}
