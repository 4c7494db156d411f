using Bursting.Analysis;
using Bursting.Numerics;

namespace Bursting.Tests.Analysis;

public class CurveCrossingsTests
{
    [Fact]
    public void Crossings_are_interpolated_in_both_directions() =>
        Assert.Equal([0.75, 1.5], Through(4, 0, 2).Crossings(1).Select(crossing => crossing.Value));

    [Fact]
    public void A_point_on_the_level_counts_once_and_only_if_the_curve_goes_through()
    {
        Assert.Equal(1, Assert.Single(Through(3, 0, -1).Crossings()).Value);
        Assert.Empty(Through(3, 0, 1).Crossings());
    }

    [Fact]
    public void The_error_is_that_of_moving_each_point_by_its_own()
    {
        static double At(double y0, double y1) => Through(y0, y1).Crossings()[0].Value;
        double expected = 0.1 * double.Hypot(At(3 + 1e-6, -1) - At(3, -1), At(3, -1 + 1e-6) - At(3, -1)) / 1e-6;
        Assert.Equal(expected, Through(3, -1).Crossings()[0].Error, 1e-6);
    }

    private static Curve Through(params double[] y) => new(y.Select((value, x) => ((double)x, new Estimate(value, 0.1))));
}
