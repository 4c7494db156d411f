using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Plotly.NET;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>Has the layers of a frame draw themselves, and adds the traces that its legends and empty axes need.</summary>
internal static class PlotlyTraces
{
    /// <param name="subplotSet">The frame's panels.</param>
    /// <param name="layout">Their layout at full width.</param>
    /// <param name="scales">The axes of each panel.</param>
    /// <param name="detail">Bins to a pixel, for thinning.</param>
    public static Drawing Draw(SubplotSet subplotSet, PixelLayout layout, IReadOnlyList<SubplotScales> scales, double detail)
    {
        var drawing = new Drawing();
        foreach (var (subplot, axes) in subplotSet.Subplots.Zip(scales))
        {
            var (box, heading) = layout[subplot];
            var sized = axes.Sized(subplot, box, detail);
            AddLayers(drawing, subplot, subplot.Layers, sized);
            AddLegends(drawing, subplot, heading, sized);
        }
        return drawing;
    }

    /// <summary>Other layers than its own, on the axes of one subplot. A layer that has no ink is black.</summary>
    public static Drawing DrawLayers(
        Subplot subplot, IReadOnlyList<Layer> layers, PixelLayout layout, SubplotScales axes, double detail = 1)
    {
        var drawing = new Drawing();
        AddLayers(drawing, subplot, layers, axes.Sized(subplot, layout[subplot].Box, detail));
        return drawing;
    }

    private static void AddLayers(Drawing drawing, Subplot subplot, IReadOnlyList<Layer> layers, SubplotScales axes)
    {
        foreach (var layer in layers)
        {
            var (traces, shapes, annotations) = (drawing.Traces.Count, drawing.Shapes.Count, drawing.Annotations.Count);
            var y = layer.OnRight ? axes.Right ?? axes.Y : axes.Y;
            layer.Draw(new Canvas(drawing, layer.Name, axes.X, y, layers, subplot.ColourAxis));
            drawing.Layers.Add(new(
                subplot.Number, layer,
                traces..drawing.Traces.Count, shapes..drawing.Shapes.Count, annotations..drawing.Annotations.Count));
        }
    }

    private static void AddLegends(Drawing drawing, Subplot subplot, SubplotHeading heading, SubplotScales axes)
    {
        foreach (var (row, entries) in heading.Legends.Index())
        {
            var toRow = Trace.setLegendAnchor<Trace2D>(subplot.LegendNumber(row));
            foreach (var entry in entries)
                CanvasFor(entry.Name).Add(toRow.Invoke(entry.ToTrace()), inLegend: true);
        }

        // Plotly leaves out axes that no trace uses.
        if (subplot.Layers.All(layer => layer.OnRight || layer is GuideLayer or TextLayer or ArrowLayer or UnseenLayer))
            CanvasFor("").Add(new LegendEntry("", null, null).ToTrace());

        Canvas CanvasFor(string name) => new(drawing, name, axes.X, axes.Y, subplot.Layers, subplot.ColourAxis);
    }
}
