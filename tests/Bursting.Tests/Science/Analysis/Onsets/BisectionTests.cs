using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Sweeps;
using CsCheck;

namespace Bursting.Tests.Analysis;

public class BisectionTests
{
    private static readonly Axis X = Axis.Of("x", 0, 0.5, 1);

    [Fact]
    public void It_finds_where_the_logistic_map_doubles_its_period()
    {
        var (r, period) = (Axis.Range("r", 2.8, 3.5, 0.1), Axis.Of("period", 1, 2));
        var onsets = Sweep.Over(period).Bracket(
            r,
            1e-4,
            guesses => guesses
                .Run(p => new(Network.Of(new AnyMap((x, _) => p[r] * x * (1 - x))), 2, transient: 200_000), Measure.Trace())
                .Map((p, trace) => Math.Abs(trace.Voltage()[(int)p[period]] - trace.Voltage()[0])),
            change => change > 0.001);

        Assert.Equal(3, onsets.At(1).Value, 2e-4);
        Assert.Equal(1 + Math.Sqrt(6), onsets.At(2).Value, 2e-4);
    }

    [Fact]
    public void It_works_from_either_side() => Gen.Select(Gen.Double[0.01, 0.99], Gen.Double[1e-9, 1], Gen.Bool).Sample(
        (onset, resolution, falling) =>
        {
            var axis = falling ? Axis.Of("x", 1, 0.5, 0) : X;
            var bracket = Sweep.Over().Bracket(axis, resolution, Of(p => p[X]), x => x > onset != falling).At();
            Assert.InRange(onset, Math.Min(bracket.Before, bracket.After), Math.Max(bracket.Before, bracket.After));
            Assert.InRange(falling ? bracket.Before - bracket.After : bracket.After - bracket.Before, 0, resolution * 1.000001);
            Assert.Equal(bracket.After, bracket.Result);
        },
        seed: "0000000000aa",
        threads: 1);

    [Fact]
    public void A_point_alone_gets_the_same_bracket_in_fewer_rounds()
    {
        // The behaviour comes and goes many times, so any change in the guesses that count would show.
        var (k, rounds) = (Axis.Range("k", 1, 100, 1), 0);
        var crowd = Search(k);
        Assert.Equal(3 + 19, rounds);

        rounds = 0;
        Assert.Equal(crowd.At(37), Search(Axis.Of("k", 37)).At(37));
        Assert.Equal(1 + 4, rounds);

        SweepResult<Bracket<double>> Search(Axis axis) => Sweep.Over(axis).Bracket(
            X,
            1e-6,
            guesses =>
            {
                rounds++;
                return Of(p => p[X] + 0.2 * Math.Sin(1000 * p[k] * p[X]))(guesses);
            },
            y => y > 0.75);
    }

    [Fact]
    public void An_onset_outside_the_axis_is_not_found()
    {
        var shift = Axis.Of("shift", -2, 2);
        var brackets = Sweep.Over(shift).Bracket(X, 1e-3, Of(p => p[X] + p[shift]), y => y > 0);

        Assert.Equal(new(1, double.NaN, -1), brackets.At(-2));
        Assert.Equal(new(double.NaN, 0, 2), brackets.At(2));
        Assert.All(brackets.Values, bracket => Assert.False(bracket.Found));
    }

    [Fact]
    public void It_stops_at_neighbouring_doubles()
    {
        var bracket = Sweep.Over().Bracket(X, double.Epsilon, Of(p => p[X]), x => x > 0.3).At();
        Assert.Equal((0.3, Math.BitIncrement(0.3)), (bracket.Before, bracket.After));
    }

    [Fact]
    public void Rounds_keep_the_trials_and_options_and_a_diverged_trial_ends_the_search()
    {
        List<string> warnings = [];
        var brackets = Sweep.Over().Trials(3).With(new() { Warn = warnings.Add }).Bracket(
            X,
            1e-3,
            guesses => guesses.Collect(p => new(Network.Of(new AnyMap((x, _) => 10 * p[X] * x)), 1000), Measure.Extremes()),
            trials => trials[2].Max > 1);

        Assert.Equal((false, 1), (brackets.At().Found, brackets.Diverged));
        Assert.Contains("6 of 9 trials", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        Assert.Equal("resolution", Refused(Sweep.Over(), X, 0));
        Assert.Equal("axis", Refused(Sweep.Over(), Axis.Of("x", 0), 1));
        Assert.Equal("axis", Refused(Sweep.Over(), Axis.Of("x", 0, 2, 1), 1));
        Assert.Equal("axis", Refused(Sweep.Over(X), X, 1));

        static string? Refused(Sweep sweep, Axis axis, double resolution) =>
            Assert.Throws<ArgumentException>(() => sweep.Bracket(axis, resolution, Of(p => p[X]), x => x > 0)).ParamName;
    }

    private static Func<Sweep, SweepResult<double>> Of(Func<Point, double> function) =>
        sweep => new(sweep.Axes, sweep.Points, [.. sweep.Points.Select(function)], new int[sweep.Points.Length]);
}
