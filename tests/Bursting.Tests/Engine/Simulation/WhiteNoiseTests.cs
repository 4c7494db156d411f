using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;
using MathNet.Numerics.Distributions;

namespace Bursting.Tests.Simulation;

public class WhiteNoiseTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.01)]
    public void An_Ornstein_Uhlenbeck_variance_does_not_depend_on_the_step(double dt)
    {
        var variance = new Experiment(Network.Of(new LinearFlow(-1)), 500, transient: 10, dt) { Noise = 0.3 }
            .Mean(Measure.Average(probe => probe.After(0) * probe.After(0)), trials: 128);

        Assert.Equal(0.3 * 0.3 / 2, variance.Value, 4 * variance.Error);
        Assert.InRange(variance.Error / variance.Value, 0, 0.01);
    }

    [Theory]
    [InlineData(false, 14)]
    [InlineData(true, 10)]
    public void Pure_noise_accumulates(bool quietTransient, double noisyTime)
    {
        var walk = new Experiment(Network.Of(new LinearFlow(0)), 10, transient: 4, dt: 0.05)
        { Noise = 0.5, QuietTransient = quietTransient, Start = Start.At(0) };

        var square = Estimate.Mean(walk.Collect(Measure.FinalState(), 4000).Select(state => state[0][0] * state[0][0]));

        Assert.Equal(0.25 * noisyTime, square.Value, 4 * square.Error);
    }

    [Fact]
    public void Draws_are_normal_and_independent_between_neurons_and_steps()
    {
        var blank = new AnyMap((_, _) => 0);
        var noise = new Experiment(Network.Of(blank, blank), 40_000, transient: 1) { Noise = 1 };
        double[] x = noise.Record().Voltage();

        double distance = x.Order().Select((value, i) => Math.Abs(Normal.CDF(0, 1, value) - (i + 0.5) / x.Length)).Max();
        Assert.InRange(distance * Math.Sqrt(x.Length), 0, 1.95); // Kolmogorov's test at 0.1%.
        Assert.Equal(0, noise.Run(Measure.Correlation()), 0.02);
        Assert.Equal(0, noise.Run(Measure.Average(probe => probe.Before(0) * probe.After(0))), 0.02);
    }
}
