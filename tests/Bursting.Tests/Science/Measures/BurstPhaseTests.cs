using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class BurstPhaseTests
{
    // It counts from 0 to 7 and again, so it is above 5.5 for two steps in eight.
    private static readonly AnyMap Counter = new((x, _) => Lane.If(x >= 7, 0, x + 1));

    [Fact]
    public void A_burst_begins_only_after_a_whole_gap_of_quiet()
    {
        var experiment = new Experiment(Network.Of(Counter), 30) { Start = Start.At(3) };
        Assert.Equal([11, 19, 27], experiment.Run(Measure.BurstStarts(5.5, gap: 6))[0].Times);
        Assert.Empty(experiment.Run(Measure.BurstStarts(5.5, gap: 7))[0].Times);
        Assert.Equal([19], experiment.Run(Measure.BurstStarts(5.5, gap: 6).During(12, 25))[0].Times);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 0.7071067811865476)]
    [InlineData(4, 0)]
    public void The_order_of_two_bursters_follows_their_lag(int lag, double order)
    {
        var experiment = new Experiment(Network.Of(Counter, Counter), 80, 8) { Start = Start.Each([0], [lag]) };
        Assert.Equal(order, experiment.Run(Measure.BurstOrder(5.5, gap: 4)), tolerance: 1e-12);
    }

    [Fact]
    public void The_starts_are_those_of_the_spike_trains_to_one_step()
    {
        var experiment = new Experiment(Network.Of(new RulkovMap(6, -0.1), new RulkovMap(5.6, 0.1)), 5000, 5000);
        var (starts, spikes) = experiment.Run(Measure.BurstStarts(0, gap: 50).And(Measure.Spikes(0)));
        foreach (var (gathered, train) in starts.Zip(spikes))
        {
            Assert.InRange(gathered.Count, 10, 30);
            Assert.Equal(train.BurstStarts(50).Times.Select(Math.Ceiling), gathered.Times.Where(time => time > 50));
        }
    }

    [Fact]
    public void A_silent_neuron_has_no_phase()
    {
        var experiment = new Experiment(Network.Of(Counter, new AnyMap((x, _) => x)), 80);
        Assert.Equal(double.NaN, experiment.Run(Measure.BurstOrder(5.5, gap: 4)));
    }
}
