using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using Bursting.Tests.Equations;

namespace Bursting.Tests.Models;

public class HuberBraunTests
{
    [Fact]
    public void The_rates_are_those_worked_out_by_hand()
    {
        // At −25 mV the Na and K curves stand at one half.
        var cell = new HuberBraun(Gsr: 0.3, Iinj: 1) { C = 2 };
        var rates = cell.Rates([-25, 0.1, 0.2, 0.4], 0.5).Select(rate => rate.Value).ToArray();

        double isd = 0.607 * 0.25 * 0.2 * -75;
        Assert.Equal((0.5 - 1 - 3.5 - isd - 0.607 * (1.5 * 0.5 * -75 + 2 * 0.1 * 65 + 0.3 * 0.4 * 65)) / 2, rates[0], 1e-12);
        Assert.Equal(0.062 * 0.4, rates[1], 1e-15);
        Assert.Equal(0.0124 * (1 / (1 + Math.Exp(-1.35)) - 0.2), rates[2], 1e-15);
        Assert.Equal(-0.0062 * (0.012 * isd + 0.17 * 0.4), rates[3], 1e-15);
    }

    [Fact]
    public void Two_passive_cells_settle_where_Kirchhoffs_laws_say()
    {
        // Alone they would rest at −70 and −40 mV. The junction shrinks the difference by g_leak / (g_leak + 2 g_c).
        var pair = Network.Pair(new HuberBraun(Iinj: 1) { Rho = 0 }, new HuberBraun(Iinj: -2) { Rho = 0 }, new GapJunction(0.1));
        var state = new Experiment(pair, duration: 400, dt: 0.25).Run(Measure.FinalState());
        Assert.Equal(-60, state[0][0], 1e-9);
        Assert.Equal(-50, state[1][0], 1e-9);
    }

    [Fact]
    public void It_fires_at_the_published_rate()
    {
        var cell = new Experiment(Network.Of(new HuberBraun(Gsr: 0.41)), duration: 10_000, transient: 20_000, dt: 0.25);
        Assert.Equal(1.08, 1000 * cell.Run(Measure.Firing(threshold: -20, restRange: 1))[0].Rate, 0.005);
    }

    [Fact]
    public void The_Jacobian_matches_finite_differences()
    {
        var random = new Random(1);
        for (int i = 0; i < 50; i++)
        {
            double[] at = [random.NextDouble() * 100 - 80, .. Enumerable.Range(0, 4).Select(_ => random.NextDouble())];
            DerivativeTests.AssertMatchesFiniteDifferences(s => new HuberBraun().Rates(s[..4], s[4]), at);
        }
    }

    [Fact]
    public void A_bad_parameter_is_named()
    {
        Assert.Equal("Gsr", Assert.Throws<ArgumentException>(() => Network.Of(new HuberBraun(-0.1))).ParamName);
        Assert.Equal("TauK", Assert.Throws<ArgumentException>(() => Network.Of(new HuberBraun { TauK = 0 })).ParamName);
    }
}
