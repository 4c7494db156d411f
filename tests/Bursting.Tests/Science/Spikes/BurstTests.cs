using Bursting.Spikes;
using CsCheck;

namespace Bursting.Tests.Spikes;

public class BurstTests
{
    private static readonly SpikeTrain Train = new([1, 2, 20, 22, 25, 40, 41, 70, 98, 99], 0, 100);

    [Fact]
    public void Bursts_at_the_edges_are_marked_as_cut() => Assert.Equal(
        [new(1, 2, 2, true), new(20, 25, 3, false), new(40, 41, 2, false), new(70, 70, 1, false), new(98, 99, 2, true)],
        Train.Bursts(gap: 3));

    [Fact]
    public void Periods_and_duty_cycle_leave_out_a_start_that_was_not_seen()
    {
        Assert.Equal([20, 30, 28], Train.BurstPeriods(3));
        Assert.Equal(6.0 / 78, Train.DutyCycle(3));
    }

    [Fact]
    public void A_silent_train_has_no_burst_and_no_duty_cycle()
    {
        var silent = new SpikeTrain([], 0, 1);

        Assert.Empty(silent.Bursts(1));
        Assert.Equal(double.NaN, silent.DutyCycle(1));
    }

    [Fact]
    public void Bursts_share_out_every_spike_and_lie_more_than_the_gap_apart() =>
        Gen.Select(Gen.Double[0.1, 10].Array[1, 40], Gen.Double[0, 10]).Sample((intervals, gap) =>
        {
            var train = Trains.Repeating(1, intervals);
            var bursts = train.Bursts(gap);
            return bursts.Sum(burst => burst.Spikes) == train.Count
                && bursts.Zip(bursts.Skip(1)).All(pair => pair.Second.Start - pair.First.End > gap);
        }, seed: "0000000000a1", threads: 1);
}
