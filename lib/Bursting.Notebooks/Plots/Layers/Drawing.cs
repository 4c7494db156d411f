using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.PlotlyParts;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>What the layers of one frame have drawn. It serves the layouts of every width.</summary>
internal sealed class Drawing
{
    public List<Trace> Traces { get; } = [];

    public List<Shape> Shapes { get; } = [];

    public List<Annotation> Annotations { get; } = [];

    /// <summary>Which of them each layer drew.</summary>
    public List<DrawnLayer> Layers { get; } = [];

    /// <summary>All that is drawn, as { data, shapes, annotations } in the form that plotly.js takes.</summary>
    public JsonObject ToJson() => new()
    {
        ["data"] = Traces.ToPlotlyJson(),
        ["shapes"] = Shapes.ToPlotlyJson(),
        ["annotations"] = Annotations.ToPlotlyJson(),
    };
}

/// <summary>
/// What a layer of the subplot with this number drew, as places in its <see cref="Drawing"/>. They are also the places in the
/// figure's data, shapes and annotations.
/// </summary>
internal sealed record DrawnLayer(int Subplot, Layer Layer, Range Traces, Range Shapes, Range Annotations);
