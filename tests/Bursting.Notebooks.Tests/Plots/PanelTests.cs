using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;
using Axis = Bursting.Sweeps.Axis;

namespace Bursting.Notebooks.Tests.Plots;

public class PanelTests
{
    private static readonly Panel Empty = Plot.Axes("x", "y");
    private static readonly double[,] Saddle = { { -1, 0, 1 }, { 3, 2, double.NaN } };

    public static TheoryData<Func<Plot>, string> Mistakes => new()
    {
        { () => Empty.Line([1, 2], [1]), "x has 2 values, but y has 1" },
        { () => Empty.Heatmap([1, 2, 3], [1, 2], Saddle, "z"), "must be 3 by 2" },
        { () => Empty.Heatmap([1, 2], [1, 3, 2], Saddle, "z"), "only rise or only fall" },
        { () => Empty.Regions([1], [1], new[,] { { 2 } }, ["a", "b"]), "holds kind 2" },
        { () => Empty.Contours([1, 2], [1, 2, 3], Saddle, "z", step: 0), "step must be positive" },
        { () => Empty.X(2, 1), "min below max" },
        { () => Empty.Y(0, 1).Y(log: true), "above 0" },
        { () => Empty.Inset(Empty, 0.9, 0), "inside its panel" },
        { () => Empty.Letter("(a)"), "bare" },
        { () => Plot.Row(Plot.Slider("g", [1], _ => Empty)), "whole figure" },
        { () => Plot.Slider("g", [1, 2], g => g < 2 ? Empty : Plot.Row(Empty, Empty)), "same panels" },
    };

    [Theory]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void A_mistake_is_named(Func<Plot> plot, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(() => plot().Json()).Message, StringComparison.Ordinal);

    [Fact]
    public void A_panel_changes_neither_with_its_source_nor_by_being_drawn_on()
    {
        double[] y = [1, 2];
        var panel = Empty.Line([0, 1], y);
        y[0] = 9;
        panel.Points([5], [5]).Json();

        Assert.Equal([1, 2], Assert.Single(panel.Drawn())["y"].Numbers());
    }

    [Fact]
    public void Every_kind_gives_the_same_bytes_in_any_culture_and_none_needs_WebGL()
    {
        static string Render()
        {
            var figure = Plot.Grid(
                2,
                Empty.Line([0.5, 1.5], [new(-1.5, 0.1), new Estimate(2, 0.2)], "a", band: true).ShadeX(0.6, 0.7, "b").VLine(0.9),
                Empty.Contours([0.1, 0.2], [1, 2, 3], Saddle, "z").Arrow((0.1, 1), (0.2, 2), "c"),
                Empty.Regions([1, 2], [1], new[,] { { 0 }, { 1 } }, ["d", "e"]).RightAxis("f").Curve(Math.Exp, 1, 2).Y(log: true),
                Empty.Bars(["g", "h"], [0.5, -0.25], ink: Ink.Ramp(0.3).Faded(0.5)),
                Empty.Raster([[0.5, 1.5]]),
                Plot.Graph(Graph.Ring(4))).ToOutput(new("p/fig1", "", ""), withData: true);
            return figure.ToJson() + OutputHtml.Of(figure);
        }

        Assert.Equal(Render(), Charts.WithDecimalComma(Render));
        Assert.DoesNotContain("gl\"", Render(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_map_is_indexed_by_x_then_y_and_is_white_at_zero()
    {
        var panel = Empty.Heatmap([10, 20], [1, 2, 3], Saddle, "z");
        var stops = panel.Layout()["coloraxis"]!["colorscale"]!.Items();

        Assert.Equal([[-1, 3], [0, 2], [1, double.NaN]], panel.Drawn()[0]["z"]!.Items().Select(row => row.Numbers()));
        Assert.Equal("x,y,z\n10,1,-1\n10,2,0\n10,3,1\n20,1,3\n20,2,2\n20,3,NaN\n", panel.Files()[0].Text);
        Assert.Equal(0.25, (double)stops.Single(stop => (string?)stop[1] == "#f7f7f7")[0]!);
    }

    [Fact]
    public void Limits_fit_the_finite_values_and_labels_follow_a_logarithmic_axis()
    {
        var layout = Empty.Line([0, 1, 50, 100], [2, double.NaN, double.PositiveInfinity, 2]).Text(10, 2, "t")
            .X(log: true, reversed: true).Layout();

        Assert.Equal([2, 0], layout["xaxis"]!["range"].Numbers());
        Assert.Equal([1.8, 2.2], layout["yaxis"]!["range"].Numbers());
        Assert.Equal(1, (double)layout["annotations"]![0]!["x"]!);
    }

    [Fact]
    public void A_panel_with_nothing_finite_still_draws()
    {
        var panel = Empty.Line([], Array.Empty<double>()).Points([double.NaN], [double.NaN]).HLine(double.NaN, "lost");

        Assert.Equal([0, 1], panel.Layout()["xaxis"]!["range"].Numbers());
        Assert.Empty(panel.Layout().Texts());
    }

    [Fact]
    public void A_sweep_is_drawn_by_its_axes_in_whatever_order_they_were_swept()
    {
        var (g, nu) = (Axis.Of("g", 2, 1), Axis.Of("ν", -1, 3));
        var sweep = Sweep.Over(nu, g).Run(_ => Pair(1), Measure.Extremes()).Map((point, _) => point[g] * point[nu]);
        var lines = Empty.Lines(sweep.Map(value => new Estimate(value, 0.5)), by: nu);

        Assert.Equal([[-1, -2], [3, 6]], Empty.Heatmap(sweep, g, nu, "z").Drawn()[0]["z"]!.Items().Select(row => row.Numbers()));
        Assert.Equal(
            "series,x,y,y standard error\nν = −1,1,-1,0.5\nν = −1,2,-2,0.5\nν = 3,1,3,0.5\nν = 3,2,6,0.5\n",
            lines.Files()[0].Text);
        Assert.Equal([0.5, 0.5], lines.Drawn()[0]["error_y"]!["array"].Numbers());
        Assert.Contains("over ν, g", Assert.Throws<ArgumentException>(() => Empty.Line(sweep)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plot_outside_a_paper_has_its_numbers_unless_they_are_very_many()
    {
        Assert.Equal([new("plot.csv", "x,y\n1,2\n")], Empty.Points([1], [2]).ToOutput(withData: true).Data);
        Assert.Empty(Empty.Raster([new double[1_000_001]]).ToOutput(withData: true).Data);
    }

    [Fact]
    public void A_trace_has_a_panel_for_each_variable_and_a_line_for_each_neuron()
    {
        var trace = Pair(10).Record();
        var lines = Plot.Traces(trace).Drawn();

        Assert.Equal(
            ["y neuron 1", "y neuron 2", "y2 neuron 1", "y2 neuron 2"], lines.Select(line => $"{line["yaxis"]} {line["name"]}"));
        Assert.Equal(trace["y", 1][4], lines[3]["y"].Numbers()[4], tolerance: 1e-4);
    }

    private static Experiment Pair(int steps) => new(Network.Pair(new RulkovMap(6, 0.1), new GapJunction(0.01)), steps);
}
