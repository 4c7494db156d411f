using Plotly.NET;
using Plotly.NET.TraceObjects;
using static Plotly.NET.StyleParam;
using Numbers = System.Collections.Generic.IEnumerable<double>;
using PlotlyMarker = Plotly.NET.TraceObjects.Marker;
using Unused = System.IConvertible;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>The four kinds of trace that the layers use, bound to Plotly.NET as those of <see cref="Make"/> are.</summary>
internal static class Traces
{
    public static Trace2D Scatter(
        Numbers x, Numbers y, Mode mode, Line? line = null, PlotlyMarker? marker = null, Error? yError = null, Ink? fill = null,
        IEnumerable<string>? texts = null, Font? textFont = null, bool? clipOnAxis = null, HoverInfo? hover = null) =>
        Trace2D.initScatter(Trace2DStyle.Scatter<
            Unused, double, Unused, Unused, double, Unused, Unused, string, Unused, Unused, Unused, Unused, Unused, Unused,
            Trace2D>(
            X: new(x),
            Y: new(y),
            Mode: mode,
            Line: line.OrOmitted(),
            Marker: marker.OrOmitted(),
            YError: yError.OrOmitted(),
            Fill: fill is null ? null : new(Fill.ToSelf),
            FillColor: fill?.ToPlotly().OrOmitted(),
            MultiText: texts.OrOmitted(),
            TextFont: textFont.OrOmitted(),
            ClipOnAxis: clipOnAxis.OrOmitted(),
            HoverInfo: hover.OrOmitted(),
            Name: null, Visible: null, ShowLegend: null, Legend: null, LegendRank: null, LegendGroup: null,
            LegendGroupTitle: null, Opacity: null, Ids: null, IdsEncoded: null, MultiX: null, X0: null, DX: null, MultiY: null,
            Y0: null, DY: null, Text: null, MultiTextEncoded: null, TextPosition: null, MultiTextPosition: null,
            TextTemplate: null, MultiTextTemplate: null, HoverText: null, MultiHoverText: null, HoverTemplate: null,
            MultiHoverTemplate: null, XHoverFormat: null, YHoverFormat: null, Meta: null, CustomData: null,
            CustomDataEncoded: null, XAxis: null, YAxis: null, Orientation: null, GroupNorm: null, AlignmentGroup: null,
            OffsetGroup: null, StackGroup: null, XPeriod: null, XPeriodAlignment: null, XPeriod0: null, YPeriod: null,
            YPeriodAlignment: null, YPeriod0: null, XError: null, SelectedPoints: null, SelectedPointsEncoded: null,
            Selected: null, Unselected: null, ConnectGaps: null, FillPattern: null, HoverLabel: null, HoverOn: null,
            StackGaps: null, XCalendar: null, YCalendar: null, UIRevision: null, XEncoded: null, YEncoded: null));

    /// <summary>The inside of closed outlines, with a gap between one and the next.</summary>
    public static Trace2D Area(Numbers x, Numbers y, Ink fill) => Scatter(x, y, Mode.None, fill: fill, hover: HoverInfo.Skip);

    /// <summary>Bars that begin at zero or at <paramref name="starts"/>. Width and offset are in the axis's units.</summary>
    public static Trace2D Bar(
        Numbers x, Numbers y, double width, double offset, PlotlyMarker marker, Error? yError = null,
        Orientation? orientation = null, Numbers? starts = null, string? hoverTemplate = null)
    {
        var trace = Trace2D.initBar(Trace2DStyle.Bar<
            Unused, double, Unused, Unused, double, Unused, Unused, Unused, double, double, Unused, Unused, Unused, Unused,
            Unused, Unused, Unused, Trace2D>(
            X: new(x),
            Y: new(y),
            Width: width,
            Offset: offset,
            Marker: marker,
            YError: yError.OrOmitted(),
            Orientation: orientation.OrOmitted(),
            HoverTemplate: hoverTemplate.OrOmitted(),
            Name: null, Visible: null, ShowLegend: null, Legend: null, LegendRank: null, LegendGroup: null,
            LegendGroupTitle: null, Opacity: null, Ids: null, IdsEncoded: null, MultiX: null, XEncoded: null, X0: null,
            DX: null, MultiY: null, YEncoded: null, Y0: null, DY: null, Base: null, MultiWidth: null, MultiWidthEncoded: null,
            MultiOffset: null, MultiOffsetEncoded: null, Text: null, MultiText: null, MultiTextEncoded: null,
            TextPosition: null, MultiTextPosition: null, TextTemplate: null, MultiTextTemplate: null, HoverText: null,
            MultiHoverText: null, HoverInfo: null, MultiHoverTemplate: null, XHoverFormat: null, YHoverFormat: null, Meta: null,
            CustomData: null, CustomDataEncoded: null, XAxis: null, YAxis: null, AlignmentGroup: null, OffsetGroup: null,
            XPeriod: null, XPeriodAlignment: null, XPeriod0: null, YPeriod: null, YPeriodAlignment: null, YPeriod0: null,
            TextAngle: null, TextFont: null, XError: null, SelectedPoints: null, SelectedPointsEncoded: null, Selected: null,
            Unselected: null, ClipOnAxis: null, Constraintext: null, HoverLabel: null, InsideTextAnchor: null,
            InsideTextFont: null, OutsideTextFont: null, XCalendar: null, YCalendar: null, UIRevision: null));

        // Plotly.NET takes only one base for all bars.
        return starts is null ? trace : trace.With("base", starts);
    }

