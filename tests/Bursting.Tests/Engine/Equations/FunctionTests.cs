using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Equations;

public class FunctionTests
{
    private static readonly Dictionary<string, Function> Functions = new()
    {
        ["Sin"] = new(Lane.Sin, Math.Sin, Math.Cos, Largest: 1e15, Ulps: 2),
        ["Cos"] = new(Lane.Cos, Math.Cos, x => -Math.Sin(x), 1e15, 2),
        ["Atan"] = new(Lane.Atan, Math.Atan, x => 1 / (1 + x * x), 1e20, 3),
        ["Sinh"] = new(Lane.Sinh, Math.Sinh, Math.Cosh, 700, 3),
        ["Cosh"] = new(Lane.Cosh, Math.Cosh, Math.Sinh, 700, 3),
        ["Tanh"] = new(Lane.Tanh, Math.Tanh, x => Math.Pow(Math.Cosh(x), -2), 1e4, 4),
        ["Exprel"] = new(Lane.Exprel, Exprel, x => Math.Abs(x) < 1e-4 ? 0.5 + x / 3 : (Math.Exp(x) - Exprel(x)) / x, 700, 4),
        ["Floor"] = new(Lane.Floor, Math.Floor, _ => 0, 1e20, 0),
        ["Mod"] = new(x => Lane.Mod(x, 0.7), x => x % 0.7 < 0 ? x % 0.7 + 0.7 : x % 0.7, _ => 1, 1e14, 1),
        ["Root"] = new(x => Lane.Pow(x * x, 0.3), x => Math.Pow(x * x, 0.3), x => 0.6 * Math.Pow(x * x, 0.3) / x, 1e20, 4),
        ["Growth"] = new(x => Lane.Pow(1.41, x), x => Math.Pow(1.41, x), x => Math.Pow(1.41, x) * Math.Log(1.41), 2000, 4),
        ["Odd"] = new(x => Lane.Pow(x, 11), x => Math.Pow(x, 11), x => 11 * Math.Pow(x, 10), 1e20, 4),
        ["Inverse"] = new(x => Lane.Pow(x, -4), x => Math.Pow(x, -4), x => -4 * Math.Pow(x, -5), 1e20, 4),
    };

