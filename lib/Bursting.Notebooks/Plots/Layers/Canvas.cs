using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>What one layer draws on: a pair of axes of a drawing.</summary>
/// <param name="drawing">Takes what is drawn.</param>
/// <param name="name">The layer's name, which its traces take.</param>
/// <param name="x">The axis across.</param>
/// <param name="y">The left or the right axis.</param>
/// <param name="layers">All the panel's layers.</param>
/// <param name="colourAxis">The panel's colour bar.</param>
internal sealed class Canvas(
    Drawing drawing, string? name, AxisScale x, AxisScale y, IReadOnlyList<Layer> layers, StyleParam.SubPlotId colourAxis)
{
    public AxisScale X => x;

    public AxisScale Y => y;

    public IReadOnlyList<Layer> Layers => layers;

    public StyleParam.SubPlotId ColourAxis => colourAxis;

    public bool Shows(double atX, double atY) => x.Fraction(atX) is >= 0 and <= 1 && y.Fraction(atY) is >= 0 and <= 1;

    /// <summary>Puts a trace on these axes. It hides and shows with all others of its name.</summary>
    public void Add(Trace2D trace, bool inLegend = false)
    {
        Trace2DStyle.SetAxisAnchor(x.PlotlyId, y.PlotlyId).Invoke(trace);
        TraceStyle.TraceInfo<Trace2D>(
            Name: Markup.ToHtml(name ?? ""), LegendGroup: name.OrOmitted(), ShowLegend: inLegend,
            Visible: null, LegendRank: null, LegendGroupTitle: null).Invoke(trace);
        drawing.Traces.Add(trace);
    }

    public void Add(Shape shape) => drawing.Shapes.Add(shape);

    public void Add(Annotation annotation) => drawing.Annotations.Add(annotation);
}
