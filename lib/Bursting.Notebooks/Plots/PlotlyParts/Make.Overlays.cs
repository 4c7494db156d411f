using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Plotly.NET.StyleParam;
using Shape = Plotly.NET.LayoutObjects.Shape;
using Unused = System.IConvertible;

namespace Bursting.Notebooks.Plots.PlotlyParts;

// What lies over a chart: labels, shapes and sliders.
internal static partial class Make
{
    public static Annotation Annotation(
        double? x = null, double? y = null, AnnotationAlignment? align = null, Color? arrowColor = null,
        ArrowHead? arrowHead = null, double? ax = null, string? axRef = null, double? ay = null, string? ayRef = null,
        Color? bgColor = null, int? borderPad = null, Font? font = null, bool? showArrow = null, string? text = null,
        XAnchorPosition? xAnchor = null, string? xRef = null, int? xShift = null, YAnchorPosition? yAnchor = null,
        string? yRef = null, int? yShift = null) =>
        Plotly.NET.LayoutObjects.Annotation.init<double, double, double, string, double, string, Unused, string, Unused, string>(
            X: x.OrOmitted(), Y: y.OrOmitted(), Align: align.OrOmitted(), ArrowColor: arrowColor.OrOmitted(),
            ArrowHead: arrowHead.OrOmitted(), AX: ax.OrOmitted(), AXRef: axRef.OrOmitted(), AY: ay.OrOmitted(),
            AYRef: ayRef.OrOmitted(), BGColor: bgColor.OrOmitted(), BorderPad: borderPad.OrOmitted(), Font: font.OrOmitted(),
            ShowArrow: showArrow.OrOmitted(), Text: text.OrOmitted(), XAnchor: xAnchor.OrOmitted(), XRef: xRef.OrOmitted(),
            XShift: xShift.OrOmitted(), YAnchor: yAnchor.OrOmitted(), YRef: yRef.OrOmitted(), YShift: yShift.OrOmitted(),
            ArrowSide: null, ArrowSize: null, BorderColor: null, BorderWidth: null, CaptureEvents: null, ClickToShow: null,
            Height: null, HoverLabel: null, HoverText: null, Name: null, Opacity: null, StandOff: null, StartArrowHead: null,
            StartArrowSize: null, StartStandOff: null, TemplateItemName: null, TextAngle: null, VAlign: null, Visible: null,
            Width: null, XClick: null, YClick: null);

    public static Shape Shape(
        Color? fillColor = null, Layer? layer = null, Line? line = null, ShapeType? shapeType = null, double? x0 = null,
        double? x1 = null, string? xRef = null, double? y0 = null, double? y1 = null, string? yRef = null) =>
        Plotly.NET.LayoutObjects.Shape.init<double, double, double, double>(
            FillColor: fillColor.OrOmitted(), Layer: layer.OrOmitted(), Line: line.OrOmitted(),
            ShapeType: shapeType.OrOmitted(), X0: x0.OrOmitted(), X1: x1.OrOmitted(), Xref: xRef.OrOmitted(),
            Y0: y0.OrOmitted(), Y1: y1.OrOmitted(), Yref: yRef.OrOmitted(),
            Editable: null, FillRule: null, Label: null, ShowLegend: null, Legend: null, LegendRank: null, LegendGroup: null,
            LegendGroupTitle: null, LegendWidth: null, Name: null, Opacity: null, Path: null, TemplateItemName: null,
            Visible: null, XAnchor: null, XSizeMode: null, YAnchor: null, YSizeMode: null);

    public static Slider Slider(
        int? active = null, SliderCurrentValue? currentValue = null, Font? font = null, int? minorTickLen = null,
        Padding? padding = null, IEnumerable<SliderStep>? steps = null, int? tickLen = null, int? y = null) =>
        Plotly.NET.LayoutObjects.Slider.init(
            Active: active.OrOmitted(), CurrentValue: currentValue.OrOmitted(), Font: font.OrOmitted(),
            MinorTickLen: minorTickLen.OrOmitted(), Padding: padding.OrOmitted(), Steps: steps.OrOmitted(),
            TickLen: tickLen.OrOmitted(), Y: y.OrOmitted(),
            ActiveBgColor: null, BgColor: null, BorderColor: null, BorderWidth: null, Len: null, LenMode: null, Name: null,
            TemplateItemName: null, TickColor: null, TickWidth: null, Transition: null, Visible: null, X: null, XAnchor: null,
            YAnchor: null);

    public static SliderCurrentValue SliderCurrentValue(Font? font = null, int? offset = null, string? prefix = null) =>
        Plotly.NET.LayoutObjects.SliderCurrentValue.init(
            Font: font.OrOmitted(), Offset: offset.OrOmitted(), Prefix: prefix.OrOmitted(),
            Suffix: null, Visible: null, XAnchor: null);

    public static SliderStep SliderStep(string? label = null, Method? method = null) =>
        Plotly.NET.LayoutObjects.SliderStep.init(
            Label: label.OrOmitted(), Method: method.OrOmitted(),
            Args: null, Execute: null, Name: null, TemplateItemName: null, Value: null, Visible: null);

    public static Padding Padding(int? b = null, int? t = null) =>
        Plotly.NET.Padding.init(
            B: b.OrOmitted(), T: t.OrOmitted(),
            L: null, R: null);
}
