using Bursting.Analysis;
using Bursting.Models;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Plots;

public class NullclinesTests
{
    // The homoclinic point is at γ = −4 and the saddle-node at −3.899.
    [Theory]
    [InlineData(-4.1, -3.8, 2)]
    [InlineData(-3.95, -3.8, 1)]
    [InlineData(-4.3, -4.1, 0)]
    public void Four_curves_are_drawn_with_the_bifurcations_in_range(double from, double to, int points)
    {
        var panel = Plot.Axes("y", "x").Nullclines(new FastSubsystem(new RulkovMap(6, 0)), from, to);
        int lines = Assert.Single(panel.Files()).Text.Count(letter => letter == '\n');
        Assert.Equal(1 + 2 * 201 + 2 * 41 + points, lines);
    }
}
