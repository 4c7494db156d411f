using Plotly.NET;
using static Plotly.NET.StyleParam;
using PlotlyMarker = Plotly.NET.TraceObjects.Marker;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>The theme's colours and type as Plotly.NET's.</summary>
internal static class Looks
{
    public static Color ToPlotly(this Ink ink) => Color.fromString(ink.ToString());

    /// <summary>The figure's font, at another size in pixels or in another colour.</summary>
    public static Font Font(double? size = null, Ink? ink = null) =>
        Make.Font(size: size, color: ink?.ToPlotly());

    /// <summary>Colours at fractions from 0 to 1.</summary>
    public static Colorscale ColourScale(IEnumerable<(double At, Ink Ink)> stops) =>
        Colorscale.NewCustom([.. stops.Select(stop => Tuple.Create(stop.At, stop.Ink.ToPlotly()))]);

    /// <summary>The mode of a scatter trace that has a line, symbols or both.</summary>
    public static Mode ModeOf(Stroke? line, Symbol? symbol) => (line, symbol) switch
    {
        (null, _) => Mode.Markers,
        (_, null) => Mode.Lines,
        _ => Mode.Lines_Markers,
    };
}

/// <summary>The look of a line or an outline, whose width is in pixels.</summary>
internal sealed record Stroke(Ink Ink, double Width, Dash? Dash = null)
{
    /// <param name="simplify">False keeps Plotly from dropping points that lie nearly in line.</param>
    public Line ToPlotly(bool? simplify = null) =>
        Make.Line(color: Ink.ToPlotly(), width: Width, dash: Pattern, simplify: simplify);

    private DrawingStyle? Pattern => Dash switch
    {
        null => null,
        Plots.Dash.Dashed => DrawingStyle.NewUser([6, 4]),
        Plots.Dash.Dotted => DrawingStyle.NewUser([2, 3]),
        Plots.Dash.DashDot => DrawingStyle.NewUser([8, 3, 2, 3]),
        _ => DrawingStyle.Solid,
    };
}

/// <summary>The look of a point, whose size is in pixels.</summary>
internal sealed record Symbol(Marker Shape, double Size, Ink Fill, Stroke? Outline = null)
{
    public PlotlyMarker ToPlotly()
    {
        var marker = Make.Marker(symbol: PlotlyShape, color: Fill.ToPlotly(), outline: Outline?.ToPlotly());

        // Plotly.NET takes only whole pixels.
        return marker.With("size", Size);
    }

    private MarkerSymbol PlotlyShape => Shape switch
    {
        Marker.Square or Marker.OpenSquare => MarkerSymbol.Square,
        Marker.Diamond => MarkerSymbol.Diamond,
        Marker.Triangle => MarkerSymbol.TriangleUp,
        Marker.Cross => MarkerSymbol.X,
        _ => MarkerSymbol.Circle,
    };
}
