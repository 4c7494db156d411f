using System.Globalization;
using Newtonsoft.Json.Linq;

namespace Bursting.Notebooks.Plots.Scales;

/// <summary>
/// Arrays of numbers with no more digits than a chart can show. What is not finite becomes null, which is a gap.
/// </summary>
internal static class JsonNumbers
{
    /// <summary>The decimals that it takes to resolve a difference.</summary>
    public static int Decimals(double resolution) => resolution > 0 ? Math.Max(0, (int)Math.Ceiling(-Math.Log10(resolution))) : 6;

    public static JRaw Rounded(IEnumerable<double> values, int decimals) => decimals > 15
        ? Significant(values, digits: 17)
        : Array(values, value => (Math.Round(value, decimals) + 0.0).ToString(CultureInfo.InvariantCulture));

    public static JRaw Significant(IEnumerable<double> values, int digits)
    {
        string format = string.Create(CultureInfo.InvariantCulture, $"G{digits}");
        return Array(values, value => value.ToString(format, CultureInfo.InvariantCulture));
    }

    private static JRaw Array(IEnumerable<double> values, Func<double, string> text) =>
        new($"[{string.Join(',', values.Select(value => double.IsFinite(value) ? text(value) : "null"))}]");
}