    /// <summary>A map whose colours come from a colour axis of the layout, or else from its own scale and limits.</summary>
    public static Trace2D Heatmap(
        GridNumbers grid, SubPlotId? colourAxis = null, Colorscale? colours = null, (double Min, double Max)? limits = null,
        HoverInfo? hover = null) =>
        Trace2D.initHeatmap(Trace2DStyle.Heatmap<
            Unused, double, Unused, Unused, double, Unused, Unused, Numbers, double, Unused, Unused, Unused, Unused, Unused,
            Unused, double, Unused, double, Trace2D>(
            X: new(grid.X),
            Y: new(grid.Y),
            Z: new(grid.Rows),
            ColorAxis: colourAxis.OrOmitted(),
            ColorScale: colours.OrOmitted(),
            ZMin: (limits?.Min).OrOmitted(),
            ZMax: (limits?.Max).OrOmitted(),
            ShowScale: colourAxis is null ? new(false) : null,
            HoverOnGaps: false,
            HoverInfo: hover.OrOmitted(),
            Name: null, Visible: null, ShowLegend: null, Legend: null, LegendRank: null, LegendGroup: null,
            LegendGroupTitle: null, Opacity: null, Ids: null, IdsEncoded: null, MultiX: null, XEncoded: null, X0: null,
            DX: null, XType: null, XGap: null, MultiY: null, YEncoded: null, Y0: null, DY: null, YType: null, YGap: null,
            ZEncoded: null, Text: null, MultiText: null, MultiTextEncoded: null, TextTemplate: null, HoverText: null,
            MultiHoverText: null, HoverTemplate: null, MultiHoverTemplate: null, XHoverFormat: null, YHoverFormat: null,
            Meta: null, CustomData: null, CustomDataEncoded: null, XAxis: null, YAxis: null, XPeriod: null,
            XPeriodAlignment: null, XPeriod0: null, YPeriod: null, YPeriodAlignment: null, YPeriod0: null, TextFont: null,
            ColorBar: null, AutoColorScale: null, ReverseScale: null, ZAuto: null, ZHoverFormat: null, ZMid: null,
            ZSmooth: null, ConnectGaps: null, HoverLabel: null, Transpose: null, XCalendar: null, YCalendar: null,
            UIRevision: null));

    /// <summary>Contours that are filled from a colour axis of the layout, or else are lines that ignore the pointer.</summary>
    public static Trace2D Contour(GridNumbers grid, Contours levels, SubPlotId? colourAxis = null, Line? line = null) =>
        Trace2D.initContour(Trace2DStyle.Contour<
            Unused, double, Unused, Unused, double, Unused, Unused, Numbers, double, Unused, Unused, Unused, Unused, Unused,
            Unused, Unused, Unused, Unused, Trace2D>(
            X: new(grid.X),
            Y: new(grid.Y),
            Z: new(grid.Rows),
            Contours: levels,
            AutoContour: false,
            ConnectGaps: false,
            Line: line.OrOmitted(),
            ColorAxis: colourAxis.OrOmitted(),
            ShowScale: colourAxis is null ? new(false) : null,
            HoverOnGaps: false,
            HoverInfo: colourAxis is null ? new(HoverInfo.Skip) : null,
            Name: null, Visible: null, ShowLegend: null, Legend: null, LegendRank: null, LegendGroup: null,
            LegendGroupTitle: null, Opacity: null, Ids: null, IdsEncoded: null, MultiX: null, XEncoded: null, X0: null,
            DX: null, XType: null, MultiY: null, YEncoded: null, Y0: null, DY: null, YType: null, ZEncoded: null, Text: null,
            MultiText: null, MultiTextEncoded: null, TextTemplate: null, HoverText: null, MultiHoverText: null,
            HoverTemplate: null, MultiHoverTemplate: null, XHoverFormat: null, YHoverFormat: null, Meta: null, CustomData: null,
            CustomDataEncoded: null, XAxis: null, YAxis: null, XPeriod: null, XPeriodAlignment: null, XPeriod0: null,
            YPeriod: null, YPeriodAlignment: null, YPeriod0: null, TextFont: null, ColorBar: null, AutoColorScale: null,
            ColorScale: null, ReverseScale: null, ZAuto: null, ZHoverFormat: null, ZMax: null, ZMid: null, ZMin: null,
            FillColor: null, HoverLabel: null, NContours: null, Transpose: null, XCalendar: null, YCalendar: null,
            UIRevision: null));
}

/// <summary>A grid as Plotly takes it: for each y, a row with a value for each x.</summary>
internal sealed record GridNumbers(Numbers X, Numbers Y, IReadOnlyList<Numbers> Rows);
