using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>
/// What one layer draws on. It describes Plotly's objects as anonymous objects, whose null members are left out.
/// </summary>
internal sealed class Canvas(Drawing drawing, Plate plate, Layer layer, Scale x, Scale y)
{
    public Scale X => x;

    public Scale Y => y;

    /// <summary>All the panel's layers.</summary>
    public IReadOnlyList<Layer> Layers => plate.Layers;

    public string ColourAxis => plate.Id("coloraxis");

    public bool Shows(double atX, double atY) => x.Fraction(atX) is >= 0 and <= 1 && y.Fraction(atY) is >= 0 and <= 1;

    public void Trace(string type, object properties) => drawing.AddTrace(type, properties, new
    {
        xaxis = x.Id,
        yaxis = y.Id,
        name = Markup.ToHtml(layer.Name ?? ""),
        legendgroup = layer.Name,
        showlegend = false,
    });

    public void Shape(object shape) => drawing.Shapes.Add(shape);

    public void Note(object annotation) => drawing.Notes.Add(annotation);
}
