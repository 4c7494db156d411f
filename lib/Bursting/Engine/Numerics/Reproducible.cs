using System.Globalization;

namespace Bursting.Numerics;

/// <summary>
/// Stand-ins for the parts of .NET whose last bit depends on the runtime or the processor. Each gives, everywhere, what .NET 10
/// gives on a processor with fused multiply-add. One other bit in a point of a sweep would choose other random streams.
/// </summary>
internal static class Reproducible
{
    private const int MostDecimals = 28;
    private const double TwoTo64 = 18446744073709551616.0;

    private static readonly double[] PowersOfTen =
        [.. Enumerable.Range(0, MostDecimals + 1).Select(power => double.Parse($"1e{power}", CultureInfo.InvariantCulture))];

    /// <summary>(1 − share) from + share to. <see cref="double.Lerp"/> rounds once more without fused multiply-add.</summary>
    public static double Lerp(double from, double to, double share) => Math.FusedMultiplyAdd(from, 1 - share, to * share);

    /// <summary>The number to 15 digits, so that 0.1 is one tenth. The cast of .NET 11 keeps the double's error too.</summary>
    /// <exception cref="OverflowException">No decimal is that large.</exception>
    public static decimal ToDecimal(double number)
    {
        double size = Math.Abs(number);
        if (!(size < Math.ScaleB(1, 96)))
            throw new OverflowException(FormattableString.Invariant($"{number} is too large for a decimal."));
        if (size < Math.ScaleB(1, -95))
            return 0;

        var (digits, decimals) = FifteenDigits(size);
        if (digits == 0)
            return 0;
        for (int dropped = 0; dropped < 14 && decimals > 0 && digits % 10 == 0; dropped++)
            (digits, decimals) = (digits / 10, decimals - 1);

        decimal result = new((int)digits, (int)(digits >> 32), 0, number < 0, (byte)Math.Max(decimals, 0));
        for (; decimals < 0; decimals++)
            result *= 10;
        return result;
    }

    /// <summary>A decimal's digits over its power of ten, each first rounded to a double.</summary>
    public static double ToDouble(decimal number)
    {
        int[] words = decimal.GetBits(number);
        ulong low = (ulong)(uint)words[1] << 32 | (uint)words[0];
        double size = (low + (uint)words[2] * TwoTo64) / PowersOfTen[number.Scale];
        return decimal.IsNegative(number) ? -size : size;
    }

    /// <summary>A positive number as Digits / 10^Decimals.</summary>
    private static (long Digits, int Decimals) FifteenDigits(double size)
    {
        // 19728 / 65536 is log₁₀ 2, so this gives 14 or 15 digits.
        int decimals = 14 - (((Math.ILogB(size) + 1) * 19728) >> 16);
        if (size < 1e15)
            decimals = Math.Clamp(decimals, 0, MostDecimals);

        double scaled = decimals >= 0 ? size * PowersOfTen[decimals] : size / PowersOfTen[-decimals];
        if (scaled < 1e14 && decimals < MostDecimals)
            (scaled, decimals) = (scaled * 10, decimals + 1);
        return ((long)Math.Round(scaled), decimals);
    }
}
