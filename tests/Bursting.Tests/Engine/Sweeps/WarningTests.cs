using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Spikes;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

public class WarningTests
{
    private readonly List<string> warnings = [];

    private T Run<T>(Experiment experiment, Measure<T> measure) =>
        Sweep.Over().With(new() { Warn = warnings.Add }).Run(_ => experiment, measure).Values[0];

    private static Experiment Breathing(double dt, double leak = -60) => new(Network.Of(new Butera(leak)), 40_000, 20_000, dt);

    [Fact]
    public void A_fine_step_gives_Buteras_bursts_in_silence()
    {
        var spikes = Run(Breathing(0.05), Measure.Spikes(-20))[0];

        Assert.All(spikes.Bursts(1000).Where(burst => !burst.IsCut), burst => Assert.Equal(26, burst.Spikes));
        Assert.Equal(6846.03, spikes.BurstPeriods(1000)[^1], 0.05);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.3)]
    [InlineData(0.4)]
    [InlineData(0.5)]
    public void A_coarse_step_draws_a_warning(double dt)
    {
        Run(Breathing(dt), Measure.Firing(-20, 1));

        Assert.StartsWith(FormattableString.Invariant($"Warning: dt = {dt} is too coarse"), Assert.Single(warnings));
    }

    [Fact]
    public void The_warning_finds_the_part_of_a_sweep_that_fires()
    {
        var leak = Axis.Range("E", -69.5, -60, 0.25);

        Sweep.Over(leak).With(new() { Warn = warnings.Add }).Run(p => Breathing(0.3, p[leak]), Measure.Extremes());

        Assert.Contains("too coarse for this model at E = -60", Assert.Single(warnings));
    }

    [Fact]
    public void Sound_steps_of_cells_that_jump_or_rest_draw_none()
    {
        Run(new(Network.Of(new AdEx()), 600, dt: 0.01), Measure.Extremes());
        Run(new(Network.Of(new LeakyWithReset()), 100, dt: 0.01), Measure.Extremes());
        Run(new(Network.Of(new HodgkinHuxley(0)), 100, 500, dt: 0.025), Measure.Extremes());
        Run(new(Network.Of(new HodgkinHuxley(10)), 100, dt: 0.025), Measure.Extremes());

        Assert.Empty(warnings);
    }

    [Fact]
    public void A_cell_that_fires_faster_than_the_step_draws_one()
    {
        Run(new(Network.Of(new Leaky(150)), 10, dt: 0.01), Measure.Spikes(1));

        Assert.Contains("v reaches its threshold in step after step", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(-40, "m")]
    [InlineData(-55, "n")]
    public void An_undefined_rate_is_named_and_never_reads_as_silence(double v, string gate)
    {
        var cell = Network.Of(new HodgkinHuxley(10, Mended: false));
        var trial = new Experiment(cell, 50, dt: 0.01) { Start = Start.At(v, 0.05, 0.6, 0.3) };

        var ((firing, spikes), trace) = Run(trial, Measure.Firing(0, 1).And(Measure.Spikes(0)).And(Measure.Trace()));

        Assert.Contains($"{gate} became NaN in the step from t = 0. ", Assert.Single(warnings));
        Assert.Contains("Exprel", warnings[0]);
        Assert.Equal(("diverged", double.NaN), (firing[0].ToString(), firing[0].Rate));
        Assert.All([spikes[0], spikes[0].Window(1, 2), trace.Spikes(0), trace.Window(1, 2).Spikes(0)], train =>
            Assert.Equal((double.NaN, FiringKind.Diverged), (train.Rate, train.Classify(0, 1).Kind)));
    }

    [Fact]
    public void A_variable_that_comes_back_from_an_absurd_size_has_still_diverged()
    {
        var flare = Network.Of(new LinearFlow(-1), new LinearFlow(-1)).Inject(Stimulus.Pulse(1e200, 2, 1), neuron: 1);

        Assert.Equal(double.NaN, Run(new(flare, 1000, dt: 0.01), Measure.Average(probe => probe.After(1))));
        Assert.Contains("x of neuron 1 reached 1e198 in the step from t = 2. ", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(-100, "too large for the fastest variable")]
    [InlineData(5, "unbounded")]
    public void An_unstable_step_is_told_from_an_unbounded_solution(double rate, string cause)
    {
        Run(new(Network.Of(new LinearFlow(rate)), 100, dt: 0.05), Measure.Extremes());

        Assert.Contains(cause, Assert.Single(warnings));
    }

    [Fact]
    public void The_first_trial_that_diverged_is_the_one_described()
    {
        var escapes = new Experiment(Network.Of(new AnyMap((x, _) => 1.25 * x * x)), 100);

        var ends = Sweep.Over().Trials(40, first: 3).With(new() { Warn = warnings.Add })
            .Collect(_ => escapes, Measure.Average(probe => probe.After(0))).Values[0];

        int first = 3 + Array.FindIndex(ends, double.IsNaN);
        Assert.Contains(FormattableString.Invariant($"In trial {first}, x reached"), warnings[0]);
    }

    [Fact]
    public void A_resumed_sweep_warns_alike()
    {
        var folder = Directory.CreateTempSubdirectory();
        var checkpoints = new Checkpoints(folder.FullName) { Resume = true };
        var sweep = Sweep.Over().Named("breathing").With(new() { Warn = warnings.Add, Checkpoints = checkpoints });

        sweep.Run(_ => Breathing(0.4), Measure.Extremes());
        sweep.Run(_ => Breathing(0.4), Measure.Extremes());
        folder.Delete(recursive: true);

        Assert.Equal((1L, 2, warnings[0]), (checkpoints.ChunksReused, warnings.Count, warnings[1]));
    }
}
