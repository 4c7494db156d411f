using Bursting.Notebooks.Plots.Layers;

namespace Bursting.Notebooks.Plots;

// Regions of the plane that are given by their outline.
public sealed partial class Panel
{
    /// <summary>Fills the inside of an outline, whose last point joins its first. It is light grey by default.</summary>
    public Panel Area(IEnumerable<(double X, double Y)> outline, string? name = null, Ink? ink = null)
    {
        var (x, y) = Unzip(outline);
        return Add(new AreaLayer([.. x], [.. y]) { Name = name, Ink = ink ?? Ink.LightGrey });
    }
}
