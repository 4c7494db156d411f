using Bursting.Analysis;
using Bursting.Coupling;
using Bursting.Simulation;
using Bursting.Sweeps;
using CsCheck;

namespace Bursting.Tests.Analysis;

public class CorrelationSumTests
{
    [Fact]
    public void Four_points_can_be_counted_by_hand()
    {
        // The distances are 1, 2, 4 between successive points, 3 and 6 two apart, and 7.
        Assert.Equal([1 / 6.0, 3 / 6.0, 1], new CorrelationSum([[0, 1, 3, 7]], [1, 3, 7], theiler: 0).Shares);
        Assert.Equal([0, 1 / 3.0, 1], new CorrelationSum([[0, 1, 3, 7]], [1, 3, 7], theiler: 1).Shares);
    }

    [Fact]
    public void Skipping_distant_pairs_loses_none() => Gen.Select(Gen.Double[-1, 1].Array[40].Array[1, 3], Gen.Int[0, 9]).Sample(
        (series, theiler) =>
        {
            double[] radii = [0.11, 0.43, 0.97];
            double[] distances =
            [
                .. from i in Enumerable.Range(0, 40)
                   from j in Enumerable.Range(0, 40)
                   where j - i > theiler
                   select Math.Sqrt(series.Sum(x => (x[i] - x[j]) * (x[i] - x[j]))),
            ];
            Assert.Equal(
                radii.Select(r => distances.Count(d => d <= r) / (double)distances.Length),
                new CorrelationSum(series, radii, theiler).Shares);
        },
        seed: "0000000000a1", threads: 1);

    [Fact]
    public void Henons_attractor_has_the_published_dimension()
    {
        var orbit = new Experiment(Network.Of(new HenonMap()), 20_000, 100).Record();
        var radii = Enumerable.Range(0, 9).Select(i => Math.Pow(10, -3 + i / 4.0));
        var sum = new CorrelationSum([orbit["x"], orbit["y"]], radii, theiler: 10);
        Assert.Equal(1.22, sum.Dimension(1e-3, 0.1), 0.03);
        Assert.All(sum.Slopes, local => Assert.InRange(local.Slope, 1.1, 1.35));
    }

    [Fact]
    public void The_Theiler_window_keeps_a_finely_sampled_torus_from_passing_for_a_line()
    {
        double[] Angle(double speed) => [.. Enumerable.Range(0, 20_000).Select(n => n * speed % 1)];
        double[][] torus = [Angle(0.002), Angle(0.002 * (Math.Sqrt(5) - 1) / 2)];
        Assert.InRange(new CorrelationSum(torus, [0.005, 0.01], theiler: 0).Dimension(0.005, 0.01), 0.9, 1.3);
        Assert.Equal(2, new CorrelationSum(torus, [0.04, 0.08], theiler: 100).Dimension(0.04, 0.08), 0.25);
        Assert.True(double.IsNaN(new CorrelationSum(torus, [0.001, 0.005], theiler: 100).Dimension(0.001, 0.005)));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        Assert.Throws<ArgumentException>("coordinates", () => new CorrelationSum([[0, double.NaN]], [1, 2], 0));
        Assert.Throws<ArgumentException>("radii", () => new CorrelationSum([[0, 1]], [2, 1], 0));
        Assert.Throws<ArgumentException>("theiler", () => new CorrelationSum([[0, 1]], [1, 2], 1));
        Assert.Throws<ArgumentException>("from", () => new CorrelationSum([[0, 1]], [1, 2], 0).Dimension(1.5, 3));
    }
}
