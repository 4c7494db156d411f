using Bursting.Analysis;
using Bursting.Numerics;
using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Bursting.Tests.Analysis;

public class CurveTests
{
    [Fact]
    public void The_peak_of_a_parabola_is_exact_on_any_grid() => Gen.Select(Gen.Double[0.2, 0.8], Gen.Double[0, 0.1]).Sample(
        (top, error) =>
        {
            var (x, y) = new Curve(Generate.LinearSpaced(12, 0, 1).Select(u => u * u)
                .Select(x => (x, new Estimate(2 - (x - top) * (x - top), Math.Round(error, 2))))).Peak;
            return Math.Abs(x - top) < 1e-7 && Math.Abs(y - 2) < 1e-7;
        },
        seed: "0N0XIzNsQ0O2",
        threads: 1);

    [Fact]
    public void Smoothing_averages_a_plateau_and_keeps_a_step()
    {
        static double Step(double x) => x < 0.501 ? 0 : 1;
        var curve = Sampled(Step, error: 0.01);

        double[] misses = [.. curve.Points.Select(point => curve.At(point.X) - Step(point.X))];

        Assert.InRange(misses.RootMeanSquare(), 0, 0.005);
        Assert.InRange(misses.MaximumAbsolute(), 0, 0.04);
    }

    [Fact]
    public void A_staircase_has_its_rises_and_knees()
    {
        var rises = Sampled(x => Ramp(x, 0.2, 0.3) + 2 * Ramp(x, 0.6, 0.8)).Rises(band: 0.1);

        Assert.Equal([1, 2], rises.Select(rise => rise.Height), Near(1e-9));
        Assert.Equal([0.2, 0.3, 0.6, 0.8], rises.SelectMany(rise => new[] { rise.Knees.Lower, rise.Knees.Upper }), Near(1e-9));
        Assert.Equal([0.6, 0.613, 0.8], [rises[1].Reaches(0), rises[1].Reaches(0.065), rises[1].Reaches(1)], Near(1e-9));
    }

    [Fact]
    public void A_slow_drift_does_not_carry_the_onset_away()
    {
        var rise = Assert.Single(Sampled(x => 0.08 * x + Ramp(x, 0.8, 0.85)).Rises(band: 0.1));

        Assert.Equal(0.8, rise.Reaches(0.05), 0.005);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(-1, 0)]
    public void Noise_makes_no_rise_and_no_plateau(double height, int rises) =>
        Assert.Equal(rises, Sampled(x => height * Ramp(x, 0.3, 0.7), error: 0.01).Rises(band: 0.1).Count);

    [Theory]
    [InlineData(0.35, 0, false)]
    [InlineData(0.5, 3, true)]
    [InlineData(2, -1, true)]
    public void A_power_law_is_recovered(double exponent, double baseline, bool aboveFoot)
    {
        var rise = Sampled(x => baseline + 2 * Math.Pow(Ramp(x, 0.25, 1) * 0.75, exponent)).Rises(band: 0.3)[0];

        var law = PowerLaw.Fit(rise, onset: 0, from: 0.4, to: 0.9, aboveFoot);

        Assert.Equal([exponent, 2, 0.25, baseline], [law.Exponent, law.Amplitude, law.Onset, law.Baseline], Near(2e-3));
        Assert.Equal(Math.Log10(0.9 / 0.4) / exponent, law.Decades, 2e-3);
        Assert.Equal(rise.Top.Y, law.At(1), 2e-3);
    }

    [Fact]
    public void A_fit_from_the_knee_ignores_a_rounded_foot()
    {
        // The line y = 2 (x − 0.25), with its foot replaced by the parabola that touches it at x = 0.3.
        static double Rounded(double x) => x < 0.3 ? 0.1 * Math.Pow(Ramp(x, 0.2, 0.3), 2) : Ramp(x, 0.25, 0.75);

        var law = PowerLaw.FitFromKnee(Sampled(Rounded).Rises(band: 0.3)[0]);

        Assert.Equal([1, 2, 0.25, 0.4, 0.6], [law.Exponent, law.Amplitude, law.Onset, law.From, law.To], Near(1e-9));
    }

    [Fact]
    public void The_bootstrap_error_is_the_scatter_of_repeated_experiments()
    {
        static double Exponent(Curve curve) => PowerLaw.Fit(curve.Rises(0.1)[^1], 0.05, 0.15, 0.8).Exponent;
        static Curve Experiment(int seed) => Sampled(x => 1 + SpecialFunctions.Logistic(15 * (x - 0.5)), 0.01, seed, count: 61);
        double[] repeats = [.. Enumerable.Range(1, 100).Select(seed => Exponent(Experiment(seed)))];

        var interval = Experiment(0).Bootstrap(Exponent);

        Assert.InRange(interval.Estimate.Error / repeats.StandardDeviation(), 0.7, 1.4);
        Assert.InRange((interval.High - interval.Low) / interval.Estimate.Error, 3.3, 4.5);
        Assert.InRange(interval.Estimate.Value, interval.Low, interval.High);
        Assert.Equal(interval, Experiment(0).Bootstrap(Exponent));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var line = Sampled(x => x - 0.5);

        Assert.Throws<ArgumentException>("points", () => Sampled(_ => double.NaN));
        Assert.Throws<ArgumentException>("points", () => new Curve([(1, new(0, 0)), (1, new(1, 0))]));
        Assert.Throws<ArgumentException>("x", () => line.At(1.1));
        Assert.Throws<ArgumentException>("band", () => line.Rises(1e-12));
        Assert.Throws<ArgumentException>("share", () => line.Rises(0.1)[0].Reaches(5));
        Assert.Throws<ArgumentException>("onset", () => PowerLaw.Fit(line.Rises(0.1)[0], 0.2, 0.1, 0.8));
        Assert.Throws<ArgumentException>("rise", () => PowerLaw.Fit(line.Rises(0.1)[0], 0.05, 0.1, 0.8));
    }

    private static double Ramp(double x, double from, double to) => Math.Clamp((x - from) / (to - from), 0, 1);

    private static Func<double, double, bool> Near(double tolerance) => (a, b) => Math.Abs(a - b) <= tolerance;

    private static Curve Sampled(Func<double, double> f, double error = 0, int seed = 0, int count = 401)
    {
        var noise = new Normal(0, error, new Random(seed));
        return new(Enumerable.Range(0, count).Select(i => i / (count - 1.0))
            .Select(x => (x, new Estimate(f(x) + noise.Sample(), error))));
    }
}
