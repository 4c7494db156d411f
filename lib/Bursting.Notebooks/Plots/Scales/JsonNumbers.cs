using System.Collections;
using System.Globalization;
using Newtonsoft.Json;

namespace Bursting.Notebooks.Plots.Scales;

/// <summary>
/// Numbers that Plotly.NET takes like any others, and writes with no more digits than a chart can show. What is not finite is
/// written as null, which is a gap.
/// </summary>
[JsonConverter(typeof(Writer))]
internal sealed class JsonNumbers : IEnumerable<double>
{
    private readonly double[] values;
    private readonly string json;

    private JsonNumbers(double[] values, string? format)
    {
        this.values = values;
        json = $"[{string.Join(',', values.Select(Text))}]";

        string Text(double value) => double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "null";
    }

    /// <summary>One point that is not drawn.</summary>
    public static JsonNumbers Gap => new([double.NaN], format: null);

    /// <summary>The decimals that it takes to resolve a difference.</summary>
    public static int Decimals(double resolution) => resolution > 0 ? Math.Max(0, (int)Math.Ceiling(-Math.Log10(resolution))) : 6;

    public static JsonNumbers Rounded(IEnumerable<double> values, int decimals)
    {
        if (decimals > 15)
            return Significant(values, digits: 17);

        // Adding zero turns −0 into 0.
        return new([.. values.Select(value => Math.Round(value, decimals) + 0.0)], format: null);
    }

    public static JsonNumbers Significant(IEnumerable<double> values, int digits) =>
        new([.. values], string.Create(CultureInfo.InvariantCulture, $"G{digits}"));

    public IEnumerator<double> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Writer : JsonConverter<JsonNumbers>
    {
        public override void WriteJson(JsonWriter writer, JsonNumbers? value, JsonSerializer serializer) =>
            writer.WriteRawValue(value?.json);

        public override JsonNumbers ReadJson(
            JsonReader reader, Type objectType, JsonNumbers? existingValue, bool hasExistingValue, JsonSerializer serializer) =>
            throw new NotSupportedException("A chart's numbers are only written.");
    }
}
