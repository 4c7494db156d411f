using Bursting.Notebooks.Plots.Layers;

namespace Bursting.Notebooks.Plots;

// Values over a grid. In each, z[i, j] is the value at x[i] and y[j].
public sealed partial class Panel
{
    /// <summary>A map of z[i, j] at (x[i], y[j]), with a colour bar from min to max. NaN is blank.</summary>
    public Panel Heatmap(
        IEnumerable<double> x, IEnumerable<double> y, double[,] z, string label, double? min = null, double? max = null,
        Shading shading = Shading.Automatic) =>
        AddShaded(new HeatmapLayer(new(x, y, z, label), min, max, shading));

    /// <summary>
    /// Filled, labelled contours of z[i, j] at (x[i], y[j]), every <paramref name="step"/>, with a colour bar. Where z takes both
    /// signs, the zero level is drawn heavily.
    /// </summary>
    public Panel Contours(
        IEnumerable<double> x, IEnumerable<double> y, double[,] z, string label, double? step = null, double? min = null,
        double? max = null, Shading shading = Shading.Automatic) =>
        AddShaded(new ContoursLayer(new(x, y, z, label), min, max, shading, step));

    /// <summary>The one line along which z[i, j] at (x[i], y[j]) equals <paramref name="level"/>.</summary>
    public Panel Contour(
        IEnumerable<double> x, IEnumerable<double> y, double[,] z, double level, string? name = null, Ink? ink = null,
        Dash dash = Dash.Solid) =>
        Add(new LevelLayer(new(x, y, z, "z"), level, dash) { Name = name, Ink = ink ?? Ink.Black });

    /// <summary>A map of categories with a legend: at (x[i], y[j]) lies names[kind[i, j]]. A negative kind is blank.</summary>
    public Panel Regions(
        IEnumerable<double> x, IEnumerable<double> y, int[,] kind, IEnumerable<string> names, IEnumerable<Ink>? inks = null) =>
        Add(new RegionsLayer(x, y, kind, [.. names], inks?.ToArray()));

    private Panel AddShaded(HeatmapLayer layer) => Spec.Layers.OfType<HeatmapLayer>().Any()
        ? throw new InvalidOperationException("A panel has one colour bar. Lay single levels over it with Contour.")
        : Add(layer);
}
