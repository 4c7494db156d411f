using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots.Rendering.Live;

/// <summary>
/// The member "live" of a figure's JSON. For each set of sliders it has their model, the panels that they move, the panels that
/// set them by a click, and the view that a click shows.
/// </summary>
internal sealed class LiveJson
{
    private readonly PlotlyFigure figure;
    private readonly Dictionary<Node, PlotlyFigure> views = new(ReferenceEqualityComparer.Instance);

    private LiveJson(PlotlyFigure figure) => this.figure = figure;

    /// <summary>Null for a figure that has no sliders.</summary>
    public static JsonObject? Of(PlotlyFigure figure, bool isOfPaper)
    {
        var writer = new LiveJson(figure);
        var sets = figure.Subplots.SelectMany(subplot => new[] { SlidersOf(subplot), writer.SlidersSetBy(subplot) })
            .OfType<Sliders>().Distinct().ToList();
        if (sets.Count == 0)
            return null;
        if (figure.Slider is not null)
            throw new ArgumentException("A figure has either the stored frames of Plot.Slider or live Sliders, and not both.");
        var json = new JsonObject { ["ofPaper"] = isOfPaper, ["sets"] = new JsonArray([.. sets.Select(writer.SetJson)]) };
        Repeats.Remove(json);
        return json;
    }

    private static Sliders? SlidersOf(Subplot subplot)
    {
        var all = subplot.Layers.SelectMany(layer => layer.Motion?.Sliders ?? []).Distinct().ToList();
        return all.Count <= 1
            ? all.SingleOrDefault()
            : throw new ArgumentException($"The panel of {subplot.Description} has signals of {all.Count} Sliders, not one.");
    }

    /// <summary>What a reader knows a panel by.</summary>
    private static string NameOf(Subplot subplot) => subplot switch
    {
        { Letter: not "" } => $"({subplot.Letter})",
        { Panel.Click: not null } => "the clicked point",
        _ => FormattableString.Invariant($"panel {subplot.Number}"),
    };

    private static JsonArray PanelsJson(PlotlyFigure within, Sliders sliders, List<Signal> signals) =>
    [
        .. within.Subplots.Where(subplot => SlidersOf(subplot) == sliders)
            .Select(subplot => new LivePanel(within, subplot, signals).ToJson()),
    ];

    /// <summary>A view is first shown after the page has computed it, so it needs none of its signals' points.</summary>
    private static JsonObject ViewJson(PlotlyFigure view, Sliders sliders, List<Signal> signals)
    {
        var json = view.Json.DeepClone().AsObject();
        foreach (var drawn in view.Drawing.Layers.Where(drawn => drawn.Layer.Motion is Motion.Points or Motion.Rows))
            LivePanel.RemovePoints(json["data"]![drawn.Traces.Start.Value]!.AsObject());
        json.Remove("config");
        json["alt"] = view.Description;
        json["panels"] = PanelsJson(view, sliders, signals);
        return json;
    }

    private PlotlyFigure ViewOf(ClickTarget click)
    {
        if (!views.TryGetValue(click.View, out var view))
            views[click.View] = view = new(click.View with { Letter = "" });
        return view;
    }

    private Sliders? SlidersSetBy(Subplot subplot)
    {
        if (subplot.Panel.Click is not { } click)
            return null;
        var all = ViewOf(click).Subplots.Select(SlidersOf).OfType<Sliders>().Distinct().ToList();
        return all.Count == 1
            ? all[0]
            : throw new ArgumentException($"The view of a click must draw signals of one Sliders, but has {all.Count}.");
    }

    private JsonObject SetJson(Sliders sliders)
    {
        List<Signal> signals = [];
        var targets = figure.Subplots.Where(subplot => SlidersSetBy(subplot) == sliders).ToList();
        var shown = targets.Select(target => ViewOf(target.Panel.Click!)).Distinct().ToList();
        if (shown.Count > 1)
            throw new ArgumentException("Clicks that set one Sliders must share one view. Make it once, and pass it to each.");

        var own = figure.Subplots.Where(subplot => SlidersOf(subplot) == sliders || targets.Contains(subplot));
        return new()
        {
            ["label"] = string.Join(", ", own.Select(NameOf).Distinct()),
            ["labels"] = new JsonArray([.. sliders.Axes.Select(axis => (JsonNode)Markup.ToHtml(axis.Name))]),
            ["panels"] = PanelsJson(figure, sliders, signals),
            ["targets"] = new JsonArray([.. targets.Select(target => TargetJson(target, sliders))]),
            ["view"] = shown is [var view] ? ViewJson(view, sliders, signals) : null,
            ["model"] = sliders.ToJson(signals),
        };
    }

    private JsonObject TargetJson(Subplot subplot, Sliders sliders)
    {
        var click = subplot.Panel.Click!;
        var json = new JsonObject { ["x"] = subplot.Id("x"), ["y"] = subplot.Id("y") };
        if (click.X is not null)
            json["across"] = sliders.IndexOf(click.X);
        if (click.Y is not null)
            json["up"] = sliders.IndexOf(click.Y);
        if (click.Lines is not null)
            json["lines"] = LinesJson(subplot, click.Lines, sliders);
        return json;
    }

    private JsonObject LinesJson(Subplot subplot, Axis axis, Sliders sliders)
    {
        var lines = figure.DrawnOn(subplot)
            .Where(drawn => drawn.Layer is SeriesLayer { Name: not null, Dash: not null }).ToList();
        if (lines.Count != axis.Values.Count)
            throw new ArgumentException($"{axis.Name} has {axis.Values.Count} values for a panel of {lines.Count} named lines.");
        return new()
        {
            ["slider"] = sliders.IndexOf(axis),
            ["values"] = new JsonArray([.. axis.Values.Select(value => (JsonNode)value)]),
            // A line's band of errors is drawn before it.
            ["traces"] = new JsonArray([.. lines.Select(line => (JsonNode)(line.Traces.End.Value - 1))]),
        };
    }
}
