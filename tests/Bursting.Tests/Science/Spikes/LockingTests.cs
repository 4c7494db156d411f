using Bursting.Spikes;
using CsCheck;

namespace Bursting.Tests.Spikes;

public class LockingTests
{
    [Theory]
    [InlineData(true, new double[] { 11, 29, 52, 70 })] // the lead changes
    [InlineData(true, new double[] { 1, 11, 31, 51, 71, 79 })] // partners outside the window
    [InlineData(false, new double[] { 11, 31, 71 })]
    [InlineData(false, new double[] { 11, 31, 51 })]
    [InlineData(false, new double[] { 11, 29, 31, 51, 71 })]
    [InlineData(false, new double[] { 11, 31, 54, 71 })]
    [InlineData(false, new double[] { })]
    public void Every_spike_needs_a_partner_of_its_own(bool locked, double[] times)
    {
        SpikeTrain one = new([10, 30, 50, 70], 0, 80), other = new(times, 0, 80);

        Assert.Equal(locked, one.IsLockedTo(other, maxLag: 3));
        Assert.Equal(locked, other.IsLockedTo(one, maxLag: 3));
    }

    [Fact]
    public void Silent_trains_are_not_locked() => Assert.False(new SpikeTrain([], 0, 9).IsLockedTo(new SpikeTrain([], 0, 9), 1));

    [Fact]
    public void Trains_that_slip_a_cycle_are_not_locked() =>
        Assert.False(Trains.Repeating(100, 10).IsLockedTo(Trains.Repeating(100, 10.2), 5));

    [Fact]
    public void A_delayed_copy_is_locked_wherever_the_window_cuts_its_bursts() =>
        Gen.Select(Gen.Double[0, 4], Gen.Double[10, 60], Gen.Double[150, 200]).Sample((lag, start, end) =>
        {
            var train = Trains.Repeating(12, 1, 1, 2, 16);
            var copy = new SpikeTrain([.. train.Times.Select(time => time + lag)], 0, 300);
            return train.Window(start, end).IsLockedTo(copy, 4.1);
        }, seed: "0000000000a1", threads: 1);
}
