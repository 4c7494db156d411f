using Bursting.Notebooks.Plots.Layers;

namespace Bursting.Notebooks.Plots;

// Guides and labels. Their text stands in the panel, not in the legend.
public sealed partial class Panel
{
    /// <summary>A horizontal guide across the panel.</summary>
    public Panel HLine(double y, string? label = null, Ink? ink = null, Dash dash = Dash.Dashed) =>
        Add(new GuideLayer(IsVertical: false, y, y, label, dash) { Ink = ink ?? Ink.Grey });

    /// <summary>A vertical guide across the panel.</summary>
    public Panel VLine(double x, string? label = null, Ink? ink = null, Dash dash = Dash.Dashed) =>
        Add(new GuideLayer(IsVertical: true, x, x, label, dash) { Ink = ink ?? Ink.Grey });

    /// <summary>Shades an interval of x, behind the data.</summary>
    public Panel ShadeX(double from, double to, string? label = null, Ink? ink = null) =>
        Add(new GuideLayer(IsVertical: true, from, to, label, Dash: null) { Ink = ink ?? Ink.Grey });

    /// <summary>Shades an interval of y, behind the data.</summary>
    public Panel ShadeY(double from, double to, string? label = null, Ink? ink = null) =>
        Add(new GuideLayer(IsVertical: false, from, to, label, Dash: null) { Ink = ink ?? Ink.Grey });

    /// <summary>One marked point, such as a fixed point, with a label beside it.</summary>
    public Panel Point(
        double x, double y, string? label = null, Side side = Side.Above, Ink? ink = null, Marker marker = Marker.Circle)
    {
        var marked = Add(new SeriesLayer([x], [y]) { Ink = ink ?? Ink.Black, Marker = marker, Size = 9, Caption = label });
        return label is null ? marked : marked.Text(x, y, label, side);
    }

    /// <summary>A label at a point.</summary>
    public Panel Text(double x, double y, string text, Side side = Side.Centre, Ink? ink = null) =>
        Add(new TextLayer(x, y, text, side) { Ink = ink ?? Ink.Black });

    /// <summary>An arrow, with a label at its tail.</summary>
    public Panel Arrow((double X, double Y) from, (double X, double Y) to, string? label = null, Ink? ink = null) =>
        Add(new ArrowLayer(from, to, label) { Ink = ink ?? Ink.Black });
}