    public static TheoryData<string> Names => [.. Functions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Values_are_within_their_stated_units_in_the_last_place(string name)
    {
        var function = Functions[name];
        double worst = Arguments(function, 20_000).Max(x =>
        {
            double exact = function.Exact(x), size = Math.Abs(exact);
            return Math.Abs(function.Ours(x).Value - exact) / (Math.BitIncrement(size) - size);
        });

        Assert.InRange(worst, 0, function.Ulps);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Derivatives_meet_their_closed_forms(string name)
    {
        var function = Functions[name];
        foreach (double x in Arguments(function, 300))
        {
            double slope = Derivative.Jacobian(state => [function.Ours(state[0])], [x])[0, 0];
            Assert.Equal(function.Slope(x), slope, 1e-8 * Math.Abs(function.Slope(x)) + 1e-14);
        }
    }

    [Fact]
    public void Compiled_code_gives_the_plain_bits_at_every_width()
    {
        var x = Axis.Of("x", [0, -0.5, 1, -1e-200, 1e300, .. Arguments(Functions["Sinh"], 59)]);
        var all = Measure.From<double[]>(probe =>
        {
            Register[] values = [.. Functions.Values.Select(function => probe.Last(function.Ours(probe.After(0) * 1e250)))];
            return readings => [.. values.Select(value => readings[value])];
        });
        var plain = x.Values.Select(at => Functions.Values.Select(function => function.Ours(at / 1e250 * 1e250).Value));

        foreach (var width in Enum.GetValues<VectorWidth>())
        {
            var compiled = Sweep.Over(x).With(new() { Width = width })
                .Run(p => new(Network.Of(new AnyMap((v, _) => v)), 100) { Start = Start.At(p[x] / 1e250) }, all);
            Assert.Equal(plain.SelectMany(values => values), compiled.Values.SelectMany(values => values));
        }
    }

    [Fact]
    public void Special_arguments_give_the_usual_values()
    {
        const double Infinity = double.PositiveInfinity;
        Assert.Equal([0, 1, 1, 0, 1, 0],
            Values(Lane.Sin(0), Lane.Cos(0), Lane.Exprel(0), Lane.Tanh(0), Lane.Cosh(0), Lane.Atan(0)));
        Assert.Equal([-1, Math.PI / 2, 0], Values(Lane.Tanh(-Infinity), Lane.Atan(Infinity), Lane.Exprel(-Infinity)));
        Assert.Equal([0, 1, Infinity, -8], Values(Lane.Pow(0, 2.5), Lane.Pow(0, 0.0), Lane.Pow(0, -0.5), Lane.Pow(-2, 3.0)));
        Assert.Equal([Infinity, 0, -3, -0.5],
            Values(Lane.Pow(10, 400.0), Lane.Pow(10, -400.0), Lane.Floor(-3), Lane.Mod(1.5, -1)));
        Assert.InRange(Lane.Mod(-1e-20, 1).Value, 0.99, Math.BitDecrement(1));
        Assert.All(Values(Lane.Pow(-2, 0.5), Lane.Sin(1e16), Lane.Mod(1, 0)), value => Assert.Equal(double.NaN, value));
        Assert.All(Functions.Values, function => Assert.Equal(double.NaN, function.Ours(double.NaN).Value));

        static double[] Values(params Lane[] lanes) => [.. lanes.Select(lane => lane.Value)];
    }

    [Fact]
    public void A_state_deconstructs_to_twelve_variables()
    {
        Lane[] state = [.. Enumerable.Range(1, 12).Select(value => (Lane)value)];

        var (a, b, c, d, e, f, g, h, i, j, k, l) = state;

        Assert.Equal(state, [a, b, c, d, e, f, g, h, i, j, k, l]);
    }

    [Fact]
    public void Hodgkin_Huxley_has_its_interval_and_its_Hopf_point()
    {
        var firing = new Experiment(Network.Of(new HodgkinHuxley(10)), 1000, 500, dt: 0.01).Run(Measure.Firing(0, 1))[0];
        double hopf = MathNet.Numerics.RootFinding.Brent.FindRoot(
            i => StationaryState.Near(Network.Of(new HodgkinHuxley(i)), [-60, 0.1, 0.4, 0.4]).RightmostRoot.Real, 9, 10);

        Assert.Equal(14.638325, 1 / firing.Rate, 2e-6);
        Assert.Equal(9.779338, hopf, 1e-6);
    }

    [Theory]
    [InlineData(-55)]
    [InlineData(-40)]
    public void Hodgkin_Huxley_starts_where_its_textbook_rates_are_undefined(double v) => Assert.InRange(
        new Experiment(Network.Of(new HodgkinHuxley(10)), 100, dt: 0.01) { Start = Start.At(v, 0.05, 0.6, 0.32) }
            .Run(Measure.Spikes(0))[0].Count, 6, 8);

    [Fact]
    public void The_theta_neuron_has_its_period()
    {
        var cell = new AnyFlow((theta, _) => 1 - Lane.Cos(theta) + 0.1 * (1 + Lane.Cos(theta)));
        double period = Math.PI / Math.Sqrt(0.1);

        var end = new Experiment(Network.Of(cell), period, dt: period / 1000) { Start = Start.At(0) }.Run(Measure.FinalState());

        Assert.Equal(2 * Math.PI, end[0][0], 1e-9);
    }

    [Fact]
    public void A_hundred_Kuramoto_oscillators_reach_their_order()
    {
        var oscillators = new AnySystem(100, phases =>
        {
            var (sine, cosine) = MeanField(phases);
            return [.. phases.Select((phase, i) =>
                0.5 * Math.Tan(Math.PI * ((i + 0.5) / 100 - 0.5)) + 2 * (sine * Lane.Cos(phase) - cosine * Lane.Sin(phase)))];
        });
        var order = Measure.Average(probe =>
        {
            var (sine, cosine) = MeanField([.. Enumerable.Range(0, 100).Select(i => probe.After(0, i))]);
            return Lane.Sqrt(sine * sine + cosine * cosine);
        });

        // The same run in NumPy. Infinitely many oscillators give √½.
        Assert.Equal(0.708136, new Experiment(Network.Of(oscillators), 200, 50, dt: 0.02).Run(order), 1e-5);

        static (Lane Sine, Lane Cosine) MeanField(Lane[] phases) =>
            (phases.Select(Lane.Sin).Aggregate((a, b) => a + b) / 100, phases.Select(Lane.Cos).Aggregate((a, b) => a + b) / 100);
    }

    /// <summary>Kahan's form, in which the error of the exponential cancels.</summary>
    private static double Exprel(double x) => Math.Exp(x) switch
    {
        1 => 1,
        > 0.25 and < 4 and var grown => (grown - 1) / Math.Log(grown),
        var grown => (grown - 1) / x,
    };

    /// <summary>Half are uniform near 0, where the formulas meet, and half have any sign and order of magnitude.</summary>
    private static IEnumerable<double> Arguments(Function function, int count)
    {
        var random = new Random(1);
        for (int i = 0; i < count; i++)
        {
            double size = i % 2 == 0 ? 7 * random.NextDouble() : 1e-9 * Math.Pow(1e9 * function.Largest, random.NextDouble());
            yield return random.Next(2) == 0 ? size : -size;
        }
    }

    private sealed record Function(
        Func<Lane, Lane> Ours, Func<double, double> Exact, Func<double, double> Slope, double Largest, double Ulps);
}
