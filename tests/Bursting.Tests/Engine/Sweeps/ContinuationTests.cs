using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

public class ContinuationTests
{
    private static readonly Measure<double> End = Measure.FinalState().Select(state => state[0][0]);

    [Fact]
    public void A_bistable_flow_switches_at_one_fold_on_the_way_up_and_at_the_other_on_the_way_down()
    {
        // x' = a x − x³ + I has its folds at I = ±2 (a / 3)^1.5: ±0.385 for a = 1, and ±0.136 for a = ½.
        double[] up = [.. Axis.Range("I", -0.5, 0.5, 0.05).Values];
        var (a, drive) = (Axis.Of("a", 1, 0.5), Axis.Of("I", [.. up, .. Enumerable.Reverse(up)]));

        var ends = Sweep.Over(a).Follow(
            drive, p => new(Network.Of(new AnyFlow((x, _) => p[a] * x - x * x * x + p[drive])), 100, dt: 0.05), End);

        Assert.Equal([0.4, -0.4], Switches(ends.Where(a, 1)));
        Assert.Equal([0.15, -0.15], Switches(ends.Where(a, 0.5)));

        IEnumerable<double> Switches(SweepResult<double> line) => line.Zip(line.Skip(1))
            .Where(pair => pair.First.Value * pair.Second.Value < 0)
            .Select(pair => pair.Second.Point[drive]);
    }

    [Fact]
    public void Hodgkin_Huxley_rests_and_fires_at_one_current()
    {
        var current = Axis.Of("I", 6, 7, 8, 12, 8, 7, 6);

        var rates = Sweep.Over().Follow(
            current,
            p => new(Network.Of(new HodgkinHuxley(p[current])), 200, 300, dt: 0.02),
            Measure.Spikes(0).Select(trains => trains[0].Count > 0));

        Assert.Equal([false, false, false, true, true, true, false], rates.Values);
    }

    [Fact]
    public void Runs_at_one_value_join_into_one_run_with_their_delays_synapses_and_refractory_times()
    {
        var pair = Network.Pair(new Leaky { Refractory = 0.4 }, new Leaky(3), new ExponentialSynapse(0.3, -1, 0.5, Delay: 0.777));
        var third = new Experiment(pair, 2, transient: 1, dt: 0.01);

        var joined = Sweep.Over().Follow(Axis.Of("round", 1, 2, 3), _ => third, Measure.FinalState());

        Assert.Equal((third with { Duration = 8 }).Run(Measure.FinalState()), joined.Values[^1]);
    }

    [Fact]
    public void A_longer_delay_repeats_the_oldest_value()
    {
        var tau = Axis.Of("τ", 2, 4);
        var sums = Sweep.Over().Follow(
            tau, p => new(Relay.Loop(new AnyMap((x, past) => x + past), p[tau]), 5) { Start = Start.At(1) }, Measure.Trace());

        Assert.Equal([1, 2, 3, 4, 6, 9], sums.Values[0].Voltage());
        Assert.Equal([9, 13, 17, 21, 27, 36], sums.Values[1].Voltage());
    }

    [Fact]
    public void After_a_diverged_point_it_starts_afresh()
    {
        List<string> warnings = [];
        var r = Axis.Of("r", 0.5, 9, 9, 1);

        var ends = Sweep.Over().With(new() { Warn = warnings.Add })
            .Follow(r, p => new(Network.Of(new AnyMap((x, _) => p[r] * x)), 500) { Start = Start.At(1) }, End);

        Assert.Equal([Math.Pow(0.5, 500), double.NaN, double.NaN, 1], ends.Values);
        Assert.Equal(2, ends.Diverged);
        Assert.Contains("r = 9", Assert.Single(warnings));
    }
}
