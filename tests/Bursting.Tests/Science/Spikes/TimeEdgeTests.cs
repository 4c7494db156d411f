using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

namespace Bursting.Tests.Spikes;

public class TimeEdgeTests
{
    [Fact]
    public void A_window_keeps_the_samples_at_its_ends()
    {
        var trace = new Experiment(Network.Of(new LinearFlow(-1)), 10, dt: 0.1).Record();

        Assert.Equal(5, trace.Window(0.3, 0.7).Time.Length);
        Assert.All(Enumerable.Range(0, 96), k => Assert.Equal(5, trace.Window(k / 10.0, (k + 4) / 10.0).Time.Length));
        Assert.Equal(3, trace.Window(0.3 + 1e-12, 0.7 - 1e-12).Time.Length);
    }

    [Fact]
    public void A_window_keeps_the_spikes_at_its_ends() =>
        Assert.Equal([0.1 + 0.2, 0.7], new SpikeTrain([0.3, 7 * 0.1], 0, 1).Window(0.1 + 0.2, 0.7).Times);

    [Fact]
    public void An_interval_equal_to_the_gap_is_within_the_burst()
    {
        for (int k = 1; k < 1000; k++)
        {
            var train = new SpikeTrain([k / 10.0, (k + 1) / 10.0, (k + 2) / 10.0], (k - 1) / 10.0, (k + 3) / 10.0);
            Assert.False(Assert.Single(train.Bursts(0.1)).IsCut);
            Assert.Equal(3, train.Bursts(0.1 - 1e-10).Count);
            Assert.Equal(FiringKind.Tonic, train.Classify(1, 0, tolerance: 0, gap: 0.1).Kind);
        }
    }

    [Fact]
    public void Rearming_counts_a_noisy_spike_once()
    {
        var noisy = new Experiment(Network.Of(new HindmarshRose()), 2000, dt: 0.001) { Noise = 0.1 };
        var once = noisy.Record().Spikes(0, rearm: -0.5);

        var ((plain, rearmed), firing) =
            noisy.Run(Measure.Spikes(0).And(Measure.Spikes(0, rearm: -0.5)).And(Measure.Firing(0, 0.1, rearm: -0.5)));

        Assert.Equal(72, rearmed[0].Count);
        Assert.InRange(plain[0].Count, 150, 300);
        Assert.Equal(once.Times, rearmed[0].Times, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(once.Rate, firing[0].Rate);
        Assert.Equal("rearm", Assert.Throws<ArgumentException>(() => Measure.Spikes(0, rearm: 1)).ParamName);
    }
}
