using System.Globalization;

namespace Bursting.Notebooks.Plots;

/// <summary>
/// A colour of the theme: Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
/// </summary>
public readonly record struct Ink
{
    private readonly int rgb;
    private readonly double transparency;

    internal Ink(int rgb, double transparency = 0) => (this.rgb, this.transparency) = (rgb, transparency);

    /// <summary>The first colour of a panel's series.</summary>
    public static Ink Blue => new(0x0072B2);

    /// <summary>The second.</summary>
    public static Ink Orange => new(0xE69F00);

    /// <summary>The third.</summary>
    public static Ink Green => new(0x009E73);

    /// <summary>The fourth.</summary>
    public static Ink Red => new(0xD55E00);

    /// <summary>The fifth.</summary>
    public static Ink Purple => new(0xCC79A7);

    /// <summary>The sixth.</summary>
    public static Ink Sky => new(0x56B4E9);

    /// <summary>The seventh, and the colour of text.</summary>
    public static Ink Black => new(0x1A1A1A);

    /// <summary>The eighth, and the colour of guides.</summary>
    public static Ink Grey => new(0x777777);

    /// <summary>For areas: too pale for a line.</summary>
    public static Ink Yellow => new(0xF0E442);

    /// <summary>For areas, and lines in the background.</summary>
    public static Ink LightGrey => new(0xD4D4D4);

    /// <summary>For marks on a dark map.</summary>
    public static Ink White => new(0xFFFFFF);

    /// <summary>The colour of a panel's series number <paramref name="index"/>, from 0. They repeat after eight.</summary>
    public static Ink Series(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ReadOnlySpan<Ink> series = [Blue, Orange, Green, Red, Purple, Sky, Black, Grey];
        return series[index % series.Length];
    }

    /// <summary>A colour for an ordered family, from dark violet at 0 to yellow-green at 1.</summary>
    public static Ink Ramp(double fraction) => Along(Theme.Sequential, 0.85 * Fraction(fraction, nameof(fraction)));

    /// <summary>This colour at an opacity from 0 to 1.</summary>
    public Ink Faded(double opacity) => new(rgb, 1 - Fraction(opacity, nameof(opacity)));

    /// <summary>The colour as CSS.</summary>
    public override string ToString() => transparency == 0
        ? string.Create(CultureInfo.InvariantCulture, $"#{rgb:x6}")
        : string.Create(CultureInfo.InvariantCulture, $"rgba({rgb >> 16},{rgb >> 8 & 255},{rgb & 255},{1 - transparency:0.##})");

    /// <summary>The colour at a fraction of the way along evenly spaced stops.</summary>
    internal static Ink Along(IReadOnlyList<Ink> stops, double fraction)
    {
        double place = fraction * (stops.Count - 1);
        int index = Math.Min((int)place, stops.Count - 2);
        var (low, high) = (stops[index].rgb, stops[index + 1].rgb);
        return new(Mix(16) | Mix(8) | Mix(0));

        int Mix(int shift) => (int)Math.Round(double.Lerp(low >> shift & 255, high >> shift & 255, place - index)) << shift;
    }

    private static double Fraction(double value, string name) =>
        value is >= 0 and <= 1 ? value : throw new ArgumentOutOfRangeException(name, value, "It must be from 0 to 1.");
}
