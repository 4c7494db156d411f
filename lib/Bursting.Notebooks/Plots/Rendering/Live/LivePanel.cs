using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots.Rendering.Live;

/// <summary>Tells the page what of the stored figure belongs to one panel, and which parts it shows once moved.</summary>
/// <param name="figure">The figure or view that it is in.</param>
/// <param name="subplot">The panel.</param>
/// <param name="signals">The signals of its sliders so far. It adds its own, and refers to them by their places.</param>
internal sealed class LivePanel(PlotlyFigure figure, Subplot subplot, List<Signal> signals)
{
    /// <summary>Leaves a trace with only its style and its axes.</summary>
    public static JsonObject RemovePoints(JsonObject trace)
    {
        trace.Remove("x");
        trace.Remove("y");
        trace.Remove("base");
        return trace;
    }

    public JsonObject ToJson()
    {
        var drawn = figure.DrawnOn(subplot).ToList();
        var parts = drawn.Select((layer, index) => Part(layer, later: drawn.Skip(index + 1)));
        var json = new JsonObject
        {
            ["x"] = subplot.Id("x"),
            ["y"] = subplot.Id("y"),
            ["axes"] = AxesJson(),
            ["stored"] = PlacesOf(drawn),
            ["parts"] = new JsonArray([.. parts.OfType<JsonObject>()]),
        };
        if (subplot.Panel.Title != subplot.Panel.KeptTitle && figure.TitleIndex(subplot) is { } title)
            json["title"] = title;
        return json;
    }

    private static JsonObject PlacesOf(IReadOnlyList<DrawnLayer> layers)
    {
        return new()
        {
            ["data"] = Places(layer => layer.Traces),
            ["shapes"] = Places(layer => layer.Shapes),
            ["annotations"] = Places(layer => layer.Annotations),
        };

        JsonArray Places(Func<DrawnLayer, Range> range) => [.. layers.Select(range).SelectMany(Indices)];

        static IEnumerable<JsonNode> Indices(Range range) =>
            Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value).Select(index => (JsonNode)index);
    }

    /// <summary>For each axis, whether its author has fixed its lower and its upper end.</summary>
    private JsonObject AxesJson()
    {
        var scales = figure.ScalesOf(subplot);
        var json = new JsonObject { [subplot.Id("x")] = Ends(scales.X), [subplot.Id("y")] = Ends(scales.Y) };
        if (scales.Right is { } right)
            json[subplot.RightId("y")] = Ends(right);
        return json;

        static JsonArray Ends(AxisScale scale) => new(scale.Axis.Min is not null, scale.Axis.Max is not null);
    }

    /// <summary>Null for a layer that is hidden once the sliders move.</summary>
    private JsonObject? Part(DrawnLayer drawn, IEnumerable<DrawnLayer> later) => drawn.Layer.Motion switch
    {
        Motion.Kept => new() { ["kept"] = PlacesOf([drawn]) },
        Motion.Points or Motion.Rows => SignalPart(drawn.Layer),
        Motion.Overlay overlay => OverlayPart(overlay, drawn.Layer, later.Select(each => each.Layer)),
        Motion.Appears appears => AppearingPart(appears.Layer with { OnRight = drawn.Layer.OnRight }),
        _ => null,
    };

    private JsonObject? AppearingPart(Layer layer) => layer.Motion switch
    {
        Motion.Points or Motion.Rows => SignalPart(layer),
        Motion.Overlay overlay => OverlayPart(overlay, layer, []),
        Motion.Replaced => null,
        _ => OverlayFrames.Of([], [figure.DrawApart(subplot, [layer])]),
    };

    private JsonObject SignalPart(Layer layer)
    {
        var trace = figure.DrawApart(subplot, [layer])["data"]![0]!.DeepClone().AsObject();
        var part = new JsonObject { ["trace"] = RemovePoints(trace) };
        if (layer.Motion is Motion.Points series)
            (part["x"], part["y"]) = (PlaceOf(series.X), PlaceOf(series.Y));
        if (layer.Motion is Motion.Rows raster)
            part["rows"] = new JsonArray([.. raster.Signals.Select(row => row is null ? null : (JsonNode)PlaceOf(row))]);
        return part;
    }

    /// <summary>A layer takes the ink of its namesake in the opening frame, or else of the layer in its place.</summary>
    private JsonObject OverlayPart(Motion.Overlay overlay, Layer holder, IEnumerable<Layer> later)
    {
        var opening = later.TakeWhile(layer => layer.Motion is Motion.Replaced).ToList();
        var axes = overlay.Followed.Select(index => overlay.Of.Axes[index]).ToList();
        return OverlayFrames.Of(overlay.Followed, OverlayFrames.Points(axes).Select(Draw));

        JsonObject Draw(Point point) => figure.DrawApart(subplot, [.. overlay.Layers(point).Select(Inked).Select(Spare)]);

        static Layer Spare(Layer layer) => layer is SeriesLayer series ? series with { HasOnlyCorners = true } : layer;

        Layer Inked(Layer layer, int index)
        {
            var namesake = layer.Name is null ? null : opening.Find(other => other.Name == layer.Name);
            var model = namesake ?? opening.ElementAtOrDefault(index);
            return layer with { Ink = layer.Ink ?? model?.Ink, OnRight = holder.OnRight };
        }
    }

    private int PlaceOf(Signal signal)
    {
        signals.Add(signal);
        return signals.Count - 1;
    }
}
