using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Plots.Layout;

public class LayoutTests
{
    private static readonly Panel A = Plot.Axes("x", "y").Line([0, 1], [0, 1], "rising");
    private static readonly Panel B = Plot.Axes("x", "y").Line([0, 5], [1, 0], "falling");

    [Fact]
    public void Letters_follow_the_reading_order_and_name_the_files()
    {
        var plot = Plot.Column(Plot.Row(A, Plot.Stack(A, B)), Plot.Row(A, B).Letter("e"), A.Inset(B, 0.5, 0.5));

        Assert.Equal(["<b>(a)</b>", "<b>(b)</b>", "<b>(e)</b>", "<b>(f)</b>"], plot.Layout().Texts());
        Assert.Equal(
            ["a", "b-1", "b-2", "e-1", "e-2", "f-1", "f-2"], plot.Files().Select(file => file.Path["p/fig1".Length..^4]));
        Assert.Equal(["p/extra-a.csv", "p/extra-b.csv"], Plot.Row(A, B).Files("p/extra").Select(file => file.Path));
        Assert.Empty(Plot.Stack(A, B).Layout().Texts());
        Assert.Equal(["<b>(a)</b>", "<b>(b)</b>"], Plot.Stack(A.Letter("a"), B.Letter("b")).Layout().Texts());
    }

    [Theory]
    [InlineData("layout", 3)]
    [InlineData("narrow", 1)]
    public void Panels_never_overlap_and_each_legend_stands_on_its_panel(string width, int columns)
    {
        var layout = Plot.Grid(3, A, B.Title("title"), A, B, A).Json()[width]!;
        var boxes = new[] { "", "2", "3", "4", "5" }
            .Select(n => (X: layout[$"xaxis{n}"]!["domain"].Numbers(), Y: layout[$"yaxis{n}"]!["domain"].Numbers())).ToList();

        Assert.Equal(columns, boxes.DistinctBy(box => box.X[0]).Count());
        Assert.All(boxes, (box, i) =>
        {
            Assert.All(boxes.Take(i), other => Assert.True(other.X[1] < box.X[0] || other.Y[0] > box.Y[1]));
            var legend = layout[$"legend{i + 1}00"]!;
            Assert.Equal((box.X[0], "bottom"), ((double)legend["x"]!, (string?)legend["yanchor"]));
            Assert.Equal(box.Y[1], (double)legend["y"]!, tolerance: 0.01);
        });
    }

    [Theory]
    [InlineData("layout", 21)]
    [InlineData("narrow", 42)]
    public void A_legend_that_a_phone_wraps_has_room_for_both_rows(string width, double pixels)
    {
        string[] names = ["ν = −1.1", "ν = −1.2", "ν = −1.3"];
        var panel = Plot.Axes("x", "y").Title("title").Each(names, (lines, name) => lines.Line([0, 1], [0, 1], name));
        var title = Plot.Row(panel, B).Json()[width]!["annotations"]!.Items().First(note => (string?)note["text"] == "title");

        Assert.Equal(2 + pixels, (double)title["yshift"]!);
    }

    [Fact]
    public void A_stack_shares_one_x_axis_labelled_at_the_bottom()
    {
        var layout = Plot.Stack(A, B).Layout();

        Assert.Equal([0, 5], layout["xaxis"]!["range"].Numbers());
        Assert.Equal("x", (string?)layout["xaxis2"]!["matches"]);
        Assert.Equal([false, true], new[] { "xaxis", "xaxis2" }.Select(axis => (bool)layout[axis]!["showticklabels"]!));
    }

    [Fact]
    public void A_name_keeps_its_colour_from_panel_to_panel() => Assert.Equal(
        [$"{Ink.Blue}", $"{Ink.Orange}", $"{Ink.Orange}", $"{Ink.Blue}"],
        Plot.Row(A.With(B), B.With(A)).Drawn().Select(trace => (string?)trace["line"]!["color"]));

    [Fact]
    public void Names_that_share_a_legend_with_an_inset_differ_in_colour() => Assert.Equal(
        [$"{Ink.Blue}", $"{Ink.Orange}", $"{Ink.Blue}"],
        A.Inset(B.With(A), 0.5, 0.5).Drawn().Select(trace => (string?)trace["line"]!["color"]));

    [Fact]
    public void A_slider_has_fixed_axes_and_stores_only_what_moves()
    {
        var plot = Plot.Slider(
            "γ", [1, 2, 3], g => g < 3 ? A.Points([0], [g]) : A.Points([0], [10]).Point(1, 1, "new"), start: 2.1);
        var figure = plot.Json();
        JsonNode[] frames = [.. figure["frames"]!.Items()];

        Assert.Equal(1, (int)figure["layout"]!["sliders"]![0]!["active"]!);
        Assert.Equal([2], figure["data"]![1]!["y"].Numbers());
        Assert.Equal(10.6, figure["layout"]!["yaxis"]!["range"].Numbers()[1], tolerance: 1e-9);
        Assert.All(frames, frame => Assert.DoesNotContain(0, frame["traces"]!.AsArray().GetValues<int>()));
        Assert.Equal([false, false, true], frames.Select(frame => (bool)frame["layout"]!["annotations"]![0]!["visible"]!));
        Assert.StartsWith("γ of frame,series,x,y\n1,rising,0,0\n", Assert.Single(plot.Files()).Text, StringComparison.Ordinal);
    }
}
