namespace Bursting.Notebooks.Plots.Scales;

/// <summary>The values that an axis must show for a layer, and how closely it fits them.</summary>
internal readonly record struct Extent(IEnumerable<double> Values, Fit Fit);

internal enum Fit
{
    /// <summary>With some room around them.</summary>
    Loose,

    /// <summary>Up to the edge of the panel.</summary>
    Tight,

    /// <summary>Up to the edge, and the other layers are cut there.</summary>
    Only,
}
