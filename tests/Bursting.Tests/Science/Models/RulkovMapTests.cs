using Bursting.Models;
using Bursting.Tests.Equations;

namespace Bursting.Tests.Models;

public class RulkovMapTests
{
    [Theory]
    [InlineData(-2, 0, -2)]
    [InlineData(0, 0, 2)]
    [InlineData(1, 0, 2)]
    [InlineData(2, 0, -1)]
    [InlineData(2, 0.5, 2.5)] // The input moves the reset test too.
    public void The_fast_map_has_three_branches(double x, double input, double expected) =>
        Assert.Equal(expected, new RulkovMap(6, 0).Next([x, -4], input)[0].Value);

    [Fact]
    public void The_slow_input_adds_to_the_resting_drive() =>
        Assert.Equal(-4 + 0.01 * (0.3 + 2 * 0.5 - 1.5), new RulkovMap(6, 0.3, 0.01, SigmaE: 2)
            .Next([0.5, -4], 0.5)[1].Value, 1e-15);

    [Theory]
    [InlineData(1, 1, -1)]
    [InlineData(1, -1, 2)]
    [InlineData(-1, 1, -1)]
    [InlineData(-0.5, 1, 0)]
    public void The_modified_map_resets_after_two_positive_steps(double x, double previous, double expected) =>
        Assert.Equal([expected, x], new ModifiedRulkovMap(6, 0).Next([x, -4, previous], 0).Where((_, i) => i != 1)
            .Select(v => v.Value));

    [Fact]
    public void Jacobians_match_finite_differences()
    {
        var random = new Random(1);
        MapNeuron[] maps = [new RulkovMap(6, 0.1, SigmaE: 1), new ChaoticRulkovMap(-1.2)];
        foreach (var map in maps)
        {
            for (int i = 0; i < 100; i++)
            {
                double[] at = [random.NextDouble() * 5 - 2, random.NextDouble() - 4, random.NextDouble() - 0.5];
                DerivativeTests.AssertMatchesFiniteDifferences(s => map.Next(s[..2], s[2]), at);
            }
        }
    }
}
