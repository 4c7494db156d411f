using Bursting.Equations;
using CsCheck;

namespace Bursting.Tests.Equations;

public class SeriesTests
{
    private const string Seed = "0000000000aa";

    private static double Ulps(double ours, double reference) =>
        Math.Abs(ours - reference) / (Math.BitIncrement(Math.Abs(reference)) - Math.Abs(reference));

    [Fact]
    public void Exp_is_within_two_ulps() =>
        Gen.Double[-700, 700].Sample(x => Ulps(Lane.Exp(x).Value, Math.Exp(x)) <= 2, seed: Seed, iter: 20_000, threads: 1);

    [Fact]
    public void Log_is_within_three_ulps() => Gen.OneOf(Gen.Double[-700, 700].Select(Math.Exp), Gen.Double[0.5, 2])
        .Sample(x => Ulps(Lane.Log(x).Value, Math.Log(x)) <= 3, seed: Seed, iter: 20_000, threads: 1);

    [Fact]
    public void Logistic_is_within_four_ulps() =>
        Gen.OneOf(Gen.Double[-1000, 1000], Gen.Int[-80_000, 80_000].Select(i => i / 1e4))
            .Sample(x => Ulps(Series.Logistic(x).Value, 1 / (1 + Math.Pow(2, x))) <= 4, seed: Seed, iter: 20_000, threads: 1);

    [Fact]
    public void Sigmoid_is_the_Boltzmann_curve() => Gen.Select(Gen.Double[-100, 50], Gen.Double[-2, 2]).Sample(
        (x, slope) => Math.Abs(Lane.Sigmoid(x, slope, -25).Value - 1 / (1 + Math.Exp(-slope * (x + 25)))) < 1e-15,
        seed: Seed, iter: 2000, threads: 1);

    [Fact]
    public void Sigmoid_saturates_and_keeps_NaN()
    {
        Assert.Equal(0.5, Lane.Sigmoid(3, 7, 3).Value);
        Assert.Equal(1, Lane.Sigmoid(double.PositiveInfinity, 1, 0).Value);
        Assert.InRange(Lane.Sigmoid(double.NegativeInfinity, 1, 0).Value, 1e-302, 1e-300);
        Assert.Equal(double.NaN, Lane.Sigmoid(double.NaN, 1, 0).Value);
    }

    [Fact]
    public void Sine_covers_half_a_turn() => Gen.Double[-Math.PI / 2, Math.PI / 2]
        .Sample(x => Math.Abs(Series.Sine(x).Value - Math.Sin(x)) < 1e-15, seed: Seed, iter: 2000, threads: 1);

    [Fact]
    public void Exp_saturates_and_keeps_NaN()
    {
        Assert.Equal(1, Lane.Exp(0).Value);
        Assert.Equal(Lane.Exp(700).Value, Lane.Exp(double.PositiveInfinity).Value);
        Assert.Equal(Lane.Exp(-700).Value, Lane.Exp(-1e9).Value);
        Assert.Equal(double.NaN, Lane.Exp(double.NaN).Value);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(1.0)]
    [InlineData(-1.0)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void Log_has_the_usual_special_values(double x) => Assert.Equal(Math.Log(x), Lane.Log(x).Value);
}
