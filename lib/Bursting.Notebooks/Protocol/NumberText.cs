using System.Globalization;
using Bursting.Numerics;

namespace Bursting.Notebooks.Protocol;

/// <summary>Numbers for a reader, with a true minus sign and a decimal point in every culture.</summary>
internal static class NumberText
{
    /// <summary>At most so many significant digits, but every digit before the point.</summary>
    public static string Of(double value, int digits)
    {
        if (value == 0)
            return "0";
        if (double.IsNaN(value))
            return "NaN";
        if (double.IsInfinity(value))
            return value > 0 ? "∞" : "−∞";

        int power = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return power is < -5 or > 8
            ? Format(value, $"0.{new string('#', digits - 1)}e0")
            : Format(value, $"0.{new string('#', Math.Max(0, digits - 1 - power))}");
    }

    /// <summary>Five significant digits, or three of a value so small that it is likely to be round-off.</summary>
    public static string Of(double value) => Of(value, digits: IsTiny(value) ? 3 : 5);

    /// <summary>A value to the two digits of its standard error, as in "0.5950 ± 0.0041".</summary>
    public static string Of(double value, double? error)
    {
        double spread = error ?? 0;
        bool hasError = spread > 0 && double.IsFinite(spread);
        if (!hasError || !double.IsFinite(value))
            return Of(value);
        if (spread is >= 1e-6 and < 1e9)
            return new Estimate(value, spread).ToString().Replace('-', '−');

        int digits = IsTiny(value) ? 3 : 7;
        return $"{Of(value, digits)} ± {Of(spread, digits: 2)}";
    }

    private static bool IsTiny(double value) => Math.Abs(value) < 1e-5;

    private static string Format(double value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
}
