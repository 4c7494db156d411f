using System.Text.Json.Nodes;
using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps.Live;

public class SlidersTests
{
    private static readonly Axis A = Axis.Range("a", 0, 9, 1), B = Axis.Range("b", 0, 9, 1);

    [Fact]
    public void An_opening_value_joins_the_stops_in_order()
    {
        var sliders = Sliders.At((Axis.Of("g", 3, 1, 2), 1.5), (A, 4));
        Assert.Equal([1, 1.5, 2, 3], sliders.Axes[0].Values);
        Assert.Equal(A.Values, sliders.Axes[1].Values);
    }

    [Fact]
    public void A_run_opens_as_the_ordinary_record()
    {
        var run = Sliders.At((A, 2)).Record(Cell, every: 2, trial: 3).Window(100, 300);
        var trace = Cell(Point.Empty.With(A, 2)).Record(every: 2, trial: 3).Window(100, 300);
        Assert.Equal(trace.Time, run.Time);
        Assert.Equal(trace["y"], run["y"]);
        Assert.Equal(trace["x"], run.Trace["x"]);
    }

    [Fact]
    public void Signals_are_trimmed_combined_and_woven()
    {
        var squares = Sliders.At((A, 2)).Range(1, 4, 4).Map((x, p) => x * x + p[A]) - 2;
        var (x, y) = squares.SkipLast(1).Cobweb();
        Assert.Equal([3, 5, 7], squares.Intervals());
        Assert.Equal([1, 1, 4, 4, 9], x);
        Assert.Equal([1, 4, 4, 9, 9], y);
    }

    // At the opening values a product with 0 hides that it depends on the other slider.
    [Fact]
    public void A_constant_is_tabulated_over_just_the_sliders_that_it_depends_on()
    {
        var inputs = FormsOf((x, p) => x * p[A] + p[A] * p[B] + 7).Single()!["inputs"]!.AsArray();
        Assert.Equal(["[0]", "[0,1]"], inputs.Select(input => input!["sliders"]!.ToJsonString()));
    }

    [Fact]
    public void A_form_that_only_one_corner_takes_is_found()
    {
        var forms = FormsOf((x, p) => p[A] == 9 && p[B] == 9 ? Lane.Sqrt(x) : x);
        var corner = Assert.Single(forms, form => form!["step"]!["operations"]!.ToJsonString().Contains("Sqrt"));
        Assert.Equal("[[9],[9]]", corner!["stops"]!.ToJsonString());
    }

    [Fact]
    public void What_no_page_could_run_is_refused_with_its_cause()
    {
        var fine = Axis.Even("fine", 0, 1, 2000);
        var wide = Sliders.At((A, 0), (fine, 0));
        var negative = Sliders.At((Axis.Of("a", -9, 1), 1));

        Assert.Contains("a and fine set one constant", Refusal(() => wide.ToJson([wide.Range(0, 1, 2).Map(Joint)])));
        Assert.Contains("change the form", Refusal(() => FormsOf(Repeated)));
        Assert.Contains("reach a = -9", Refusal(() => negative.ToJson([negative.Record(Cell).Voltage()])));
        Assert.Contains("other sliders", Refusal(() => _ = wide.Range(0, 1, 2) + negative.Range(0, 1, 2)));
        Assert.Contains("has 3 numbers", Refusal(() => _ = wide.Range(0, 1, 2) + wide.Range(0, 1, 3)));
        Assert.Contains("'b' has no slider", Refusal(() => wide.Record(Cell, asTrialOf: [B])));
        Assert.Contains("'z' is not one of x, y", Refusal(() => _ = wide.Record(Cell)["z"]));
        Assert.Contains("stands twice", Refusal(() => Sliders.At((A, 0), (A, 1))));

        static Lane Repeated(Lane x, Point p) => Enumerable.Range(0, (int)(p[A] + 10 * p[B])).Aggregate(x, (sum, _) => sum + x);

        Lane Joint(Lane x, Point p) => x + p[A] * p[fine];
    }

    private static Experiment Cell(Point p) => new(Network.Of(new RulkovMap(4 + p[A], 0.1)), 500, transient: 100);

    private static string Refusal(Action action) => Assert.Throws<ArgumentException>(action).Message;

    private static JsonArray FormsOf(Func<Lane, Point, Lane> function)
    {
        var sliders = Sliders.At((A, 0), (B, 0));
        return sliders.ToJson([sliders.Range(1, 2, 2).Map(function)])["recipes"]![1]!["forms"]!.AsArray();
    }
}
