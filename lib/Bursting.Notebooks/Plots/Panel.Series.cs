using Bursting.Notebooks.Plots.Layers;
using Bursting.Numerics;
using Bursting.Spikes;

namespace Bursting.Notebooks.Plots;

// Lines, points, bars and rasters.
public sealed partial class Panel
{
    /// <summary>A line through points, with a width in pixels. A dense one is thinned without losing a peak.</summary>
    public Panel Line(
        IEnumerable<double> x, IEnumerable<double> y, string? name = null, Ink? ink = null, Dash dash = Dash.Solid,
        Marker marker = Marker.None, double? width = null) =>
        Add(Series(x, y) with { Name = name, Ink = ink, Dash = dash, Marker = marker, Width = width });

    /// <summary>A line through points, such as an orbit or a cobweb.</summary>
    public Panel Line(
        IEnumerable<(double X, double Y)> points, string? name = null, Ink? ink = null, Dash dash = Dash.Solid,
        Marker marker = Marker.None, double? width = null)
    {
        var (x, y) = Unzip(points);
        return Line(x, y, name, ink, dash, marker, width);
    }

    /// <summary>A line through estimates, with one standard error to each side as bars or as a band.</summary>
    public Panel Line(
        IEnumerable<double> x, IEnumerable<Estimate> y, string? name = null, Ink? ink = null, Dash dash = Dash.Solid,
        Marker marker = Marker.None, bool band = false) =>
        Add(new SeriesLayer(x, y) { Name = name, Ink = ink, Dash = dash, Marker = marker, HasBand = band });

    /// <summary>The graph of a function, from 601 evenly spaced samples.</summary>
    public Panel Curve(
        Func<double, double> function, double from, double to, string? name = null, Ink? ink = null, Dash dash = Dash.Solid,
        double? width = null)
    {
        double[] x = [.. Enumerable.Range(0, 601).Select(i => double.Lerp(from, to, i / 600.0))];
        return Line(x, x.Select(function), name, ink, dash, width: width);
    }

    /// <summary>Points, with a size in pixels that by default suits their number. Those that others hide are left out.</summary>
    public Panel Points(
        IEnumerable<double> x, IEnumerable<double> y, string? name = null, Ink? ink = null, Marker marker = Marker.Circle,
        double? size = null) =>
        Add(Series(x, y) with { Name = name, Ink = ink, Marker = marker, Size = size });

    /// <summary>Points, such as a bifurcation diagram or a phase portrait.</summary>
    public Panel Points(
        IEnumerable<(double X, double Y)> points, string? name = null, Ink? ink = null, Marker marker = Marker.Circle,
        double? size = null)
    {
        var (x, y) = Unzip(points);
        return Points(x, y, name, ink, marker, size);
    }

    /// <summary>Estimates, with bars of one standard error to each side.</summary>
    public Panel Points(
        IEnumerable<double> x, IEnumerable<Estimate> y, string? name = null, Ink? ink = null, Marker marker = Marker.Circle,
        double? size = null) =>
        Add(new SeriesLayer(x, y) { Name = name, Ink = ink, Marker = marker, Size = size });

    /// <summary>The area between two curves.</summary>
    public Panel Band(
        IEnumerable<double> x, IEnumerable<double> low, IEnumerable<double> high, string? name = null, Ink? ink = null) =>
        Add(new BandLayer(x, low, high) { Name = name, Ink = ink });

    /// <summary>Bars from zero, as for a histogram. Several sets in a panel stand side by side.</summary>
    public Panel Bars(IEnumerable<double> x, IEnumerable<double> heights, string? name = null, Ink? ink = null) =>
        Add(new BarLayer(x, heights.Select(height => new Estimate(height, double.NaN))) { Name = name, Ink = ink });

    /// <summary>A bar for each category. The categories lie at x = 0, 1, 2, ...</summary>
    public Panel Bars(IEnumerable<string> categories, IEnumerable<double> heights, string? name = null, Ink? ink = null) =>
        Bars(categories, heights.Select(height => new Estimate(height, double.NaN)), name, ink);

    /// <summary>A bar for each category, with one standard error to each side.</summary>
    public Panel Bars(IEnumerable<string> categories, IEnumerable<Estimate> heights, string? name = null, Ink? ink = null)
    {
        string[] labels = [.. categories];
        List<string> all = [.. (Spec.X.Ticks ?? []).Select(tick => tick.Label).Union(labels)];
        var bars = new BarLayer(labels.Select(label => (double)all.IndexOf(label)), heights) { Name = name, Ink = ink };
        return XTicks(all.Select((label, i) => ((double)i, label))).Add(bars with { Categories = labels });
    }

    /// <summary>A tick at each event, in rows at y = 1, 2, 3, ..., such as the spike times of each neuron.</summary>
    public Panel Raster(IEnumerable<IEnumerable<double>> rows, string? name = null, Ink? ink = null)
    {
        var all = rows.ToList();
        var raster = new RasterLayer([.. all.Select(row => row.Order().ToArray())]) { Motion = Motion.OfRaster(all) };
        return Add(raster with { Name = name, Ink = ink ?? Ink.Black });
    }

    /// <summary>A tick at each spike, with a row for each neuron.</summary>
    public Panel Raster(IEnumerable<SpikeTrain> trains, string? name = null, Ink? ink = null) =>
        Raster(trains.Select(train => train.Times), name, ink);

    private static SeriesLayer Series(IEnumerable<double> x, IEnumerable<double> y) =>
        new(x, y) { Motion = Motion.OfSeries(x, y) };

    private static (IEnumerable<double> X, IEnumerable<double> Y) Unzip(IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] all = [.. points];
        return (all.Select(point => point.X), all.Select(point => point.Y));
    }
}
