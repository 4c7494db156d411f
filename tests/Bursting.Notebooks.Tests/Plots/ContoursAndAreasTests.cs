using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Plots;

public class ContoursAndAreasTests
{
    private static readonly double[,] BothSigns = { { -0.6, 0.1 }, { -0.1, 0.6 } };

    [Fact]
    public void A_symmetric_colour_bar_has_symmetric_levels()
    {
        var fill = Plot.Axes("x", "y").Contours([1, 2], [1, 2], BothSigns, "z", 0.1, -0.7, 0.7).Drawn()[0]["contours"]!;
        Assert.Equal((-0.6, 0.6), ((double)fill["start"]!, (double)fill["end"]!));
    }

    [Fact]
    public void The_zero_level_is_drawn_once_by_the_trace_that_labels_it()
    {
        var traces = Plot.Axes("x", "y").Contours([1, 2], [1, 2], BothSigns, "z", step: 0.2).Drawn();
        var zero = Assert.Single(traces, trace =>
            trace["line"] is not null && (double)trace["contours"]!["start"]! <= 0 && (double)trace["contours"]!["end"]! >= 0);
        Assert.True((bool)zero["contours"]!["showlabels"]!);
        Assert.False((bool)traces[0]["contours"]!["showlines"]!);
    }

    [Fact]
    public void An_area_fills_its_outline_in_the_order_given()
    {
        var trace = Assert.Single(Plot.Axes("x", "y").Area([(0, 0), (2, 1), (1, 3)]).Drawn());
        Assert.Equal("toself", (string?)trace["fill"]);
        Assert.Equal([0, 2, 1], trace["x"].Numbers());
        Assert.Equal([0, 1, 3], trace["y"].Numbers());
    }
}
