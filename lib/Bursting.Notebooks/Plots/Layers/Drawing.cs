using Plotly.NET;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>What the layers of one frame have drawn. It serves the layouts of every width.</summary>
internal sealed class Drawing
{
    public List<Trace> Traces { get; } = [];

    public List<object> Shapes { get; } = [];

    public List<object> Annotations { get; } = [];

    /// <summary>Sets the members of anonymous objects, other than the null ones, on an object of Plotly.NET.</summary>
    public static T Fill<T>(T target, params object[] sources) where T : DynamicObj.DynamicObj
    {
        foreach (object source in sources)
        {
            foreach (var property in source.GetType().GetProperties())
            {
                if (property.GetValue(source) is { } value)
                    target.SetProperty(property.Name, value);
            }
        }
        return target;
    }

    public void AddTrace(string type, params object[] properties) => Traces.Add(Fill(new Trace2D(type), properties));
}
