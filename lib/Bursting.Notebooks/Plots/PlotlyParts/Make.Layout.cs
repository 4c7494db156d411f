using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Plotly.NET.StyleParam;
using Shape = Plotly.NET.LayoutObjects.Shape;
using Unused = System.IConvertible;

namespace Bursting.Notebooks.Plots.PlotlyParts;

// The layout, its axes and its legends.
internal static partial class Make
{
    public static Plotly.NET.Layout Layout(
        bool? showLegend = null, Margin? margin = null, int? height = null, Font? font = null, Color? paperBGColor = null,
        Color? plotBGColor = null, ModeBar? modeBar = null, HoverMode? hoverMode = null, DragMode? dragMode = null,
        Hoverlabel? hoverLabel = null, BarMode? barMode = null, IEnumerable<Annotation>? annotations = null,
        IEnumerable<Shape>? shapes = null) =>
        Plotly.NET.Layout.init<string>(
            ShowLegend: showLegend.OrOmitted(), Margin: margin.OrOmitted(), Height: height.OrOmitted(), Font: font.OrOmitted(),
            PaperBGColor: paperBGColor.OrOmitted(), PlotBGColor: plotBGColor.OrOmitted(), ModeBar: modeBar.OrOmitted(),
            HoverMode: hoverMode.OrOmitted(), DragMode: dragMode.OrOmitted(), Hoverlabel: hoverLabel.OrOmitted(),
            BarMode: barMode.OrOmitted(), Annotations: annotations.OrOmitted(), Shapes: shapes.OrOmitted(),
            Title: null, AutoSize: null, Width: null, UniformText: null, Separators: null, AutoTypeNumbers: null,
            Colorscale: null, Colorway: null, ClickMode: null, SelectDirection: null, ActiveSelection: null, NewSelection: null,
            HoverDistance: null, SpikeDistance: null, Transition: null, DataRevision: null, UIRevision: null,
            EditRevision: null, SelectRevision: null, Template: null, Meta: null, Computed: null, Grid: null, Calendar: null,
            MinReducedHeight: null, MinReducedWidth: null, NewShape: null, ActiveShape: null, HideSources: null,
            ScatterGap: null, ScatterMode: null, BarGap: null, BarGroupGap: null, BarNorm: null, ExtendPieColors: null,
            HiddenLabels: null, PieColorWay: null, BoxGap: null, BoxGroupGap: null, BoxMode: null, ViolinGap: null,
            ViolinGroupGap: null, ViolinMode: null, WaterfallGap: null, WaterfallGroupGap: null, WaterfallMode: null,
            FunnelGap: null, FunnelGroupGap: null, FunnelMode: null, ExtendFunnelAreaColors: null, FunnelAreaColorWay: null,
            ExtendSunBurstColors: null, SunBurstColorWay: null, ExtendTreeMapColors: null, TreeMapColorWay: null,
            ExtendIcicleColors: null, IcicleColorWay: null, Selections: null, Images: null, Sliders: null, UpdateMenus: null);

    public static Margin Margin(
        double? left = null, double? right = null, double? top = null, double? bottom = null, bool? autoExpand = null) =>
        Plotly.NET.LayoutObjects.Margin.init<double, double, double, double, double, bool>(
            Left: left.OrOmitted(), Right: right.OrOmitted(), Top: top.OrOmitted(), Bottom: bottom.OrOmitted(),
            Autoexpand: autoExpand.OrOmitted(),
            Pad: null);

    public static Hoverlabel Hoverlabel(int? nameLength = null) =>
        Plotly.NET.LayoutObjects.Hoverlabel.init(
            Namelength: nameLength.OrOmitted(),
            Align: null, BgColor: null, BorderColor: null, Font: null, GroupTitleFont: null);

    public static ModeBar ModeBar(string? remove = null) =>
        Plotly.NET.LayoutObjects.ModeBar.init(
            Remove: remove.OrOmitted(),
            ActiveColor: null, Add: null, BGColor: null, Color: null, Orientation: null, UIRevision: null);

