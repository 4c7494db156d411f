using Bursting.Spikes;

namespace Bursting.Tests.Spikes;

public class SpikeTrainTests
{
    [Fact]
    public void Crossings_are_interpolated_on_uneven_samples()
    {
        var train = SpikeTrain.Detect([0, 1, 5, 6, 10], [-3, -1, 3, -2, 0], threshold: 0);

        Assert.Equal([2, 10], train.Times);
        Assert.Equal([8], train.Intervals);
        Assert.Equal(0.2, train.Rate);
    }

    [Fact]
    public void A_start_above_the_threshold_or_a_plateau_on_it_adds_no_spike() =>
        Assert.Equal([3], SpikeTrain.Detect([0, 1, 2, 3, 4, 5], [1, 2, -1, 0, 0, 1], 0).Times);

    [Fact]
    public void Missing_samples_are_bridged_and_never_split_a_spike() =>
        Assert.Equal([2], SpikeTrain.Detect([0, 1, 2, 3, 4, 5], [double.NaN, -1, double.NaN, 1, double.NaN, 1], 0).Times);

    [Fact]
    public void Rearming_lower_ignores_chatter_at_the_threshold()
    {
        double[] time = [0, 1, 2, 3, 4, 5], voltage = [-9, 1, -1, 1, -9, 1];

        Assert.Equal(3, SpikeTrain.Detect(time, voltage, 0).Count);
        Assert.Equal([0.9, 4.9], SpikeTrain.Detect(time, voltage, 0, rearm: -5).Times);
    }

    [Fact]
    public void Spike_times_of_a_sine_converge_at_second_order()
    {
        static double WorstError(double step)
        {
            double[] time = [.. Enumerable.Range(0, (int)(600 / step)).Select(i => i * step)];
            var train = SpikeTrain.Detect(time, [.. time.Select(Math.Sin)], 0.5);
            return train.Times.Select((t, k) => Math.Abs(t - Math.PI / 6 - k * Math.Tau)).Max();
        }

        Assert.InRange(Math.Log2(WorstError(0.1) / WorstError(0.05)), 1.9, 2.1);
    }

    [Fact]
    public void A_window_keeps_its_spikes_and_never_grows()
    {
        var part = new SpikeTrain([1, 2, 3, 9], 0, 10).Window(2, 50);

        Assert.Equal([2, 3, 9], part.Times);
        Assert.Equal((2, 10), (part.Start, part.End));
    }

    [Fact]
    public void The_train_does_not_share_the_callers_array()
    {
        double[] times = [1, 2];
        var train = new SpikeTrain(times, 0, 3);
        times[0] = 0;

        Assert.Equal([1, 2], train.Times);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_cause()
    {
        static void Refused(string cause, Func<object> act) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(act).Message);

        Refused("not after", () => new SpikeTrain([2, 2], 0, 3));
        Refused("outside", () => new SpikeTrain([double.NaN], 0, 3));
        Refused("after the start", () => new SpikeTrain([], 3, 3));
        Refused("increase", () => SpikeTrain.Detect([0, 2, 1], [0, 0, 0], 1));
        Refused("a voltage each", () => SpikeTrain.Detect([0, 1], [0], 1));
        Refused("infinite", () => SpikeTrain.Detect([0, 1], [0, double.PositiveInfinity], 1));
        Refused("rearm", () => SpikeTrain.Detect([0, 1], [0, 1], 1, rearm: 2));
        Refused("no part", () => new SpikeTrain([], 0, 3).Window(4));
        Refused("gap", () => new SpikeTrain([], 0, 3).Bursts(double.NaN));
    }
}
