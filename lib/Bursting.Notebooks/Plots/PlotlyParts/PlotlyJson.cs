using System.Text.Json.Nodes;
using Newtonsoft.Json;
using Plotly.NET;
using Plotly.NET.CSharp;
using PlotlyObject = DynamicObj.DynamicObj;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>Plotly.NET's objects as JSON that can be edited.</summary>
internal static class PlotlyJson
{
    private static readonly JsonSerializerSettings Settings = new()
    {
        // The search for loops would otherwise compare Plotly.NET's objects by value, which reads all their numbers each time.
        EqualityComparer = ReferenceEqualityComparer.Instance,
        Converters = { new AttributeWriter() },
    };

    public static JsonNode ToPlotlyJson(this PlotlyObject part) => Of(part);

    public static JsonNode ToPlotlyJson(this IEnumerable<PlotlyObject> parts) => Of(parts);

    /// <summary>A chart's { data, layout }.</summary>
    public static JsonObject ToPlotlyJson(this GenericChart chart) => new()
    {
        ["data"] = Of(chart.GetTraces()),
        ["layout"] = Of(chart.GetLayout()),
    };

    private static JsonNode Of(object value) => JsonNode.Parse(JsonConvert.SerializeObject(value, Settings))!;

    /// <summary>Writes what Plotly.NET itself would, without the dynamic calls that make a first chart slow.</summary>
    private sealed class AttributeWriter : JsonConverter<PlotlyObject>
    {
        public override bool CanRead => false;

        public override void WriteJson(JsonWriter writer, PlotlyObject? value, JsonSerializer serializer)
        {
            writer.WriteStartObject();
            if (value is Trace trace)
                Write("type", trace.type);
            foreach (var (name, attribute) in value!.Properties)
                Write(name, attribute);
            writer.WriteEndObject();

            void Write(string name, object attribute)
            {
                writer.WritePropertyName(name);
                serializer.Serialize(writer, attribute);
            }
        }

        public override PlotlyObject ReadJson(
            JsonReader reader, Type objectType, PlotlyObject? existingValue, bool hasExistingValue, JsonSerializer serializer) =>
            throw new NotSupportedException();
    }
}
