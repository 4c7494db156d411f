using Bursting.Notebooks.Protocol;
using Bursting.Numerics;
using Bursting.Sweeps;
using SweepAxis = Bursting.Sweeps.Axis;

namespace Bursting.Notebooks.Plots;

// The results of sweeps. To fix an axis that a chart has no room for, take a slice with Where first.
public sealed partial class Panel
{
    /// <summary>A sweep over one axis as a line, with one standard error to each side as bars or as a band.</summary>
    public Panel Line(
        SweepResult<Estimate> sweep, string? name = null, Ink? ink = null, Dash dash = Dash.Solid, Marker marker = Marker.None,
        bool band = false)
    {
        var points = Along(sweep);
        return Line(points.Select(point => point.X), points.Select(point => point.Value), name, ink, dash, marker, band);
    }

    /// <summary>A sweep over one axis as a line.</summary>
    public Panel Line(
        SweepResult<double> sweep, string? name = null, Ink? ink = null, Dash dash = Dash.Solid, Marker marker = Marker.None) =>
        Line(Along(sweep), name, ink, dash, marker);

    /// <summary>A sweep over two axes as a line for each value of <paramref name="by"/>, named as in "ν = −1.2".</summary>
    public Panel Lines(SweepResult<Estimate> sweep, SweepAxis by, Marker marker = Marker.None, bool band = false) =>
        Each(Slices(sweep, by), (panel, slice) => panel.Line(slice.Sweep, slice.Name, slice.Ink, marker: marker, band: band));

    /// <inheritdoc cref="Lines(SweepResult{Estimate}, SweepAxis, Marker, bool)"/>
    public Panel Lines(SweepResult<double> sweep, SweepAxis by, Marker marker = Marker.None) =>
        Each(Slices(sweep, by), (panel, slice) => panel.Line(slice.Sweep, slice.Name, slice.Ink, marker: marker));

    /// <summary>A bifurcation diagram: at each point of a sweep over one axis, all the values that its result gives.</summary>
    public Panel Points<T>(
        SweepResult<T> sweep, Func<T, IEnumerable<double>> values, string? name = null, Ink? ink = null, double? size = null) =>
        Points(Along(sweep).SelectMany(point => values(point.Value).Select(y => (point.X, y))), name, ink, size: size ?? 2);

    /// <summary>A sweep over two axes as a map, with a colour bar from min to max.</summary>
    public Panel Heatmap(
        SweepResult<double> sweep, SweepAxis x, SweepAxis y, string label, double? min = null, double? max = null,
        Shading shading = Shading.Automatic) =>
        OnGrid(sweep, x, y, double.NaN, (xs, ys, z) => Heatmap(xs, ys, z, label, min, max, shading));

    /// <inheritdoc cref="Heatmap(SweepResult{double}, SweepAxis, SweepAxis, string, double?, double?, Shading)"/>
    public Panel Heatmap(
        SweepResult<Estimate> sweep, SweepAxis x, SweepAxis y, string label, double? min = null, double? max = null,
        Shading shading = Shading.Automatic) =>
        Heatmap(sweep.Map(estimate => estimate.Value), x, y, label, min, max, shading);

    /// <summary>A sweep over two axes as filled contours, with the zero level drawn heavily.</summary>
    public Panel Contours(
        SweepResult<double> sweep, SweepAxis x, SweepAxis y, string label, double? step = null, double? min = null,
        double? max = null) =>
        OnGrid(sweep, x, y, double.NaN, (xs, ys, z) => Contours(xs, ys, z, label, step, min, max));

    /// <inheritdoc cref="Contours(SweepResult{double}, SweepAxis, SweepAxis, string, double?, double?, double?)"/>
    public Panel Contours(
        SweepResult<Estimate> sweep, SweepAxis x, SweepAxis y, string label, double? step = null, double? min = null,
        double? max = null) =>
        Contours(sweep.Map(estimate => estimate.Value), x, y, label, step, min, max);

    /// <summary>The one line along which a sweep over two axes equals <paramref name="level"/>.</summary>
    public Panel Contour(
        SweepResult<double> sweep, SweepAxis x, SweepAxis y, double level, string? name = null, Ink? ink = null,
        Dash dash = Dash.Solid) =>
        OnGrid(sweep, x, y, double.NaN, (xs, ys, z) => Contour(xs, ys, z, level, name, ink, dash));

    /// <summary>
    /// A sweep over two axes as a map of named regions. <paramref name="names"/> lists them all, in the legend's order.
    /// </summary>
    public Panel Regions(
        SweepResult<string> sweep, SweepAxis x, SweepAxis y, IEnumerable<string> names, IEnumerable<Ink>? inks = null)
    {
        List<string> listed = [.. names];
        if (sweep.Values.Except(listed).FirstOrDefault() is { } stray)
            throw new ArgumentException($"The sweep has a region \"{stray}\", which is not among the names.", nameof(names));
        return OnGrid(sweep.Map(name => listed.IndexOf(name)), x, y, -1, (xs, ys, kind) => Regions(xs, ys, kind, listed, inks));
    }

    private static (double X, T Value)[] Along<T>(SweepResult<T> sweep) => sweep.Axes is [var axis]
        ? [.. sweep.Select(result => (X: result.Point[axis], result.Value)).OrderBy(point => point.X)]
        : throw WrongAxes(sweep, "one axis");

    /// <summary>More lines than the theme has colours for are coloured in order.</summary>
    private static IEnumerable<(SweepResult<T> Sweep, string Name, Ink? Ink)> Slices<T>(SweepResult<T> sweep, SweepAxis by)
    {
        double[] values = sweep.Axes.Count == 2
            ? [.. sweep.Points.Select(point => point[by]).Distinct()]
            : throw WrongAxes(sweep, "two axes");
        return values.Select((value, i) => (
            sweep.Where(by, value), $"{by.Name} = {NumberText.Of(value, digits: 8)}",
            values.Length > 7 ? Ink.Ramp(i / (values.Length - 1.0)) : (Ink?)null));
    }

    private static Panel OnGrid<T>(
        SweepResult<T> sweep, SweepAxis x, SweepAxis y, T blank, Func<double[], double[], T[,], Panel> draw)
    {
        if (sweep.Axes.Count != 2 || x.Name == y.Name)
            throw WrongAxes(sweep, "two different axes");
        double[] xs = [.. sweep.Points.Select(point => point[x]).Distinct().Order()];
        double[] ys = [.. sweep.Points.Select(point => point[y]).Distinct().Order()];
        var z = new T[xs.Length, ys.Length];
        for (int k = 0; k < z.Length; k++)
            z[k / ys.Length, k % ys.Length] = blank;
        foreach (var (point, value) in sweep)
            z[Array.BinarySearch(xs, point[x]), Array.BinarySearch(ys, point[y])] = value;
        return draw(xs, ys, z);
    }

    private static ArgumentException WrongAxes<T>(SweepResult<T> sweep, string wanted) => new(
        $"This chart takes a sweep over {wanted}, but this is over {string.Join(", ", sweep.Axes)}. "
            + "Where(axis, value) fixes one.",
        nameof(sweep));
}
