using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using MathNet.Numerics.Statistics;

namespace Bursting.Tests.Measures;

public class MeasureTests
{
    private static readonly Experiment Bursts =
        new(Network.Pair(new ChaoticRulkovMap(-1.25), new ThresholdSynapse(0.1, 0, 1)), 5000, transient: 500);

    [Fact]
    public void Streaming_measures_equal_those_of_the_trace()
    {
        var trace = Bursts.Record();
        var (x, y) = (trace.Voltage(0)[1..], trace.Voltage(1)[1..]);

        Assert.Equal(Correlation.Pearson(x, y), Bursts.Run(Measure.Correlation()), 1e-12);
        Assert.Equal(
            ((y.Min(), y.Max()), x.Sum() / x.Length), Bursts.Run(Measure.Extremes(1).And(Measure.Average(p => p.After(0)))));
        Assert.Equal([y[^1], trace["y", 1][^1]], Bursts.Run(Measure.FinalState())[1]);
        Assert.Equal(trace.Spikes(0, 1).Times, Bursts.Run(Measure.Spikes(0))[1].Times, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.InRange(trace.Spikes(0, 1).Count, 100, 2500);
    }

    [Fact]
    public void Resting_neurons_have_no_correlation()
    {
        var resting = Network.Pair(new ChaoticRulkovMap(-1.9), new GapJunction(0));

        Assert.Equal(double.NaN, new Experiment(resting, 50_000, transient: 50_000).Run(Measure.Correlation()));
    }
}
