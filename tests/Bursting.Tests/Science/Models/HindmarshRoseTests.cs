using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Models;

public class HindmarshRoseTests
{
    [Fact]
    public void Every_parameter_has_its_place_in_the_rates()
    {
        var cell = new HindmarshRose(I: 3, R: 0.5, S: 7, X0: -1, A: 2, B: 11, C: 13, D: 17);

        double[] rates = [.. cell.Rates([2, 100, 1000], 0.25).Select(rate => rate.Value)];

        Assert.Equal([100 + 44 - 16 - 1000 + 3 + 0.25, 13 - 68 - 100, 0.5 * (21 - 1000)], rates);
    }

    // Hindmarsh and Rose (1984) chose x₀ as the leftmost root of x³ + 2x² − 1, the resting voltage of the fast system.
    [Fact]
    public void Without_current_it_rests_at_minus_the_golden_ratio()
    {
        double rest = -(1 + Math.Sqrt(5)) / 2;

        var run = new Experiment(Network.Of(new HindmarshRose(I: 0, X0: rest)), 3000, dt: 0.05);

        Assert.Equal(rest, run.Run(Measure.FinalState())[0][0], 1e-9);
    }

    [Fact]
    public void A_negative_rate_is_refused() =>
        Assert.Equal("R", Assert.Throws<ArgumentException>(() => Network.Of(new HindmarshRose(R: -1))).ParamName);
}
