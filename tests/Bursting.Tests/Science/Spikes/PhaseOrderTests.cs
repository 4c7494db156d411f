using Bursting.Spikes;
using CsCheck;

namespace Bursting.Tests.Spikes;

public class PhaseOrderTests
{
    [Fact]
    public void The_phase_gains_a_turn_from_each_event_to_the_next()
    {
        var train = new SpikeTrain([10, 20, 60], 0, 100);
        double[] times = [9, 10, 15, 20, 30, 60, 61, double.NaN];
        double[] turns = [double.NaN, 0, 0.5, 1, 1.25, 2, double.NaN, double.NaN];
        Assert.Equal(turns.Select(turn => turn * Math.Tau), times.Select(train.PhaseAt));
    }

    [Fact]
    public void Two_trains_at_a_fixed_lag_have_the_cosine_of_half_of_it() => Gen.Select(Gen.Double[0, 1], Gen.Int[1, 3]).Sample(
        (lag, harmonic) => Assert.Equal(
            Math.Abs(Math.Cos(Math.PI * harmonic * lag)), PhaseOrder.Mean([Regular(0, 1), Regular(lag, 1)], harmonic), 1e-12),
        seed: "0000000000a1", threads: 1);

    [Fact]
    public void Two_trains_that_drift_apart_average_two_over_pi() =>
        Assert.Equal(2 / Math.PI, PhaseOrder.Mean([Regular(0, 1), Regular(0, 1.25)]), tolerance: 1e-4);

    [Fact]
    public void Unrelated_phases_leave_the_length_of_a_random_walk()
    {
        var random = new Random(1);
        SpikeTrain[] trains =
            [.. Enumerable.Range(0, 50).Select(_ => Regular(random.NextDouble(), 0.1 + 0.1 * random.NextDouble()))];
        double expected = Math.Sqrt(Math.PI / (4 * 50));

        // The spread of r is 0.52 of its mean, and the window holds about 500 independent values.
        Assert.Equal(expected, PhaseOrder.Mean(trains), tolerance: 4 * 0.52 * expected / Math.Sqrt(500));
    }

    [Fact]
    public void A_train_without_a_phase_leaves_no_order()
    {
        Assert.Equal(double.NaN, PhaseOrder.Mean([Regular(0, 1), new([5], 0, 100)]));
        Assert.Equal(double.NaN, PhaseOrder.Mean([new([1, 2], 0, 100), new([3, 4], 0, 100)]));
        Assert.Equal(double.NaN, PhaseOrder.At([Regular(0, 1), Regular(0.5, 1)], time: 0.25));
        Assert.Throws<ArgumentException>("trains", () => PhaseOrder.Mean([]));
        Assert.Throws<ArgumentException>("harmonic", () => PhaseOrder.Mean([Regular(0, 1)], harmonic: 0));
    }

    private static SpikeTrain Regular(double first, double period) =>
        new([.. Enumerable.Range(0, (int)((100 - first) / period) + 1).Select(k => first + k * period)], 0, 101);
}
