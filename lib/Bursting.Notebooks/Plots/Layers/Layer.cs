using Bursting.Notebooks.Plots.Rendering;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>One thing drawn in a panel.</summary>
internal abstract record Layer
{
    public string? Name { get; init; }

    /// <summary>Null until the figure gives it the next colour.</summary>
    public Ink? Ink { get; init; }

    public bool OnRight { get; init; }

    public abstract Reach X { get; }

    public abstract Reach Y { get; }

    /// <summary>Its entries in the legend.</summary>
    public virtual IEnumerable<Key> Keys => [];

    protected Ink Colour => Ink ?? Plots.Ink.Black;

    public abstract void Draw(Canvas canvas);

    /// <summary>Its numbers, unthinned, under the panel's axis labels. Guides and labels have none.</summary>
    public virtual IEnumerable<Column> Columns(string x, string y) => [];

    protected static double[] Paired(double[] x, IEnumerable<double> values, string name)
    {
        double[] y = [.. values];
        return y.Length == x.Length
            ? y
            : throw new ArgumentException($"x has {x.Length} values, but {name} has {y.Length}.", name);
    }
}

/// <summary>The values that an axis must show for a layer, and how closely it fits them.</summary>
internal readonly record struct Reach(IEnumerable<double> Values, Fit Fit);

internal enum Fit
{
    /// <summary>With some room around them.</summary>
    Loose,

    /// <summary>Up to the edge of the panel.</summary>
    Tight,

    /// <summary>Up to the edge, and the other layers are cut there.</summary>
    Only,
}

/// <summary>An entry of a legend, with the look of a scatter trace.</summary>
internal sealed record Key(string Name, string Mode, object? Line, object? Marker)
{
    public static Key Swatch(string name, Ink ink) => new(name, "markers", null, new
    {
        symbol = "square",
        size = 12,
        color = ink.ToString(),
        line = new { color = Ink.Grey.ToString(), width = 0.7 },
    });
}
