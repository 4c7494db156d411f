using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>
/// What one layer draws on. It describes Plotly's objects as anonymous objects, whose null members are left out.
/// </summary>
internal sealed class Canvas(
    Drawing drawing, string? name, AxisScale x, AxisScale y, IReadOnlyList<Layer> layers, string colourAxis)
{
    public AxisScale X => x;

    public AxisScale Y => y;

    /// <summary>All the panel's layers.</summary>
    public IReadOnlyList<Layer> Layers => layers;

    public string ColourAxis => colourAxis;

    public bool Shows(double atX, double atY) => x.Fraction(atX) is >= 0 and <= 1 && y.Fraction(atY) is >= 0 and <= 1;

    public void Trace(string type, object properties) => drawing.AddTrace(type, properties, new
    {
        xaxis = x.Id,
        yaxis = y.Id,
        name = Markup.ToHtml(name ?? ""),
        legendgroup = name,
        showlegend = false,
    });

    public void Shape(object shape) => drawing.Shapes.Add(shape);

    public void Annotate(object annotation) => drawing.Annotations.Add(annotation);
}
