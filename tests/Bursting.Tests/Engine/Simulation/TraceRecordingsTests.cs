using Bursting.Simulation;

namespace Bursting.Tests.Simulation;

public class TraceRecordingsTests
{
    private static Trace Pair(double[] time, Func<double, double> left, Func<double, double> right) =>
        new(time, [new("left", 0, "", [.. time.Select(left)]), new("right", 1, "", [.. time.Select(right)])]);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(Math.PI)]
    public void Two_sines_correlate_as_the_cosine_of_their_lag_however_they_are_sampled(double lag)
    {
        double[] crowdedEarly = [.. Enumerable.Range(0, 2001).Select(i => Math.Tau * Math.Pow(i / 2000.0, 3))];

        Assert.Equal(Math.Cos(lag), Pair(crowdedEarly, t => 1e6 + Math.Sin(t), t => 3 * Math.Sin(t + lag)).Correlation(), 1e-5);
    }

    [Fact]
    public void Missing_samples_are_left_out_of_a_correlation() =>
        Assert.Equal(-1, Pair([0, 1, 2, 3], t => t == 1 ? double.NaN : t, t => t == 1 ? 99 : -t).Correlation(), 1e-12);

    [Fact]
    public void A_flat_channel_has_no_correlation() =>
        Assert.Equal(double.NaN, Pair([0, 0.1, 0.7], t => t, _ => -65.1).Correlation());

    [Fact]
    public void A_neuron_is_found_by_its_channel()
    {
        var trace = Pair([0, 1], t => t, t => t);

        Assert.Equal(1, trace.NeuronOf("right"));
        Assert.Contains("left, right", Assert.Throws<ArgumentException>(() => trace.NeuronOf("middle")).Message);
    }
}
