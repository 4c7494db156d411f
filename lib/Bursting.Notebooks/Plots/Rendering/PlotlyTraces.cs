using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;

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
            var x = Sized(axes.X, subplot.Id("x"), box.Width);
            var left = Sized(axes.Y, subplot.Id("y"), box.Height);
            var right = Sized(axes.Right ?? axes.Y, subplot.RightId("y"), box.Height);
            foreach (var layer in subplot.Layers)
            {
                var y = layer.OnRight ? right : left;
                layer.Draw(new Canvas(drawing, layer.Name, x, y, subplot.Layers, subplot.Id("coloraxis")));
            }

            // Each entry of a legend is a trace with no points, so that its symbol can be larger than those of dense data.
            foreach (var (row, entries) in heading.Legends.Index())
            {
                var place = new { xaxis = x.Id, yaxis = left.Id, legend = LegendId(subplot, row), showlegend = true };
                foreach (var entry in entries)
                    AddEntry(drawing, entry, place);
            }
            // Plotly leaves out axes that no trace uses.
            if (subplot.Layers.All(layer => layer.OnRight || layer is GuideLayer or TextLayer or ArrowLayer))
                AddEntry(drawing, new("", "markers", null, null), new { xaxis = x.Id, yaxis = left.Id, showlegend = false });
        }
        return drawing;

        AxisScale Sized(AxisScale scale, string id, double pixels) =>
            scale with { Id = id, Pixels = pixels, Bins = pixels * detail };
    }

    public static string LegendId(Subplot subplot, int row) => Subplot.Numbered("legend", 100 * subplot.Number + row);

    private static void AddEntry(Drawing drawing, LegendEntry entry, object place) => drawing.AddTrace("scatter", place, new
    {
        x = new double?[1],
        y = new double?[1],
        name = Markup.ToHtml(entry.Name),
        legendgroup = entry.Name,
        mode = entry.Mode,
        line = entry.Line,
        marker = entry.Marker,
    });
}
