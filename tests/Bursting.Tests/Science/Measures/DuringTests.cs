using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class DuringTests
{
    private static readonly Experiment Bursts =
        new(Network.Pair(new ChaoticRulkovMap(-1.25), new ThresholdSynapse(0.1, 0, 1)), 5000, transient: 500);

    [Fact]
    public void A_window_gives_the_bits_of_a_run_that_observes_only_that_time()
    {
        var measure = Measure.Correlation().And(Measure.Extremes(1)).And(Measure.LyapunovExponent()).And(Measure.Synchrony());

        var (early, late) = Bursts.Run(measure.During(0, 1200).And(measure.During(3000, double.PositiveInfinity)));

        Assert.Equal((Bursts with { Duration = 1200 }).Run(measure), early);
        Assert.Equal((Bursts with { Transient = 3500, Duration = 2000 }).Run(measure).First.First, late.First.First);
    }

    [Fact]
    public void Spikes_and_traces_keep_the_time_of_the_run()
    {
        var (trains, trace) = Bursts.Run(Measure.Spikes(0).And(Measure.Trace()).During(1000, 2500));

        Assert.Equal((1000, 2500), (trains[0].Start, trains[0].End));
        Assert.Equal(Bursts.Run(Measure.Spikes(0))[0].Window(1000, 2500).Times, trains[0].Times);
        Assert.NotEmpty(trains[0].Times);
        Assert.Equal(Bursts.Record().Window(1000, 2500).Time, trace.Time);
        Assert.Equal(Bursts.Record().Window(1000, 2500)["y", 1], trace["y", 1]);
    }

    [Fact]
    public void The_ends_are_not_decided_by_a_rounding_error()
    {
        var steps = Measure.From<long>(probe => _ => probe.Steps);

        Assert.Equal(4, new Experiment(Network.Of(new LinearFlow(-1)), 0.7, dt: 0.1).Run(steps.During(0.3, 0.7)));
    }

    [Theory]
    [InlineData(-1, 10)]
    [InlineData(10, 10)]
    [InlineData(10, double.NaN)]
    [InlineData(10.2, 10.7)]
    [InlineData(4000, 5001)]
    [InlineData(5000, double.PositiveInfinity)]
    public void A_window_that_the_run_does_not_hold_is_refused(double from, double to) =>
        Assert.Throws<ArgumentException>(() => Bursts.Run(Measure.Correlation().During(from, to)));
}