    public static LinearAxis LinearAxis(
        bool? visible = null, Title? title = null, AxisType? axisType = null, StyleParam.Range? range = null,
        ScaleAnchor? scaleAnchor = null, LinearAxisId? matches = null, int? nTicks = null, double? dTick = null,
        IEnumerable<double>? tickVals = null, IEnumerable<string>? tickText = null, TickOptions? ticks = null,
        Mirror? mirror = null, int? tickLen = null, Color? tickColor = null, bool? showTickLabels = null, Font? tickFont = null,
        int? tickAngle = null, ExponentFormat? exponentFormat = null, bool? showLine = null, Color? lineColor = null,
        bool? showGrid = null, bool? zeroLine = null, LinearAxisId? anchor = null, StyleParam.Side? side = null,
        LinearAxisId? overlaying = null, StyleParam.Range? domain = null) =>
        Plotly.NET.LayoutObjects.LinearAxis.init<Unused, Unused, Unused, double, double, string, Unused, Unused>(
            Visible: visible.OrOmitted(), Title: title.OrOmitted(), AxisType: axisType.OrOmitted(), Range: range.OrOmitted(),
            ScaleAnchor: scaleAnchor.OrOmitted(), Matches: matches.OrOmitted(), NTicks: nTicks.OrOmitted(),
            DTick: dTick.OrOmitted(), TickVals: tickVals.OrOmitted(), TickText: tickText.OrOmitted(), Ticks: ticks.OrOmitted(),
            Mirror: mirror.OrOmitted(), TickLen: tickLen.OrOmitted(), TickColor: tickColor.OrOmitted(),
            ShowTickLabels: showTickLabels.OrOmitted(), TickFont: tickFont.OrOmitted(), TickAngle: tickAngle.OrOmitted(),
            ExponentFormat: exponentFormat.OrOmitted(), ShowLine: showLine.OrOmitted(), LineColor: lineColor.OrOmitted(),
            ShowGrid: showGrid.OrOmitted(), ZeroLine: zeroLine.OrOmitted(), Anchor: anchor.OrOmitted(), Side: side.OrOmitted(),
            Overlaying: overlaying.OrOmitted(), Domain: domain.OrOmitted(),
            Color: null, AutoTypeNumbers: null, AutoRange: null, AutoRangeOptions: null, AutoShift: null, RangeMode: null,
            FixedRange: null, ScaleRatio: null, Constrain: null, ConstrainToward: null, MaxAllowed: null, MinAllowed: null,
            Rangebreaks: null, TickMode: null, Tick0: null, TicksOn: null, TickLabelMode: null, TickLabelPosition: null,
            TickLabelStep: null, TickLabelOverflow: null, TickWidth: null, AutoMargin: null, ShowSpikes: null, SpikeColor: null,
            SpikeThickness: null, SpikeDash: null, SpikeMode: null, SpikeSnap: null, ShowTickPrefix: null, TickPrefix: null,
            ShowTickSuffix: null, TickSuffix: null, ShowExponent: null, MinExponent: null, Minor: null, SeparateThousands: null,
            TickFormat: null, TickFormatStops: null, HoverFormat: null, InsideRange: null, LineWidth: null, GridColor: null,
            GridDash: null, GridWidth: null, ZeroLineColor: null, ZeroLineWidth: null, Shift: null, ShowDividers: null,
            DividerColor: null, DividerWidth: null, LabelAlias: null, Layer: null, Position: null, CategoryOrder: null,
            CategoryArray: null, UIRevision: null, RangeSlider: null, RangeSelector: null, Calendar: null,
            BackgroundColor: null, ShowBackground: null);

    public static Title Title(string? text = null, Font? font = null, int? standoff = null, StyleParam.Side? side = null) =>
        Plotly.NET.Title.init(
            Text: text.OrOmitted(), Font: font.OrOmitted(), Standoff: standoff.OrOmitted(), Side: side.OrOmitted(),
            AutoMargin: null, Pad: null, X: null, XAnchor: null, XRef: null, Y: null, YAnchor: null, YRef: null);

    public static Legend Legend(
        Color? bgColor = null, Font? font = null, Orientation? orientation = null, TraceOrder? traceOrder = null,
        double? x = null, XAnchorPosition? xAnchor = null, double? y = null, YAnchorPosition? yAnchor = null) =>
        Plotly.NET.LayoutObjects.Legend.init(
            BGColor: bgColor.OrOmitted(), Font: font.OrOmitted(), Orientation: orientation.OrOmitted(),
            TraceOrder: traceOrder.OrOmitted(), X: x.OrOmitted(), XAnchor: xAnchor.OrOmitted(), Y: y.OrOmitted(),
            YAnchor: yAnchor.OrOmitted(),
            BorderColor: null, BorderWidth: null, EntryWidth: null, EntryWidthMode: null, GroupClick: null,
            GroupTitleFont: null, ItemClick: null, ItemDoubleClick: null, ItemSizing: null, ItemWidth: null, Title: null,
            TraceGroupGap: null, UIRevision: null, VerticalAlign: null, Visible: null, XRef: null, YRef: null);

    public static ColorAxis ColorAxis(
        double? cMin = null, double? cMax = null, ColorBar? colorBar = null, Colorscale? colorScale = null) =>
        Plotly.NET.LayoutObjects.ColorAxis.init(
            CMin: cMin.OrOmitted(), CMax: cMax.OrOmitted(), ColorBar: colorBar.OrOmitted(), ColorScale: colorScale.OrOmitted(),
            AutoColorScale: null, CAuto: null, CMid: null, ShowScale: null, ReverseScale: null);

    public static ColorBar ColorBar(
        ExponentFormat? exponentFormat = null, double? len = null, UnitMode? lenMode = null, Color? outlineColor = null,
        double? thickness = null, Font? tickFont = null, Title? title = null, double? x = null, double? xPad = null,
        double? y = null, VerticalAlign? yAnchor = null, double? yPad = null) =>
        Plotly.NET.ColorBar.init<string, double>(
            ExponentFormat: exponentFormat.OrOmitted(), Len: len.OrOmitted(), LenMode: lenMode.OrOmitted(),
            OutlineColor: outlineColor.OrOmitted(), Thickness: thickness.OrOmitted(), TickFont: tickFont.OrOmitted(),
            Title: title.OrOmitted(), X: x.OrOmitted(), XPad: xPad.OrOmitted(), Y: y.OrOmitted(), YAnchor: yAnchor.OrOmitted(),
            YPad: yPad.OrOmitted(),
            BGColor: null, BorderColor: null, BorderWidth: null, DTick: null, LabelAlias: null, MinExponent: null, NTicks: null,
            Orientation: null, OutlineWidth: null, SeparateThousands: null, ShowExponent: null, ShowTickLabels: null,
            ShowTickPrefix: null, ShowTickSuffix: null, ThicknessMode: null, Tick0: null, TickAngle: null, TickColor: null,
            TickFormat: null, TickFormatStops: null, TickLabelOverflow: null, TickLabelPosition: null, TickLabelStep: null,
            TickLen: null, TickMode: null, TickPrefix: null, Ticks: null, TickSuffix: null, TickText: null, TickVals: null,
            TickWidth: null, XAnchor: null, XRef: null, YRef: null);
}
