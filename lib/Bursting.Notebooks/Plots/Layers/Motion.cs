using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>What becomes of a layer when the sliders of its panel move. A layer that has none is hidden.</summary>
internal abstract record Motion
{
    /// <summary>The sliders that it answers to.</summary>
    public virtual IEnumerable<Sliders> Sliders => [];

    /// <summary>The motion of a line or of points, if both their coordinates are signals.</summary>
    public static Motion? OfSeries(IEnumerable<double> x, IEnumerable<double> y) =>
        x is Signal across && y is Signal up ? new Points(across, up) : null;

    /// <summary>The motion of a raster, if its rows are signals, with or without empty ones among them.</summary>
    public static Motion? OfRaster(IReadOnlyList<IEnumerable<double>> rows)
    {
        bool isLive = rows.Any(row => row is Signal) && rows.All(row => row is Signal || !row.Any());
        return isLive ? new Rows([.. rows.Select(row => row as Signal)]) : null;
    }

    /// <summary>It stays as it is.</summary>
    public sealed record Kept : Motion;

    /// <summary>It is the opening state of an overlay, whose other states take its place.</summary>
    public sealed record Replaced : Motion;

    /// <summary>The page computes its points anew.</summary>
    public sealed record Points(Signal X, Signal Y) : Motion
    {
        public override IEnumerable<Sliders> Sliders => [X.Sliders, Y.Sliders];
    }

    /// <summary>The page computes its rows anew. A null one is empty.</summary>
    public sealed record Rows(IReadOnlyList<Signal?> Signals) : Motion
    {
        public override IEnumerable<Sliders> Sliders => Signals.OfType<Signal>().Select(row => row.Sliders);
    }

    /// <summary>Other layers show in its place, drawn beforehand for each stop of the sliders that they follow.</summary>
    public sealed record Overlay(Sliders Of, int[] Followed, Func<Point, IReadOnlyList<Layer>> Layers) : Motion
    {
        public override IEnumerable<Sliders> Sliders => [Of];
    }

    /// <summary>Another layer shows in its place.</summary>
    public sealed record Appears(Layer Layer) : Motion
    {
        public override IEnumerable<Sliders> Sliders => Layer.Motion?.Sliders ?? [];
    }
}
