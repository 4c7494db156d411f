using Plotly.NET;
using Plotly.NET.TraceObjects;
using static Plotly.NET.StyleParam;
using PlotlyMarker = Plotly.NET.TraceObjects.Marker;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>
/// Plotly.NET's constructors, with optional arguments. C# must give all of an F# method's arguments, and Plotly.NET.CSharp binds
/// only whole charts. Each method passes on those that we use, and then a null for each of the rest: to use another, move it up.
/// </summary>
internal static partial class Make
{
    public static Font Font(FontFamily? family = null, double? size = null, Color? color = null) =>
        Plotly.NET.Font.init(
            Family: family.OrOmitted(), Size: size.OrOmitted(), Color: color.OrOmitted());

    public static Line Line(Color? color = null, DrawingStyle? dash = null, bool? simplify = null, double? width = null) =>
        Plotly.NET.Line.init(
            Color: color.OrOmitted(), Dash: dash.OrOmitted(), Simplify: simplify.OrOmitted(), Width: width.OrOmitted(),
            BackOff: null, AutoColorScale: null, CAuto: null, CMax: null, CMid: null, CMin: null, ColorAxis: null,
            Colorscale: null, ReverseScale: null, ShowScale: null, ColorBar: null, Shape: null, Smoothing: null,
            MultiWidth: null, OutlierColor: null, OutlierWidth: null);

    public static PlotlyMarker Marker(
        AngleRef? angleRef = null, Color? color = null, Line? outline = null, int? size = null,
        IEnumerable<int>? multiSize = null, double? standOff = null, MarkerSymbol? symbol = null) =>
        PlotlyMarker.init(
            AngleRef: angleRef.OrOmitted(), Color: color.OrOmitted(), Outline: outline.OrOmitted(), Size: size.OrOmitted(),
            MultiSize: multiSize.OrOmitted(), StandOff: standOff.OrOmitted(), Symbol: symbol.OrOmitted(),
            Angle: null, AutoColorScale: null, CAuto: null, CMax: null, CMid: null, CMin: null, Colors: null, ColorAxis: null,
            ColorBar: null, Colorscale: null, CornerRadius: null, Gradient: null, MaxDisplayed: null, Opacity: null,
            MultiOpacity: null, Pattern: null, ReverseScale: null, ShowScale: null, SizeMin: null, SizeMode: null,
            SizeRef: null, MultiStandOff: null, MultiSymbol: null, Symbol3D: null, MultiSymbol3D: null, OutlierColor: null,
            OutlierWidth: null);

    public static Error Error(
        ErrorType? type = null, IEnumerable<double>? array = null, Color? color = null, double? thickness = null,
        double? width = null) =>
        Plotly.NET.TraceObjects.Error.init<double, double>(
            Type: type.OrOmitted(), Array: array.OrOmitted(), Color: color.OrOmitted(), Thickness: thickness.OrOmitted(),
            Width: width.OrOmitted(),
            Visible: null, Symmetric: null, Arrayminus: null, ArrayEncoded: null, ArrayminusEncoded: null, Value: null,
            Valueminus: null, Traceref: null, Tracerefminus: null, Copy_ystyle: null);

    public static Contours Contours(
        ContourColoring? coloring = null, double? end = null, Font? labelFont = null, bool? showLabels = null,
        bool? showLines = null, double? size = null, double? start = null) =>
        Plotly.NET.TraceObjects.Contours.init<double>(
            Coloring: coloring.OrOmitted(), End: end.OrOmitted(), LabelFont: labelFont.OrOmitted(),
            ShowLabels: showLabels.OrOmitted(), ShowLines: showLines.OrOmitted(), Size: size.OrOmitted(),
            Start: start.OrOmitted(),
            LabelFormat: null, Operation: null, Type: null, Value: null);
}
