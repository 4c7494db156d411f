using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Scales;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The axes of one panel.</summary>
internal sealed record SubplotScales(AxisScale X, AxisScale Y, AxisScale? Right)
{
    /// <summary>The room around the data, as a fraction of an axis. A hidden axis leaves more, for a graph's nodes.</summary>
    private const double PaddingAcross = 0.03, PaddingUp = 0.06, PaddingIfHidden = 0.08;

    /// <summary>Axes that hold a panel as it is in each frame, and along x also the rest of its stack.</summary>
    public static SubplotScales Fitted(Subplot subplot, IReadOnlyList<Subplot> frames)
    {
        var layers = frames.SelectMany(frame => frame.Layers).ToList();
        var stackLayers = frames.SelectMany(frame => frame.Stack.DefaultIfEmpty(frame)).SelectMany(member => member.Layers);
        var x = subplot.Stack.Select(member => member.Panel.X).Aggregate(subplot.Panel.X, Merge);
        return new(
            Fit(x, stackLayers.Select(layer => layer.X), PaddingAcross),
            Up(subplot.Panel.Y, onRight: false),
            subplot.Panel.Right is { } right ? Up(right, onRight: true) : null);

        AxisScale Up(AxisOptions axis, bool onRight) =>
            Fit(axis, layers.Where(layer => layer.OnRight == onRight).Select(layer => layer.Y), PaddingUp);
    }

    /// <summary>The same axes as those of a subplot of this size, with <paramref name="detail"/> bins to a pixel.</summary>
    public SubplotScales Sized(Subplot subplot, Box box, double detail)
    {
        var right = Right is null ? null : Size(Right, subplot.RightAxis, box.Height);
        return new(Size(X, subplot.XAxis, box.Width), Size(Y, subplot.YAxis, box.Height), right);

        AxisScale Size(AxisScale scale, LinearAxisId id, double pixels) =>
            scale with { PlotlyId = id, Pixels = pixels, Bins = pixels * detail };
    }

    private static AxisScale Fit(AxisOptions axis, IEnumerable<Extent> extents, double padding) =>
        AxisScale.Fitted(axis, extents, axis.Hidden ? PaddingIfHidden : padding);

    private static AxisOptions Merge(AxisOptions earlier, AxisOptions later) => earlier with
    {
        Min = later.Min ?? earlier.Min,
        Max = later.Max ?? earlier.Max,
        Log = earlier.Log || later.Log,
        Reversed = earlier.Reversed || later.Reversed,
    };
}
