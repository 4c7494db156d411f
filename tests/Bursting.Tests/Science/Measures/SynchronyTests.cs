using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using CsCheck;

namespace Bursting.Tests.Measures;

public class SynchronyTests
{
    private static readonly AnyMap Flip = new((x, _) => -x);

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Independent_neurons_give_one_over_their_number(int count)
    {
        var noise = new Experiment(Network.Of(Enumerable.Repeat(new AnyMap((_, _) => 0), count)), 2000) { Noise = 1 };

        var r = noise.Mean(Measure.Synchrony(), trials: 64);

        Assert.Equal(1.0 / count, r.Value, 4 * r.Error);
        Assert.InRange(r.Error, 1e-4, 2e-3);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    [InlineData(0, 0.5)]
    [InlineData(3, 0.8)]
    public void Square_waves_of_amplitudes_one_and_a_give_the_closed_form(double a, double expected)
    {
        // R = (1 + a)² / (2 (1 + a²)).
        var waves = new Experiment(Network.Of(Flip, Flip), 100) { Start = Start.Each([1], [a]) };

        Assert.Equal(expected, waves.Mean(Measure.Synchrony(), 1).Value, 1e-14);
        Assert.Equal(expected, waves.Record().Synchrony(), 1e-14);
    }

    [Fact]
    public void Trials_enter_as_a_ratio_of_means()
    {
        // With amplitudes uniform in (0, 1) that is 7/8, while the mean of the ratios is (1 + ln 2) / 2 = 0.847.
        var r = new Experiment(Network.Of(Flip, Flip), 2).Mean(Measure.Synchrony(), trials: 10_000);

        Assert.Equal(0.875, r.Value, 0.006);
    }

    [Fact]
    public void Rest_is_reported_as_zero_over_zero()
    {
        var sigma = Axis.Of("σ", -0.9, -1.9);
        List<string> warnings = [];

        var r = Sweep.Over(sigma).Trials(2).With(new() { Warn = warnings.Add }).Mean(
            p => new(Network.Pair(new ChaoticRulkovMap(p[sigma]), new GapJunction(0)), 5000, transient: 50_000),
            Measure.Synchrony());

        Assert.Equal([false, true], r.Values.Select(estimate => double.IsNaN(estimate.Value)));
        string warning = Assert.Single(warnings);
        Assert.Contains("0/0 and gives NaN at 1 of 2 points, the first at σ = -1.9", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void A_flat_recording_says_that_it_is_zero_over_zero()
    {
        var error = Assert.Throws<InvalidOperationException>(() => Recorded([0, 1, 3], [0.1, 0.1, 0.1], [2, 2, 2]).Synchrony());

        Assert.Contains("0/0", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_recording_is_weighted_by_time_and_skips_gaps()
    {
        // Two sines 60° apart give (1 + cos 60°) / 2, however they are sampled.
        double[] t = [.. Enumerable.Range(0, 4001).Select(i => Math.Tau * Math.Pow(i / 4000.0, 3))];
        double[] a = [.. t.Select(Math.Sin)], b = [.. t.Select(time => Math.Sin(time + Math.PI / 3) - 65)];
        a[10] = double.NaN;

        Assert.Equal(0.75, Recorded(t, a, b).Synchrony(), 1e-5);
    }

    [Fact]
    public void Any_recording_lies_from_zero_to_one() =>
        Gen.Double[-100, 100].Array[4].Where(v => Math.Abs(v[0] - v[1]) > 1e-3).Array[1, 6].Sample(
            voltages => Recorded([0, 1, 2, 5], voltages).Synchrony() is >= 0 and <= 1 + 1e-9, seed: "0N0XIzNsQ0O2", threads: 1);

    private static Trace Recorded(double[] time, params double[][] voltages) =>
        new(time, voltages.Select((values, neuron) => new Channel("V", neuron, "mV", values)));
}
