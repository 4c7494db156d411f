using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Layout;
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
    private readonly IReadOnlyList<SubplotScales> scales;
    private readonly int start;

    public PlotlyFigure(Node node)
    {
        Slider = node as SliderNode;
        Frames = [.. (Slider?.Frames ?? [node]).Select(frame => new SubplotSet(frame))];
        start = Slider?.Start ?? 0;
        if (Frames.Any(subplotSet => subplotSet.Subplots.Count != Frames[0].Subplots.Count))
            throw new ArgumentException("Every frame of a slider must have the same panels.");
        scales = [.. Frames[start].Subplots
            .Select((subplot, i) => SubplotScales.Fitted(subplot, [.. Frames.Select(subplotSet => subplotSet.Subplots[i])]))];

        double detail = 1;
        (Chart, Json) = Render(detail);
        for (int size; (size = Json.ToJsonString().Length) > Budget && detail > 0.03;)
            (Chart, Json) = Render(detail *= Math.Clamp(Math.Sqrt((double)Budget / size), 0.5, 0.85));
    }

    public SliderNode? Slider { get; }

    /// <summary>The panels of each frame; one frame without a slider.</summary>
    public IReadOnlyList<SubplotSet> Frames { get; }

    /// <summary>The frame that shows first.</summary>
    public GenericChart Chart { get; }

    /// <summary>The figure as <see cref="FigureOutput.Plotly"/> describes it.</summary>
    public JsonObject Json { get; }

    /// <summary>A chart's data and layout with our settings.</summary>
    public static JsonObject ToJson(GenericChart chart)
    {
        var figure = JsonNode.Parse(GenericChart.toFigureJson(chart))!.AsObject();
        figure.Remove("frames");
        figure["config"] = new JsonObject
        {
            ["responsive"] = true,
            ["displaylogo"] = false,
            ["typesetMath"] = false,
            ["modeBarButtonsToRemove"] = new JsonArray("select2d", "lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d"),
        };
        return figure;
    }

    private (GenericChart, JsonObject) Render(double detail)
    {
        var frames = Frames.Select(subplotSet =>
        {
            var layout = new PixelLayout(subplotSet, FigureOutput.Width, hasSlider: Slider is not null);
            var drawing = PlotlyTraces.Draw(subplotSet, layout, scales, detail);
            return (Layout: layout, Drawing: drawing, Chart: Compose(drawing.Traces, new(subplotSet, layout, scales, drawing)));
        }).ToList();

        var (wide, first, chart) = frames[start];
        var phone = new PixelLayout(Frames[start], PhoneWidth, hasSlider: Slider is not null, wide);
        var figure = ToJson(chart);
        figure["narrow"] = ToJson(Compose([], new(Frames[start], phone, scales, first)))["layout"]!.DeepClone();
        if (Slider is not null)
            SliderFrames.Add(figure, Slider, [.. frames.Select(frame => ToJson(frame.Chart))]);
        return (chart, figure);
    }

    private static GenericChart Compose(IEnumerable<Trace> traces, PlotlyLayout layout) =>
        GenericChart.setLayout(layout.Value, GenericChart.ofTraceObjects(useDefaults: false, traces));
}
