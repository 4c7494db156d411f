using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tables;
using Bursting.Notebooks.Tests.Support;
using Bursting.Numerics;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Tests.Tables;

public class DataFrameTests
{
    private static readonly Panel Curve = Plot.Axes("g", "R").Line([0, 1], [1 / 3.0, double.NaN]);

    [Fact]
    public void A_plot_gives_every_point_at_full_precision()
    {
        double[] x = Charts.Count(50_000);
        var frame = Plot.Axes("t", "V").Line(x, x.Select(Math.Sqrt)).ToDataFrame();

        Assert.Equal(["t", "V"], Names(frame));
        Assert.Equal(x.Select(at => (double?)Math.Sqrt(at)), Assert.IsType<DoubleDataFrameColumn>(frame["V"]));
    }

    [Fact]
    public void Panels_and_series_are_named_and_what_a_panel_lacks_is_null()
    {
        var estimates = Plot.Axes("g", "λ").Points([5], [new Estimate(2, 0.1)], "=fit");
        var frame = Plot.Row(Curve, estimates).ToDataFrame();

        Assert.Equal(["panel", "g", "R", "series", "λ", "λ standard error"], Names(frame));
        Assert.Equal(["a", 0.0, 1 / 3.0, null, null, null], frame.Rows[0]);
        Assert.Equal(double.NaN, frame["R"][1]);
        Assert.Equal(["b", 5.0, null, "=fit", 2.0, 0.1], frame.Rows[2]);
    }

    [Fact]
    public void A_letter_chooses_its_panels_and_a_wrong_one_lists_them()
    {
        var plot = Plot.Row(Curve, Plot.Stack(Curve, Plot.Axes("g", "S").Points([7], [8.0])));

        Assert.Equal(["b-1", "b-1", "b-2"], plot.ToDataFrame("b")["panel"].Cast<string>());
        Assert.Equal([7.0, 8.0], Assert.Single(plot.ToDataFrame("b-2").Rows));
        Assert.Contains("It has: a, b-1, b-2.", Assert.Throws<ArgumentException>(() => plot.ToDataFrame("c")).Message);
    }

    [Fact]
    public void A_map_has_a_row_for_each_place_and_a_slider_for_each_frame()
    {
        var frame = Plot.Slider("k", [1, 10], k => Plot.Axes("x", "y").Heatmap([0, 1], [5], new[,] { { k }, { 2 * k } }, "z"))
            .ToDataFrame();

        Assert.Equal(["k of frame", "x", "y", "z"], Names(frame));
        Assert.Equal([10.0, 1.0, 5.0, 20.0], frame.Rows[3]);
    }

    [Fact]
    public void A_plot_of_guides_alone_gives_an_empty_frame() => Assert.Empty(Plot.Axes("x", "y").HLine(0).ToDataFrame().Columns);

    [Fact]
    public void A_table_gives_typed_columns()
    {
        var frame = Table.Of(["k", "κ", "locked", "note"], [2, new Estimate(0.4, 0.01), true, "a"], [3, null, false, 1.5])
            .ToDataFrame();

        Assert.Equal(["k", "κ", "κ standard error", "locked", "note"], Names(frame));
        Assert.Equal([2.0, 0.4, 0.01, true, "a"], frame.Rows[0]);
        Assert.Equal([3.0, null, null, false, "1.5"], frame.Rows[1]);
    }

    [Fact]
    public void A_paper_gives_all_its_claims_with_the_verdicts_so_far_and_no_answers()
    {
        using DataFolder data = new(
            DataFolder.Claim("peak", """ "printed": 0.84, "tolerance": 0.01, "expect": "reproduced", "figure": "fig14" """),
            DataFolder.Claim("rises", """ "above": 0, "expect": "reproduced", "source": "ours" """),
            DataFolder.Claim("answer", """ "above": 0, "expect": "reproduced", "source": "exercise" """));
        var paper = new Paper(data.Load(), new RecordingHost());
        paper.Check("peak", new Estimate(0.5, 0.003));
        var claims = paper.Claims();

        Assert.Equal(["peak", "rises"], claims["id"].Cast<string>());
        Assert.Equal(["paper", "fig14", 0.84, 0.5, 0.003, "reproduced", "differs"], Values(0));
        Assert.Equal(["ours", null, null, null, null, "reproduced", null], Values(1));
        Assert.StartsWith("Expected reproduced", (string)claims["failure"][0]);
        Assert.Equal("> 0", claims["target"][1]);

        IEnumerable<object?> Values(int row) =>
            "source figure printed measured uncertainty expected verdict".Split(' ').Select(name => claims[name][row]);
    }

    private static IEnumerable<string> Names(DataFrame frame) => frame.Columns.Select(column => column.Name);
}
