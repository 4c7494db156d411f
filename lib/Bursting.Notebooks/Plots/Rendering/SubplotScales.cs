using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Scales;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The axes of one panel.</summary>
internal sealed record SubplotScales(AxisScale X, AxisScale Y, AxisScale? Right)
{
    /// <summary>Axes that hold a panel as it is in each frame, and along x also the rest of its stack.</summary>
    public static SubplotScales Fitted(Subplot subplot, IReadOnlyList<Subplot> frames)
    {
        var layers = frames.SelectMany(frame => frame.Layers).ToList();
        var along = frames.SelectMany(frame => frame.Stack.DefaultIfEmpty(frame)).SelectMany(member => member.Layers);
        var x = subplot.Stack.Select(member => member.Panel.X).Aggregate(subplot.Panel.X, (a, b) => a with
        {
            Min = b.Min ?? a.Min,
            Max = b.Max ?? a.Max,
            Log = a.Log || b.Log,
            Reversed = a.Reversed || b.Reversed,
        });
        return new(
            AxisScale.Fitted(x, along.Select(layer => layer.X), x.Hidden ? 0.08 : 0.03),
            Up(subplot.Panel.Y, onRight: false),
            subplot.Panel.Right is { } right ? Up(right, onRight: true) : null);

        AxisScale Up(AxisOptions axis, bool onRight) => AxisScale.Fitted(
            axis, layers.Where(layer => layer.OnRight == onRight).Select(layer => layer.Y), axis.Hidden ? 0.08 : 0.06);
    }
}
