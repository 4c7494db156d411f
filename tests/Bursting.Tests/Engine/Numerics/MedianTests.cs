using Bursting.Numerics;
using MathNet.Numerics.Distributions;

namespace Bursting.Tests.Numerics;

public class MedianTests
{
    [Fact]
    public void An_outlier_moves_neither_the_median_nor_its_error()
    {
        var median = Estimate.Median([9, 1, 8, 2, 7, 3, 6, 4, 5]);

        Assert.Equal(5, median.Value);
        Assert.Equal(median, Estimate.Median([1e9, 1, 8, 2, 7, 3, 6, 4, 5]));
    }

    [Fact]
    public void The_error_for_normal_samples_is_the_root_of_pi_over_2n()
    {
        const int count = 400;
        var normal = new Normal(0, 1, new Random(1));

        double error = Enumerable.Range(0, 200).Average(_ => Estimate.Median(normal.Samples().Take(count)).Error);

        Assert.InRange(error / Math.Sqrt(Math.PI / (2 * count)), 0.93, 1.07);
    }

    [Fact]
    public void What_the_samples_cannot_give_is_NaN()
    {
        Assert.Equal(double.NaN, Estimate.Median([]).Value);
        Assert.Equal(double.NaN, Estimate.Median([1, double.NaN, 3]).Value);
        Assert.Equal(new(2, double.NaN), Estimate.Median([2]));
    }
}
