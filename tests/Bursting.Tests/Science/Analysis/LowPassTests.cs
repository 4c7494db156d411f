using Bursting.Analysis;

namespace Bursting.Tests.Analysis;

public class LowPassTests
{
    [Theory]
    [InlineData(0.1, 4)]
    [InlineData(0.6, 4)]
    [InlineData(1.5, 4)]
    [InlineData(1.0, 2)]
    public void A_wave_keeps_the_power_that_the_closed_form_gives(double omega, int order)
    {
        double Settled(double phase) =>
            LowPass.Butterworth(Enumerable.Range(0, 500).Select(n => Math.Cos(omega * n + phase)), 0.6, order)[^1];

        double power = Math.Pow(Settled(0), 2) + Math.Pow(Settled(Math.PI / 2), 2);

        Assert.Equal(1 / (1 + Math.Pow(Math.Tan(omega / 2) / Math.Tan(0.3), 2 * order)), power, 1e-12);
    }

    [Fact]
    public void A_constant_passes_from_the_first_sample() =>
        Assert.All(LowPass.Butterworth([-3.5, -3.5, -3.5, -3.5], 0.6), x => Assert.Equal(-3.5, x, 1e-14));

    [Theory]
    [InlineData(0, 4, "cutoff")]
    [InlineData(4, 4, "cutoff")]
    [InlineData(1, 3, "order")]
    public void Bad_arguments_are_named(double cutoff, int order, string name) =>
        Assert.Equal(name, Assert.Throws<ArgumentException>(() => LowPass.Butterworth([1], cutoff, order)).ParamName);
}
