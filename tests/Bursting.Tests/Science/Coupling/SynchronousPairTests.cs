using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Coupling;

/// <summary>The derived transverse exponent, against two other ways to it for the pair of Burić et al. (2008).</summary>
public class SynchronousPairTests
{
    private const double Dt = 0.05, K = 10, Theta = -0.25, Vs = 2;

    private static readonly double[] Begin = [-1, -4, 3];

    private static SigmoidSynapse Synapse(double g, double delay) => new(g, K, Theta, Vs, delay);

    private static double Derived(double g, double delay, double transient, double duration) =>
        new Experiment(Network.SynchronousPair(new HindmarshRose(), Synapse(g, delay)), duration, transient, Dt)
        { Start = Start.At(Begin) }.Run(Measure.LyapunovExponent());

    // The synchronous orbit is periodic at these points. Two integrators would not follow the same chaotic one.
    [Theory]
    [InlineData(0.85, 1, 1000, 1000, 0.002)]
    [InlineData(0.5, 2, 1000, 2000, 0.004)]
    [InlineData(1, 2, 1000, 2000, 0.004)]
    [InlineData(2, 95, 4000, 40_000, 0.02)]
    public void It_is_the_growth_of_the_papers_variational_equation(
        double g, double delay, double transient, double duration, double h) =>
        Assert.Equal(WrittenOut(g, delay, transient, duration, h), Derived(g, delay, transient, duration), 1e-4);

    [Theory]
    [InlineData(0.85, 1, 1e-5, 300, 200)]
    [InlineData(2, 65, 1e-11, 800, 600)]
    [InlineData(2, 95, 1e-7, 4000, 4000)]
    public void It_is_the_rate_at_which_the_full_pair_forgets_or_magnifies_a_small_difference(
        double g, double delay, double kick, double align, double duration)
    {
        // The pair runs in exact synchrony until one neuron is kicked; the difference then has some time to align itself.
        var pair = Network.Pair(new HindmarshRose(), Synapse(g, delay)).Inject(Stimulus.Pulse(kick, -align, 1), neuron: 0);
        var run = new Experiment(pair, duration, 4000 + align, Dt) { Start = Start.At(Begin).Jitter(1e-3).Together() };
        double[] grown = run.Collect(Measure.Trace(200).Select(t => (LogDifference(t, ^1) - LogDifference(t, 0)) / duration), 64);
        double[] derived = (run with { Network = Network.SynchronousPair(new HindmarshRose(), Synapse(g, delay)) })
            .Collect(Measure.LyapunovExponent(), 64);

        // In up to a third of the starts the difference has not aligned in time, or has sunk to the rounding error.
        Assert.Equal(1, grown.Zip(derived, (a, b) => a / b).Order().ElementAt(32), 0.05);

        static double LogDifference(Trace trace, Index sample) =>
            Math.Log("xyz".Sum(name => Math.Pow(trace[$"{name}", 0][sample] - trace[$"{name}", 1][sample], 2))) / 2;
    }

    /// <summary>Eqs. 5 and 6 in plain doubles, by Heun's method with the step h, with nothing of the library in it.</summary>
    private static double WrittenOut(double g, double delay, double transient, double duration, double h)
    {
        int lag = (int)Math.Round(delay / h), settle = (int)Math.Round(transient / h);
        int steps = settle + (int)Math.Round(duration / h);
        var past = Enumerable.Repeat((X: Begin[0], Dx: 0.0), lag + 1).ToArray();
        double[] s = [.. Begin, 1, 0, 0], guess = new double[6], first = new double[6], second = new double[6];
        double before = 0;
        for (int step = 0; step < steps; step++)
        {
            before = step == settle ? LogLength() : before;
            past[step % past.Length] = (s[0], s[3]);
            Rates(s, past[(step + 1) % past.Length], first);
            for (int i = 0; i < 6; i++)
                guess[i] = s[i] + h * first[i];
            Rates(guess, past[(step + 2) % past.Length], second);
            for (int i = 0; i < 6; i++)
                s[i] += h / 2 * (first[i] + second[i]);
        }

        return (LogLength() - before) / duration;

        double LogLength() => Math.Log(double.Hypot(s[3], double.Hypot(s[4], s[5])));

        void Rates(double[] at, (double X, double Dx) delayed, double[] rates)
        {
            var (x, y, z, dx, dy, dz) = (at[0], at[1], at[2], at[3], at[4], at[5]);
            double e = Math.Exp(-K * (delayed.X - Theta));
            rates[0] = -x * x * x + 3 * x * x + y - z + 3.2 - g * (x - Vs) / (1 + e);
            rates[1] = 1 - 5 * x * x - y;
            rates[2] = -0.006 * z + 0.006 * 4 * (x + 1.6);
            rates[3] = -3 * x * x * dx + 6 * x * dx + dy - dz
                + g * ((x - Vs) * K * e / ((1 + e) * (1 + e)) * delayed.Dx - dx / (1 + e));
            rates[4] = -10 * x * dx - dy;
            rates[5] = 0.006 * 4 * dx - 0.006 * dz;
        }
    }
}
