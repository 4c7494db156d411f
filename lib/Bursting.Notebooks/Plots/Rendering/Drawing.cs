using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Protocol;
using Plotly.NET;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The traces, shapes and labels of one frame, which serve the layouts of every width.</summary>
internal sealed class Drawing
{
    /// <param name="sheet">The frame's panels.</param>
    /// <param name="page">Their layout at full width.</param>
    /// <param name="scales">The axes of each panel.</param>
    /// <param name="detail">Cells to a pixel, for thinning.</param>
    public Drawing(Sheet sheet, Page page, IReadOnlyList<Scales> scales, double detail)
    {
        foreach (var (plate, axes) in sheet.Plates.Zip(scales))
        {
            var (box, heading) = page[plate];
            var x = Sized(axes.X, plate.Id("x"), box.Width);
            var left = Sized(axes.Y, plate.Id("y"), box.Height);
            var right = Sized(axes.Right ?? axes.Y, plate.RightId("y"), box.Height);
            foreach (var layer in plate.Layers)
                layer.Draw(new(this, plate, layer, x, layer.OnRight ? right : left));

            // Each entry of a legend is a trace with no points, so that its symbol can be larger than those of dense data.
            foreach (var (row, keys) in heading.Legends.Index())
            {
                foreach (var key in keys)
                    AddKey(key, new { xaxis = x.Id, yaxis = left.Id, legend = LegendId(plate, row), showlegend = true });
            }
            // Plotly leaves out axes that no trace uses.
            if (plate.Layers.All(layer => layer.OnRight || layer is GuideLayer or TextLayer or ArrowLayer))
                AddKey(new("", "markers", null, null), new { xaxis = x.Id, yaxis = left.Id, showlegend = false });
        }

        Scale Sized(Scale scale, string id, double pixels) => scale with { Id = id, Pixels = pixels, Cells = pixels * detail };
    }

    public List<Trace> Traces { get; } = [];

    public List<object> Shapes { get; } = [];

    public List<object> Notes { get; } = [];

    public static string LegendId(Plate plate, int row) => Plate.Numbered("legend", 100 * plate.Number + row);

    /// <summary>Sets the members of anonymous objects, other than the null ones, on an object of Plotly.NET.</summary>
    public static T Fill<T>(T target, params object[] sources) where T : DynamicObj.DynamicObj
    {
        foreach (object source in sources)
        {
            foreach (var property in source.GetType().GetProperties())
            {
                if (property.GetValue(source) is { } value)
                    target.SetProperty(property.Name, value);
            }
        }
        return target;
    }

    public void AddTrace(string type, params object[] properties) => Traces.Add(Fill(new Trace2D(type), properties));

    private void AddKey(Key key, object place) => AddTrace("scatter", place, new
    {
        x = new double?[1],
        y = new double?[1],
        name = Markup.ToHtml(key.Name),
        legendgroup = key.Name,
        mode = key.Mode,
        line = key.Line,
        marker = key.Marker,
    });
}

/// <summary>The axes of one panel.</summary>
internal sealed record Scales(Scale X, Scale Y, Scale? Right)
{
    /// <summary>Axes that hold a panel as it is in each frame, and along x also the rest of its stack.</summary>
    public static Scales Fitted(Plate plate, IReadOnlyList<Plate> frames)
    {
        var layers = frames.SelectMany(frame => frame.Layers).ToList();
        var along = frames.SelectMany(frame => frame.Stack.DefaultIfEmpty(frame)).SelectMany(member => member.Layers);
        var x = plate.Stack.Select(member => member.Panel.X).Aggregate(plate.Panel.X, (a, b) => a with
        {
            Min = b.Min ?? a.Min,
            Max = b.Max ?? a.Max,
            Log = a.Log || b.Log,
            Reversed = a.Reversed || b.Reversed,
        });
        return new(
            Scale.Fitted(x, along.Select(layer => layer.X), x.Hidden ? 0.08 : 0.03),
            Up(plate.Panel.Y, onRight: false),
            plate.Panel.Right is { } right ? Up(right, onRight: true) : null);

        Scale Up(Axis axis, bool onRight) => Scale.Fitted(
            axis, layers.Where(layer => layer.OnRight == onRight).Select(layer => layer.Y), axis.Hidden ? 0.08 : 0.06);
    }
}
