using Bursting.Numerics;

namespace Bursting.Tests.Numerics;

public class EstimateTests
{
    [Fact]
    public void A_mean_has_the_textbook_error_at_any_offset()
    {
        var mean = Estimate.Mean([1e9 + 1, 1e9 + 2, 1e9 + 3, 1e9 + 6]);

        Assert.Equal(1e9 + 3, mean.Value);
        Assert.Equal(Math.Sqrt(14.0 / 12), mean.Error, 1e-12);
    }

    [Fact]
    public void One_sample_has_no_error_and_none_no_mean()
    {
        Assert.Equal(new(2, double.NaN), Estimate.Mean([2]));
        Assert.Equal(double.NaN, Estimate.Mean([]).Value);
    }

    [Theory]
    [InlineData(0.595234, 0.00412, "0.5952 ± 0.0041")]
    [InlineData(330.4, 12.3, "330 ± 12")]
    [InlineData(-3304.2, 123.4, "-3304 ± 123")]
    [InlineData(1, 0, "1 ± 0")]
    [InlineData(0.25, double.NaN, "0.25")]
    public void The_error_decides_the_digits(double value, double error, string text) =>
        Assert.Equal(text, new Estimate(value, error).ToString());

    [Theory]
    [InlineData(10, 2, 5, 0.25)] // Relative errors of 3% and 4% make one of 5%.
    [InlineData(10, -2, -5, 0.25)]
    [InlineData(0, 2, 0, 0.15)]
    public void Dividing_adds_relative_errors_in_quadrature(double top, double bottom, double value, double error)
    {
        var ratio = new Estimate(top, 0.3) / new Estimate(bottom, 0.08);

        Assert.Equal(value, ratio.Value);
        Assert.Equal(error, ratio.Error, 1e-12);
    }

    [Fact]
    public void A_ratio_is_one_of_means()
    {
        var ratio = new RunningRatio();
        ratio.Add(1, 1);
        ratio.Add(1, 3);

        Assert.Equal(new(0.5, 0.25), ratio.Estimate);
    }
}
