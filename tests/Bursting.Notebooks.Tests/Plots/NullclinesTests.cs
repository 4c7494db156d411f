using Bursting.Analysis;
using Bursting.Coupling;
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

    [Fact]
    public void Each_curve_and_bifurcation_in_view_is_named_once_and_the_shifted_ones_are_primed()
    {
        var shifted = new FastSubsystem(new RulkovMap(6, 0), new ThresholdSynapse(0.1, 0, -2));
        var panel = Plot.Axes("y", "x").X(-4.1, -3.7).Y(-2.6, 0).LabelledNullclines(Fast, -4.1, -3.7, "h", shifted);
        string[] inView = ["N<sub>s", "N<sub>u", "Ξ<sub>min", "γ<sub>sn", "γ<sub>h"];
        var expected = inView.SelectMany(name => new[] { $"{name}</sub>", $"{name[0]}′{name[1..]}</sub>" });
        Assert.Equivalent(expected, panel.Layout().Texts().Where(text => text.Contains("<sub>")), strict: true);
    }

    [Fact]
    public void A_label_gives_way_to_a_line_that_is_drawn_later()
    {
        var bare = Plot.Axes("y", "x").X(-4.1, -3.8).Y(-2.6, 0).LabelledNullclines(Fast, -4.1, -3.8);
        var crossed = bare.Line([Fast.SaddleNode.Gamma, -3.8], [Fast.SaddleNode.X, Fast.SaddleNode.X]);
        Assert.Equal("left", Anchor(bare));
        Assert.NotEqual("left", Anchor(crossed));

        static string? Anchor(Panel panel) =>
            (string?)panel.Layout()["annotations"]!.Items().Single(note => (string?)note["text"] == "γ<sub>sn</sub>")["xanchor"];
    }

    private static FastSubsystem Fast => new(new RulkovMap(6, 0));
}
