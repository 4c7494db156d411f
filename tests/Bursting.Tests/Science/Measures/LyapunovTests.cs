using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class LyapunovTests
{
    private static readonly AnyMap Logistic = new((x, input) => 4 * x * (1 - x) + input);

    private static double[] Spectrum(Experiment experiment) =>
        [.. Sweep.Over().Trials(32).Mean(_ => experiment, Measure.LyapunovSpectrum())
            .Values[0].Select(exponent => exponent.Value)];

    [Fact]
    public void The_logistic_map_gives_ln_2() =>
        Assert.Equal(Math.Log(2), new Experiment(Network.Of(Logistic), 20_000, 100).Run(Measure.LyapunovExponent()), 1e-3);

    // Sprott, Chaos and Time-Series Analysis (2003), appendix A.
    [Fact]
    public void Henons_map_gives_the_published_pair()
    {
        double[] spectrum = Spectrum(new(Network.Of(new HenonMap()), 200_000, 1000));

        Assert.Equal(0.41922, spectrum[0], 5e-4);
        Assert.Equal(-1.62319, spectrum[1], 5e-4);
        Assert.Equal(Math.Log(0.3), spectrum.Sum(), 1e-9);
    }

    [Fact]
    public void The_Lorenz_flow_gives_the_published_three() => Assert.Equal(
        [0.9056, 0, -14.5723],
        Spectrum(new(Network.Of(new LorenzFlow()), 1000, 50, dt: 0.01)),
        (a, b) => Math.Abs(a - b) < 0.005);

    [Fact]
    public void Mackey_Glass_is_weakly_chaotic_at_delay_17()
    {
        var blood = new AnyFlow((x, past) => 0.2 * past / (1 + Enumerable.Repeat(past, 10).Aggregate((a, b) => a * b)) - 0.1 * x);

        var exponent = new Experiment(Relay.Loop(blood, 17), 40_000, 2000, dt: 0.3).Mean(Measure.LyapunovExponent(), 32);

        Assert.Equal(0.005, exponent.Value, 0.0005);
    }

    [Fact]
    public void A_linear_delay_equation_gives_its_rightmost_root()
    {
        // λ = exp(-λ) at the omega constant. The state itself rests at 0.
        var growth = new Experiment(Relay.Loop(new LinearFlow(0), 1), 2000, 50, dt: 0.07) { Start = Start.At(0) };

        Assert.Equal(0.5671432904, growth.Run(Measure.LyapunovExponent()), 1e-6);
    }

    [Fact]
    public void A_short_run_finds_a_tiny_exponent() =>
        Assert.Equal(1e-9, new Experiment(Network.Of(new AnyMap((x, _) => (1 + 1e-9) * x)), 3)
            .Run(Measure.LyapunovExponent()), 1e-15);

    [Fact]
    public void A_synchronous_pair_gives_the_transverse_exponent()
    {
        // Diffusive coupling of linear cells damps their difference by 2g, and leaves their sum alone.
        var pair = Network.SynchronousPair(new LinearFlow(-0.1), new GapJunction(0.3));

        Assert.Equal(-0.7, new Experiment(pair, 10, dt: 0.01).Run(Measure.LyapunovExponent()), 1e-9);
    }
}
