using Bursting.Spikes;

namespace Bursting.Tests.Spikes;

public class LagTests
{
    [Fact]
    public void A_lag_is_the_share_of_the_interval_before_the_other_first_fires()
    {
        SpikeTrain train = new([10, 20, 40, 50, 60], 0, 70), other = new([5, 15, 25, 35, 50], 0, 70);
        Assert.Equal([0.5, 0.25, double.NaN, 0], train.Lags(other));
    }

    [Fact]
    public void A_delayed_copy_of_a_regular_train_lags_by_its_delay()
    {
        var (train, random) = (Trains.Repeating(cycles: 20, 8), new Random(1));
        for (int trial = 0; trial < 20; trial++)
        {
            double delay = 8 * random.NextDouble();
            var delayed = new SpikeTrain([.. train.Times.Select(time => time + delay)], 0, train.End + 8);
            Assert.All(train.Lags(delayed), lag => Assert.Equal(delay / 8, lag, 1e-12));
        }
    }

    [Fact]
    public void Silence_has_no_lags()
    {
        SpikeTrain silent = new([], 0, 10), firing = new([1, 2], 0, 10);
        Assert.Empty(silent.Lags(firing));
        Assert.Equal([double.NaN], firing.Lags(silent));
    }

    [Fact]
    public void Burst_starts_leave_out_a_burst_that_may_have_begun_earlier() =>
        Assert.Equal([20, 40], new SpikeTrain([1, 2, 20, 21, 22, 40], 0, 41).BurstStarts(gap: 5).Times);
}
