using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>One thing drawn in a panel.</summary>
internal abstract record Layer
{
    public string? Name { get; init; }

    /// <summary>Null until the figure gives it the next colour.</summary>
    public Ink? Ink { get; init; }

    public bool OnRight { get; init; }

    /// <summary>Null for a layer that is true only of the values at which its panel's sliders open.</summary>
    public Motion? Motion { get; init; }

    public abstract Extent X { get; }

    public abstract Extent Y { get; }

    /// <summary>Its entries in the legend.</summary>
    public virtual IEnumerable<LegendEntry> LegendEntries => [];

    protected Ink Colour => Ink ?? Plots.Ink.Black;

    public abstract void Draw(Canvas canvas);

    /// <summary>Its numbers, unthinned, under the panel's axis labels. Guides and labels have none.</summary>
    public virtual IEnumerable<ValueColumn> Columns(string x, string y) => [];

    protected static double[] Paired(double[] x, IEnumerable<double> values, string name)
    {
        double[] y = [.. values];
        return y.Length == x.Length
            ? y
            : throw new ArgumentException($"x has {x.Length} values, but {name} has {y.Length}.", name);
    }
}
