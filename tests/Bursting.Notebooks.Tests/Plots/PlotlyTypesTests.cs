using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Plots;

/// <summary>What Plotly.NET's types turn into, where their names do not tell, and what they lack.</summary>
public class PlotlyTypesTests
{
    private static readonly Panel Empty = Plot.Axes("x", "y");

    [Fact]
    public void An_arrow_has_a_tall_head_and_its_width()
    {
        var arrow = Empty.Arrow((0, 0), (1, 1)).Layout()["annotations"]![0]!;

        Assert.Equal((2, 1.4), ((int)arrow["arrowhead"]!, (double)arrow["arrowwidth"]!));
    }

    [Fact]
    public void A_marker_keeps_a_fraction_of_a_pixel() =>
        Assert.Equal(1.5, (double)Empty.Points([0], [0.0], size: 1.5).Drawn()[0]["marker"]!["size"]!);

    [Fact]
    public void A_dash_is_in_pixels_and_what_is_not_set_is_not_written()
    {
        var line = Charts.WithDecimalComma(() => Empty.Line([0, 1], [0.5, double.NaN], dash: Dash.DashDot).Drawn()[0]);

        Assert.Equal("8px,3px,2px,3px", (string?)line["line"]!["dash"]);
        Assert.Equal("[0.5,null]", line["y"]!.ToJsonString());
        Assert.DoesNotContain(line.AsObject(), member => member.Value is null);
    }
}
