using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Burstbook.Export;

/// <summary>
/// Writes a PNG of at most 256 colours, which a chart hardly exceeds and which is far smaller than the browser's own.
/// The palette comes from cutting colour space, again and again, where the colours spread most.
/// </summary>
internal static class PalettePng
{
    private const int MostColours = 256;

    /// <summary>Encodes opaque pixels of four bytes each (red, green, blue and one that is ignored), row by row.</summary>
    public static byte[] Encode(ReadOnlySpan<byte> pixels, int width)
    {
        int[] colours = new int[pixels.Length / 4];
        for (int i = 0; i < colours.Length; i++)
            colours[i] = BinaryPrimitives.ReadInt32LittleEndian(pixels[(4 * i)..]) & 0xFFFFFF;

        var boxes = Cut(new([.. colours.CountBy(colour => colour).Select(count => (count.Key, count.Value)).Order()]));
        var indices = boxes.SelectMany((box, index) => box.Shades.Select(shade => (shade.Colour, (byte)index))).ToDictionary();

        using MemoryStream rows = new();
        using (ZLibStream packed = new(rows, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            // Each row opens with its filter: none, which suits a palette best.
            foreach (int[] row in colours.Chunk(width))
                packed.Write([0, .. row.Select(colour => indices[colour])]);
        }

        return
        [
            0x89, .. "PNG\r\n\x1a\n"u8,
            .. Chunk("IHDR", [.. BigEndian((uint)width), .. BigEndian((uint)(colours.Length / width)), 8, 3, 0, 0, 0]),
            .. Chunk("PLTE", [.. boxes.SelectMany(box => box.Entry())]),
            .. Chunk("IDAT", rows.ToArray()),
            .. Chunk("IEND", []),
        ];
    }

    private static List<Box> Cut(Box all)
    {
        List<Box> boxes = [all];
        while (boxes.Count < MostColours
            && boxes.Where(box => box.Shades.Length > 1).MaxBy(box => box.Spread.Max()) is { } widest)
        {
            boxes.Remove(widest);
            int channel = Array.IndexOf(widest.Spread, widest.Spread.Max());
            double mean = widest.Mean(channel);
            boxes.AddRange(widest.Shades.GroupBy(shade => Channel(shade.Colour, channel) > mean)
                .Select(half => new Box([.. half])));
        }

        return boxes;
    }

    private static int Channel(int colour, int channel) => (colour >> (8 * channel)) & 0xFF;

    private static byte[] Chunk(string type, byte[] data)
    {
        byte[] body = [.. Encoding.ASCII.GetBytes(type), .. data];
        uint check = ~0u;
        foreach (byte value in body)
        {
            check ^= value;
            for (int bit = 0; bit < 8; bit++)
                check = (check >> 1) ^ ((check & 1) * 0xEDB88320);
        }

        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(~check)];
    }

    private static byte[] BigEndian(uint value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    /// <summary>Colours that share a palette entry, each with its number of pixels.</summary>
    private sealed class Box((int Colour, int Pixels)[] shades)
    {
        public (int Colour, int Pixels)[] Shades => shades;

        /// <summary>The summed squared distance of the pixels from their mean, in each channel.</summary>
        public double[] Spread => field ??= [.. Enumerable.Range(0, 3).Select(channel =>
        {
            double mean = Mean(channel);
            return shades.Sum(shade => shade.Pixels * Math.Pow(Channel(shade.Colour, channel) - mean, 2));
        })];

        public double Mean(int channel) =>
            shades.Sum(shade => (double)shade.Pixels * Channel(shade.Colour, channel)) / shades.Sum(shade => shade.Pixels);

        public IEnumerable<byte> Entry() => Enumerable.Range(0, 3).Select(channel => (byte)Math.Round(Mean(channel)));
    }
}
