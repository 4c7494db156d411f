using System.Globalization;
using Bursting.Numerics;

namespace Bursting.Notebooks.Protocol;

/// <summary>Numbers for a reader, with a true minus sign and a decimal point in every culture.</summary>
internal static class NumberText
{
    /// <summary>At most so many significant digits, but every digit before the point.</summary>
    public static string Of(double value, int digits)
    {
        if (!double.IsFinite(value) || value == 0)
            return value == 0 ? "0" : double.IsNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
        int power = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return power is < -5 or > 8
            ? Format(value, $"0.{new string('#', digits - 1)}e0")
            : Format(value, $"0.{new string('#', Math.Max(0, digits - 1 - power))}");
    }

    /// <summary>Five significant digits, or three of a value so small that it is likely to be round-off.</summary>
    public static string Of(double value) => Of(value, digits: IsTiny(value) ? 3 : 5);

    /// <summary>A value to the two digits of its standard error, as in "0.5950 ± 0.0041".</summary>
    public static string Of(double value, double? error) =>
        error is not (> 0 and < double.PositiveInfinity and var spread) || !double.IsFinite(value) ? Of(value)
        : spread is < 1e-6 or >= 1e9 ? $"{Of(value, digits: IsTiny(value) ? 3 : 7)} ± {Of(spread, digits: 2)}"
        : new Estimate(value, spread).ToString().Replace('-', '−');

    private static bool IsTiny(double value) => Math.Abs(value) < 1e-5;

    private static string Format(double value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
}
