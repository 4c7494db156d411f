using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Models;

public class ReticularCellTests
{
    private static Lane[] At(double v) => [v, 0.3, 0.6, 0.4, 0.5, 0.2, 1e-3];

    [Theory]
    [InlineData(-37)]
    [InlineData(-35)]
    [InlineData(-10)]
    public void The_rates_are_smooth_where_their_formulas_give_zero_over_zero(double v)
    {
        var cell = new ReticularCell();
        var (below, at, above) = (cell.Rates(At(v - 1e-3), 0), cell.Rates(At(v), 0), cell.Rates(At(v + 1e-3), 0));
        for (int i = 0; i < at.Length; i++)
            Assert.Equal((below[i].Value + above[i].Value) / 2, at[i].Value, 1e-7);
    }

    [Fact]
    public void Its_Jacobian_matches_finite_differences()
    {
        var cell = new ReticularCell();
        double[] state = [.. At(-55).Select(lane => lane.Value)];
        double[,] jacobian = Derivative.Jacobian(s => cell.Rates(s, 0), state);
        for (int j = 0; j < state.Length; j++)
        {
            Lane[] Moved(double by) => cell.Rates([.. state.Select((x, k) => (Lane)(k == j ? x * (1 + by) : x))], 0);
            for (int i = 0; i < state.Length; i++)
            {
                double difference = (Moved(1e-5)[i].Value - Moved(-1e-5)[i].Value) / (2e-5 * state[j]);
                Assert.Equal(difference, jacobian[i, j], 1e-6 * (1 + Math.Abs(difference)));
            }
        }
    }

    [Fact]
    public void Without_active_currents_it_rests_between_its_two_leaks()
    {
        var passive = new Experiment(Network.Of(new ReticularCell(0.11, GT: 0, GNa: 0, GK: 0)), 400, dt: 0.05);
        Assert.Equal((0.11 - 0.05 * 77 - 0.005 * 95) / 0.055, passive.Run(Measure.FinalState())[0][0], 1e-6);
    }

    [Fact]
    public void Release_from_hyperpolarisation_gives_a_burst_only_with_the_calcium_current()
    {
        var hold = Stimulus.Pulse(-1, from: -300, duration: 300);
        int Spikes(double gT) => new Experiment(Network.Of(new ReticularCell(GT: gT)).Inject(hold), 200, 300, 0.02)
            .Run(Measure.Spikes(0))[0].Count;
        Assert.InRange(Spikes(2.3), 3, 30);
        Assert.Equal(0, Spikes(0));
    }
}
