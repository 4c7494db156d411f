namespace Bursting.Notebooks.Plots;

/// <summary>The one look of all charts.</summary>
internal static class Theme
{
    public const string Font = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    /// <summary>The colour of axes and ticks.</summary>
    public static Ink Frame => Ink.Grey;

    /// <summary>A translucent backing that keeps a label legible over data.</summary>
    public static Ink Backing => Ink.White.Faded(0.75);

    /// <summary>Nine stops of viridis (van der Walt and Smith, CC0).</summary>
    public static IReadOnlyList<Ink> Sequential { get; } =
        Inks(0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725);

    public static IReadOnlyList<Ink> Diverging { get; } = Inks(0x005A8F, 0x56A7D8, 0xF7F7F7, 0xEE9A55, 0xB04300);

    public static IReadOnlyList<Ink> Greys { get; } = Inks(0xFFFFFF, 0x1A1A1A);

    /// <summary>The colours of a map's regions, which differ in lightness as well as in hue.</summary>
    public static IReadOnlyList<Ink> Regions { get; } =
        [Ink.LightGrey, Ink.Sky, Ink.Orange, Ink.Blue, Ink.Yellow, Ink.Green, Ink.Purple, Ink.Red, Ink.Grey, Ink.Black];

    private static Ink[] Inks(params int[] colours) => [.. colours.Select(rgb => new Ink(rgb))];
}
