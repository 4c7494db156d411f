using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Plotly.NET;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>A plot made into a Plotly figure, in as much detail as fits its budget of bytes.</summary>
internal sealed class PlotlyFigure
{
    /// <summary>The most characters of JSON that thinning aims for.</summary>
    public const int Budget = 480_000;

    private const int PhoneWidth = 360;

    /// <summary>In bins to a pixel.</summary>
    private const double LeastDetail = 0.03;

    private readonly IReadOnlyList<SubplotScales> scales;
    private readonly int start;
    private readonly Rendered rendered;

    public PlotlyFigure(Node node)
    {
        Slider = node as SliderNode;
        Frames = [.. (Slider?.Frames ?? [node]).Select(frame => new SubplotSet(frame))];
        start = Slider?.Start ?? 0;
        if (Frames.Any(subplotSet => subplotSet.Subplots.Count != Frames[0].Subplots.Count))
            throw new ArgumentException("Every frame of a slider must have the same panels.");
        scales = [.. Frames[start].Subplots
            .Select((subplot, i) => SubplotScales.Fitted(subplot, [.. Frames.Select(subplotSet => subplotSet.Subplots[i])]))];

        rendered = RenderWithinBudget();
    }

    public SliderNode? Slider { get; }

    /// <summary>The panels of each frame; one frame without a slider.</summary>
    public IReadOnlyList<SubplotSet> Frames { get; }

    /// <summary>The frame that shows first.</summary>
    public GenericChart Chart => rendered.Chart;

    /// <summary>The panels of that frame.</summary>
    public IReadOnlyList<Subplot> Subplots => Frames[start].Subplots;

    /// <summary>What that frame's layers drew.</summary>
    public Drawing Drawing => rendered.Drawing;

    /// <summary>What it shows, in words, as far as its axes tell.</summary>
    public string Description => $"A chart of {string.Join("; ", Subplots.Select(subplot => subplot.Description).Distinct())}.";

    /// <summary>The figure as <see cref="FigureOutput.Plotly"/> describes it.</summary>
    public JsonObject Json => rendered.Json;

    /// <summary>A chart's data and layout with our settings.</summary>
    public static JsonObject ToJson(GenericChart chart)
    {
        var figure = chart.ToPlotlyJson();
        figure["config"] = new JsonObject
        {
            ["responsive"] = true,
            ["displaylogo"] = false,
            ["typesetMath"] = false,
            ["modeBarButtonsToRemove"] = new JsonArray("select2d", "lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d"),
        };
        return figure;
    }

    public IEnumerable<DrawnLayer> DrawnOn(Subplot subplot) => Drawing.Layers.Where(drawn => drawn.Subplot == subplot.Number);

    public SubplotScales ScalesOf(Subplot subplot) => scales[subplot.Number - 1];

    /// <summary>The place of a panel's title among the layout's annotations, if it has one.</summary>
    public int? TitleIndex(Subplot subplot) => rendered.Layout.TitleIndex(subplot);

    /// <summary>Other layers as they would be drawn on a panel's axes, were these fitted to them.</summary>
    public JsonObject DrawApart(Subplot subplot, IReadOnlyList<Layer> layers)
    {
        var standIn = new Subplot(subplot.Panel with { X = ScalesOf(subplot).X.Axis }, subplot.Number, layers);
        var axes = SubplotScales.Fitted(standIn, [standIn]);
        return PlotlyTraces.DrawLayers(subplot, layers, rendered.Pixels, axes).ToJson();
    }

    private static GenericChart Compose(IEnumerable<Trace> traces, PlotlyLayout layout) =>
        GenericChart.setLayout(layout.Value, GenericChart.ofTraceObjects(useDefaults: false, traces));

    private Rendered RenderWithinBudget()
    {
        double detail = 1;
        while (true)
        {
            var attempt = Render(detail);
            int size = attempt.Json.ToJsonString().Length;
            if (size <= Budget || detail <= LeastDetail)
                return attempt;

            // The points of a cloud go with the square of the detail.
            detail *= Math.Clamp(Math.Sqrt((double)Budget / size), 0.5, 0.85);
        }
    }

    private Rendered Render(double detail)
    {
        var frames = Frames.Select(frame => Render(frame, detail)).ToList();
        var first = frames[start];
        if (Slider is null)
            return WithNarrow(first);

        var shown = WithNarrow(first with { Json = first.Json.DeepClone().AsObject() });
        SliderFrames.Add(shown.Json, Slider, [.. frames.Select(frame => frame.Json)]);
        return shown;
    }

    private Rendered Render(SubplotSet frame, double detail)
    {
        var pixels = new PixelLayout(frame, FigureOutput.Width, hasSlider: Slider is not null);
        var drawing = PlotlyTraces.Draw(frame, pixels, scales, detail);
        var layout = new PlotlyLayout(frame, pixels, scales, drawing);
        var chart = Compose(drawing.Traces, layout);
        return new(pixels, drawing, layout, chart, ToJson(chart));
    }

    private Rendered WithNarrow(Rendered wide)
    {
        var phone = new PixelLayout(Frames[start], PhoneWidth, hasSlider: Slider is not null, wide.Pixels);
        wide.Json["narrow"] = ToJson(Compose([], new(Frames[start], phone, scales, wide.Drawing)))["layout"]!.DeepClone();
        return wide;
    }

    /// <summary>One frame at full width, through each stage from pixels to JSON.</summary>
    private sealed record Rendered(PixelLayout Pixels, Drawing Drawing, PlotlyLayout Layout, GenericChart Chart, JsonObject Json);
}
