using System.Text.Json.Nodes;
using Bursting.Coupling;
using Bursting.Models;
using Bursting.Notebooks.Plots;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Tests.Plots.Rendering;

public class LiveJsonTests
{
    private static readonly Axis Sigma = Axis.Range("σ", 0, 0.3, 0.1);

    private readonly Sliders sliders = Sliders.At((Sigma, 0.1));

    [Fact]
    public void A_live_figure_opens_as_the_plain_one_with_the_same_numbers()
    {
        var (run, trace) = (sliders.Record(Pair), Pair(sliders.Opening).Record());
        var plain = Plot.Column(Plot.Traces(trace), Level(0.1).Line(trace["y"], trace["x"])).ToOutput(withData: true);
        var plane = Plot.Axes("y", "x").Follow(sliders, [Sigma], p => Level(p[Sigma])).WhenMoved(Level(9));

        var live = Plot.Column(Plot.Traces(run), plane.Line(run["y"], run["x"]).Keep()).ToOutput(withData: true);

        Assert.True(live.IsLive && !plain.IsLive);
        Assert.Equal(plain.Data, live.Data);
        live.Plotly.Remove("live");
        Assert.Equal(plain.Plotly.ToJsonString(), live.Plotly.ToJsonString());
    }

    [Fact]
    public void An_overlay_is_stored_by_its_corners_at_each_stop()
    {
        var tent = Plot.Axes("x", "y").Follow(sliders, [Sigma], p => Plot.Axes("", "").Curve(x => Math.Abs(x) + p[Sigma], -1, 1));

        var overlay = tent.ToOutput().Plotly["live"]!["sets"]![0]!["panels"]![0]!["parts"]![0]!;

        var heights = overlay["frames"]!.AsArray().Select(frame => Piece(frame!["data"]![0]![0]!)["y"]!.ToJsonString());
        Assert.Equal(["[1,0,1]", "[1.1,0.1,1.1]", "[1.2,0.2,1.2]", "[1.3,0.3,1.3]"], heights);

        JsonNode Piece(JsonNode place) => overlay["pieces"]![place.GetValue<int>()]!;
    }

    [Fact]
    public void A_figure_whose_controls_would_be_unclear_is_refused_with_the_cause()
    {
        var (run, other) = (sliders.Record(Pair), Sliders.At((Sigma, 0.2)).Record(Pair));
        var view = Plot.Trace(run);

        Assert.Contains("signals of 2 Sliders", Refusal(view.With(Plot.Trace(other))));
        Assert.Contains("but has 0", Refusal(Level(0).OnClick(Level(1), x: Sigma)));
        Assert.Contains("'g' has no slider", Refusal(Level(0).OnClick(view, x: Axis.Of("g", 1))));
        Assert.Contains("4 values for a panel of 0 named lines", Refusal(Level(0).OnClick(view, lines: Sigma)));
        Assert.Contains("share one view", Refusal(Plot.Row(Clickable(view), Clickable(Plot.Trace(run)))));
        Assert.Contains("and not both", Refusal(Plot.Slider("k", [1, 2], _ => view)));

        static Panel Clickable(Plot view) => Level(0).OnClick(view, x: Sigma);
    }

    private static Experiment Pair(Point p) => new(Network.Pair(new RulkovMap(6, p[Sigma]), new GapJunction(0.01)), 500);

    private static Panel Level(double height) => Plot.Axes("y", "x").Line([-4, -3.9], [height, height]);

    private static string Refusal(Plot plot) => Assert.Throws<ArgumentException>(() => plot.ToOutput()).Message;
}
