using Bursting.Spikes;

namespace Bursting.Tests.Spikes;

public class FiringPatternTests
{
    [Theory]
    [InlineData("tonic", new double[] { 10 })]
    [InlineData("tonic", new double[] { 10, 10.05 })]
    [InlineData("tonic, period 2", new double[] { 10, 12 })]
    [InlineData("4-spike bursts", new double[] { 1, 2, 5, 40 })]
    [InlineData("2.5-spike bursts", new double[] { 2, 30, 2, 3, 40 })]
    public void Repeating_intervals_are_named(string name, double[] cycle) =>
        Assert.Equal(name, Trains.Repeating(5, cycle).Classify(80, 1).ToString());

    [Theory]
    [InlineData(1, FiringKind.Rest)]
    [InlineData(1.1, FiringKind.Subthreshold)]
    public void Without_spikes_the_voltage_range_decides(double range, FiringKind kind) =>
        Assert.Equal(kind, new SpikeTrain([], 0, 1).Classify(range, restRange: 1).Kind);

    [Theory]
    [InlineData(2.9, 1)]
    [InlineData(3.2, 2)]
    [InlineData(3.5, 4)]
    [InlineData(3.55, 8)]
    [InlineData(3.83, 3)]
    [InlineData(3.9, null)]
    public void Intervals_from_the_logistic_map_have_its_periods(double r, int? period)
    {
        double x = 0.3;
        double[] orbit = [.. Enumerable.Range(0, 2200).Select(_ => x = r * x * (1 - x))];

        Assert.Equal(period, Trains.Repeating(1, orbit[2000..]).IntervalPeriod(1e-6));
    }

    [Fact]
    public void A_slow_drift_is_no_period() =>
        Assert.Null(Trains.Repeating(1, [.. Enumerable.Range(0, 100).Select(i => 10 + 0.01 * i)]).IntervalPeriod());

    [Fact]
    public void Firing_that_dies_out_is_irregular() =>
        Assert.Equal(FiringKind.Irregular, new SpikeTrain([1, 2, 3, 4], 0, 50).Classify(80, 1).Kind);

    [Fact]
    public void A_stated_gap_overrides_the_default() =>
        Assert.Equal(2, Trains.Repeating(5, 10, 12).Classify(80, 1, gap: 11).SpikesPerBurst);

    [Fact]
    public void The_rate_of_a_cycle_does_not_depend_on_where_the_window_cuts_it() =>
        Assert.Equal(3.0 / 50, Trains.Repeating(5, 1, 2, 47).Window(0.5, 204).Classify(80, 1).Rate, 1e-12);
}
