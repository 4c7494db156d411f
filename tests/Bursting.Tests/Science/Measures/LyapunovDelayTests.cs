using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class LyapunovDelayTests
{
    private static readonly AnyFlow MackeyGlass = new((x, past) => 0.2 * past / (1 + Lane.Pow(past, 10)) - 0.1 * x);

    // At τ = 17. The published values are from sites.google.com/view/lyapunov-spectrum/home/mackey-glass_eq. The second set is
    // from the trapezoidal rule on 1,000 points of history, over 6,000 delays. Neither it nor the engine gives the
    // published fourth, −0.0552, so that one is compared with the second set alone.
    [Fact]
    public void Mackey_Glass_gives_four_published_exponents_and_five_of_another_method()
    {
        var trial = new Experiment(Relay.Loop(MackeyGlass, 17), 20_000, 2000, dt: 0.3);

        var spectrum = Sweep.Over().Trials(8).Mean(_ => trial, Measure.LyapunovSpectrum(5)).Values[0].Select(e => e.Value);
        var butTheFourth = spectrum.Where((_, index) => index != 3);

        Assert.Equal([0.0056, -0.0002, -0.0394, -0.0694], butTheFourth, (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal([0.0051, 0, -0.0384, -0.0532, -0.0691], spectrum, (a, b) => Math.Abs(a - b) < 0.001);
    }

    [Fact]
    public void A_linear_delay_equation_gives_the_real_parts_of_its_roots()
    {
        // λ = −exp(−λ) on the first branches of Lambert's W(−1).
        var decay = new Experiment(Relay.Loop(new AnyFlow((_, past) => -past), 1), 2000, 20, dt: 0.013) { Start = Start.At(0) };

        Assert.Equal(
            [-0.318132, -0.318132, -2.062278, -2.062278, -2.653192, -2.653192],
            decay.Run(Measure.LyapunovSpectrum(6)),
            (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void Henons_map_written_with_a_delay_keeps_its_pair()
    {
        var henon = Relay.Loop(new AnyMap((x, past) => 1 - 1.4 * x * x + 0.3 * past), 1);

        double[] spectrum = new Experiment(henon, 400_000, 1000) { Start = Start.At(0) }.Run(Measure.LyapunovSpectrum(2));

        Assert.Equal(0.41922, spectrum[0], 2e-3);
        Assert.Equal(Math.Log(0.3), spectrum.Sum(), 1e-4);
    }

    [Fact]
    public void Each_point_has_its_own_delays_and_the_first_exponent_is_the_largest()
    {
        var tau = Axis.Of("τ", 0.5, 1.7);
        Experiment Mixed(Bursting.Sweeps.Point p) =>
            new(Relay.Loop(new LinearFlow(-1), p[tau]).Connect(new(1, [new(0, 0, -0.3)]), new Relay(0.9)), 1000, 50, dt: 0.05);

        var results = Sweep.Over(tau).Run(Mixed, Measure.LyapunovExponent().And(Measure.LyapunovSpectrum(3)));

        Assert.All(results.Values, both => Assert.Equal(both.First, both.Second[0], 1e-4));
    }

    [Fact]
    public void What_cannot_be_resolved_is_refused()
    {
        var oneWay = Network.Of(new LinearFlow(-0.01), new LinearFlow(-5)).Connect(new(2, [new(0, 1)]), new Relay(20));
        var spectrum = Measure.LyapunovSpectrum(2);

        Assert.Throws<InvalidOperationException>(() => new Experiment(oneWay, 500, dt: 0.02).Run(spectrum));
        Assert.Throws<ArgumentException>("Duration", () => new Experiment(oneWay, 30, dt: 0.02).Run(spectrum));
    }
}
