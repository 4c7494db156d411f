using Bursting.Notebooks.Plots.Scales;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using static Plotly.NET.StyleParam;
using Shape = Plotly.NET.LayoutObjects.Shape;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>Labels, arrows, shapes and error bars.</summary>
internal static class Marks
{
    /// <param name="html">Its text, as Plotly's HTML.</param>
    /// <param name="x">Where it stands across.</param>
    /// <param name="y">Where it stands up.</param>
    /// <param name="font">Its size or colour.</param>
    /// <param name="backing">The colour behind it, if any.</param>
    /// <param name="padding">The pixels of backing around it, if not Plotly's default.</param>
    /// <param name="align">How several lines line up.</param>
    public static Annotation Label(
        string html, LabelPlace<XAnchorPosition> x, LabelPlace<YAnchorPosition> y, Font font, Ink? backing = null,
        int? padding = null, AnnotationAlignment? align = null) =>
        Make.Annotation(
            text: html,
            xRef: x.Axis,
            x: x.At,
            xAnchor: x.Anchor,
            xShift: x.Shift,
            yRef: y.Axis,
            y: y.At,
            yAnchor: y.Anchor,
            yShift: y.Shift,
            font: font,
            bgColor: backing?.ToPlotly(),
            borderPad: padding,
            align: align,
            showArrow: false);

    /// <summary>An arrow with a text at its tail.</summary>
    public static Annotation Arrow(string html, AxisInterval x, AxisInterval y, Ink ink) =>
        Make.Annotation(
            text: html,
            axRef: x.Axis,
            ax: x.From,
            xRef: x.Axis,
            x: x.To,
            ayRef: y.Axis,
            ay: y.From,
            yRef: y.Axis,
            y: y.To,
            font: Looks.Font(ink: ink),
            showArrow: true,
            arrowHead: ArrowHead.TriangleTall,
            arrowColor: ink.ToPlotly()).With("arrowwidth", 1.4);

    public static Shape Segment(AxisInterval x, AxisInterval y, Stroke stroke) => Make.Shape(
        shapeType: ShapeType.Line, xRef: x.Axis, x0: x.From, x1: x.To, yRef: y.Axis, y0: y.From, y1: y.To,
        line: stroke.ToPlotly());

    /// <summary>A rectangle behind the data.</summary>
    public static Shape Shade(AxisInterval x, AxisInterval y, Ink fill) => Make.Shape(
        shapeType: ShapeType.Rectangle, xRef: x.Axis, x0: x.From, x1: x.To, yRef: y.Axis, y0: y.From, y1: y.To,
        line: Make.Line(width: 0), fillColor: fill.ToPlotly(), layer: Layer.Below);

    /// <summary>Bars of these lengths to each side of the points. One that is not finite is left out.</summary>
    public static Error ErrorBars(IEnumerable<double> errors, Ink ink) => Make.Error(
        type: ErrorType.Data,
        array: JsonNumbers.Significant(errors.Select(error => double.IsFinite(error) ? error : 0), digits: 3),
        color: ink.ToPlotly(),
        thickness: 1,
        width: 0);
}

/// <summary>Where a label stands in one direction.</summary>
/// <param name="Axis">Plotly's name for an axis, or for fractions of one.</param>
/// <param name="At">The coordinate on it.</param>
/// <param name="Anchor">The part of the label that lies there.</param>
/// <param name="Shift">Pixels to the right or up from there.</param>
internal readonly record struct LabelPlace<TAnchor>(string Axis, double At, TAnchor Anchor, int Shift = 0);

/// <summary>Two coordinates on an axis, or two fractions of one, which goes by Plotly's name for it.</summary>
internal readonly record struct AxisInterval(string Axis, double From, double To);
