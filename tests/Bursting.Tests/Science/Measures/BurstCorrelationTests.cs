using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class BurstCorrelationTests
{
    [Fact]
    public void Square_envelopes_correlate_by_their_overlap()
    {
        // Each counter spikes once in 8 steps, and the gap makes that an envelope of 4.
        var counter = new AnyMap((x, _) => Lane.If(x >= 7, 0, x + 1));
        var network = Network.Of(counter, counter, counter, counter, new AnyMap((x, _) => x));
        var experiment = new Experiment(network, 80, 8) { Start = Start.Each([0], [0], [1], [4], [0]) };
        var measure = Measure.BurstCorrelations([new(0, 1), new(0, 2), new(0, 3), new(0, 4)], threshold: 6.5, gap: 4);
        Assert.Equal([1, 0.5, -1, double.NaN], experiment.Run(measure));
    }
}
