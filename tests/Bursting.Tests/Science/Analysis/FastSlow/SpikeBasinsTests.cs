using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Analysis;

public class SpikeBasinsTests
{
    private static readonly RulkovMap Frozen = new(6, 0, Mu: 0);

    [Theory]
    [InlineData(-3.5)]
    [InlineData(-3.8)]
    [InlineData(-3.95)]
    public void An_uncoupled_basin_ends_at_a_preimage_of_zero(double gamma)
    {
        double edge = 0;
        while (1 - 6 / (edge - gamma) is > -1 and var preimage)
            edge = preimage;

        var (from, to) = Assert.Single(Basin(new(Frozen, new GapJunction(0), gamma, gamma), 2000));
        Assert.Equal(-1, from);
        Assert.InRange(edge - to, 0, (7 + gamma) / 1999);
    }

    [Fact]
    public void A_split_basin_holds_the_starts_that_separate_runs_bring_together()
    {
        var synapse = new ThresholdSynapse(0.25, -0.5, 0.9);
        var basin = Basin(new(Frozen, synapse, -3.9, -3.9), 100);
        Assert.True(basin.Length > 1);

        var start = Axis.Even("start", -1, 2.1, 100);
        var runs = Sweep.Over(start).Run(
            p => new Experiment(Network.Pair(Frozen, synapse), 200) { Start = Start.Each([-1, -3.9], [p[start], -3.9]) },
            Bursting.Measures.Measure.FinalState());
        Assert.All(runs, run => Assert.Equal(
            run.Value[0][0] == run.Value[1][0],
            basin.Any(part => run.Point[start] > part.From - 1e-9 && run.Point[start] < part.To + 1e-9)));
    }

    [Fact]
    public void Neurons_of_unlike_periods_have_no_basin() =>
        Assert.Empty(Basin(new(Frozen, new GapJunction(0), -3.9, -3.5), 200));

    [Fact]
    public void A_delay_is_refused() =>
        Assert.Throws<ArgumentException>("pair", () => Basin(new(Frozen, new GapJunction(0.1, Delay: 2), -3.9, -3.9), 10));

    private static (double From, double To)[] Basin(FrozenPair pair, int starts) =>
        Sweep.Over().Basins(_ => pair, 0, starts).Values[0];
}
