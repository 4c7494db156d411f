using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using CsCheck;

namespace Bursting.Tests.Analysis;

public class FastSubsystemTests
{
    private static readonly FastSubsystem Regular = new(new RulkovMap(6, 0)), Chaotic = new(new ChaoticRulkovMap(-1));

    [Fact]
    public void The_shifted_nonchaotic_map_bifurcates_at_its_closed_forms() =>
        Gen.Select(Gen.Double[5.5, 8], Gen.Double[0, 0.3], Gen.Double[-2, 1]).Sample(
            (alpha, g, nu) =>
            {
                var fast = new FastSubsystem(new RulkovMap(alpha, 0), new ThresholdSynapse(g, 0, nu));
                Assert.Equal(1 - Math.Sqrt(alpha / (1 + g)), Assert.Single(fast.Folds).X, 1e-9);
                Assert.Equal(1 + g - g * nu - 2 * Math.Sqrt(alpha * (1 + g)), fast.SaddleNode.Gamma, 1e-9);
                Assert.Equal(-1 - alpha / 2 - g * (1 + nu), fast.Homoclinic.Gamma, 1e-9);
            },
            seed: "0000000000a1", iter: 20, threads: 1);

    [Theory]
    [InlineData(4.05)]
    [InlineData(4.15)]
    public void The_chaotic_map_bifurcates_at_its_closed_forms(double alpha)
    {
        var fast = new FastSubsystem(new ChaoticRulkovMap(-1, alpha));
        Assert.Equal((2, 2), (fast.Folds.Count, fast.Homoclinics.Count));

        // At a fold the cubic (x − γ)(1 + x²) = α has a double root. At a crisis 2α = −3γ ± √(γ² − 8).
        Assert.All(fast.Folds, fold => Assert.Equal(0, 3 * fold.X * fold.X - 2 * fold.Gamma * fold.X + 1, 1e-9));
        double root = Math.Sqrt(alpha * alpha - 16);
        Assert.Equal((-3 * alpha + root) / 4, fast.Homoclinic.Gamma, 1e-7);
        Assert.Equal((-3 * alpha - root) / 4, fast.Homoclinics[1].Gamma, 1e-7);
    }

    [Fact]
    public void A_map_that_cannot_burst_has_no_homoclinic_point()
    {
        Assert.True(double.IsNaN(new FastSubsystem(new RulkovMap(3.9, 0)).Homoclinic.Gamma));
        Assert.True(double.IsNaN(new FastSubsystem(new ChaoticRulkovMap(-1, 3.9)).Homoclinic.Gamma));
        Assert.True(double.IsNaN(new FastSubsystem(new ChaoticRulkovMap(-1, 1)).SaddleNode.Gamma));
    }

    [Theory]
    [InlineData(-3.93)]
    [InlineData(-3.89898)]
    public void Fixed_points_solve_the_quadratic_and_the_reset_adds_none(double gamma)
    {
        double root = Math.Sqrt((1 - gamma) * (1 - gamma) - 24);
        var points = Regular.FixedPoints(gamma);
        Assert.Equal([true, false], points.Select(point => point.IsStable));
        Assert.Equal((1 + gamma - root) / 2, points[0].X, 1e-9);
        Assert.Equal((1 + gamma + root) / 2, points[1].X, 1e-9);
    }

    [Fact]
    public void Branches_meet_at_the_fold_and_end_at_the_range()
    {
        var (rest, middle, top) = (Chaotic.Branch(0, -3, -2.5), Chaotic.Branch(1, -3, -2.5), Chaotic.Branch(2, -3, -2.5));
        Assert.Equal(rest[^1].X, middle[0].X, 1e-12);
        Assert.Equal(-3, rest[0].Gamma, 1e-9);
        Assert.Equal(-2.5, top[^1].Gamma, 1e-9);
        Assert.All(rest.SkipLast(1), point => Assert.True(point.IsStable));
        Assert.All(middle.Skip(1), point => Assert.True(point.Multiplier > 1));
        Assert.All(top, point => Assert.Equal(point.X - 4.15 / (1 + point.X * point.X), point.Gamma, 1e-10));
        Assert.Empty(Regular.Branch(2, -5, -3));
    }

    [Fact]
    public void Extreme_iterates_are_the_images_of_the_hump()
    {
        Assert.Equal(1.35, Chaotic.GreatestIterate(-2.8), 1e-12);
        Assert.Equal(4.15 / (1 + 1.35 * 1.35) - 2.8, Chaotic.LeastIterate(-2.8), 1e-12);
        Assert.Equal((2.5, -1), (Regular.GreatestIterate(-3.5), Regular.LeastIterate(-3.5)));
    }

    [Fact]
    public void A_cycle_can_be_counted_by_hand()
    {
        // −1 → −0.5 → 0.5 → 2.5 → −1.
        Assert.Equal(new SpikingOrbit(4, 0.375), Regular.Spiking(-3.5));
        Assert.Equal([-1, -1, -0.5, -0.5, 0.5], Regular.Cobweb(-1, -3.5, 2).X);
        Assert.Equal([-1, -0.5, -0.5, 0.5, 0.5], Regular.Cobweb(-1, -3.5, 2).Next);
        Assert.Null(Regular.Spiking(-4.01));
    }

    [Fact]
    public void A_model_of_ones_own_gets_the_logistic_maps_known_orbits()
    {
        var fast = new FastSubsystem(new FrozenLogistic());
        Assert.Null(fast.Spiking(2.9));
        Assert.Equal(2, fast.Spiking(3.4)!.Period);
        Assert.Equal(4.4 / 6.8, fast.Spiking(3.4)!.Mean, 1e-9);
        Assert.Equal(3, fast.Spiking(3.835)!.Period);
        Assert.Null(fast.Spiking(3.9)!.Period);
    }

    [Fact]
    public void An_open_sigmoid_synapse_shifts_the_map_as_a_threshold_does()
    {
        var fast = new FastSubsystem(new ChaoticRulkovMap(-1), new SigmoidSynapse(0.4, 25, -1.4, -1.8, Delay: 10));
        Assert.Equal(4.15 / 2 - 3 - 0.4 * 2.8, fast.Next(1, -3), 1e-12);
    }

    [Fact]
    public void What_has_no_fast_map_is_refused()
    {
        Assert.Throws<ArgumentException>("neuron", () => new FastSubsystem(new ModifiedRulkovMap(6, 0)));
        Assert.Throws<ArgumentException>("open", () => new FastSubsystem(new RulkovMap(6, 0), new GapJunction(0.1)));
        Assert.Throws<ArgumentException>("gamma", () => Regular.FixedPoints(double.NaN));
    }

    private sealed record FrozenLogistic : MapNeuron
    {
        public override IReadOnlyList<Variable> Variables => [new("x", 0, 1), new("r", 3, 4)];

        public override Lane[] Next(Lane[] state, Lane input) => [state[1] * state[0] * (1 - state[0]), state[1]];
    }
}
