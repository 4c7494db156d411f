using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Bursting.Notebooks.Protocol;

/// <summary>
/// What a cell tells its host: one of these travels in a display output under <see cref="MimeType"/>, beside text/html and
/// text/plain. A display can be updated, and only its last value counts.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(PaperOutput), "paper")]
[JsonDerivedType(typeof(OverviewOutput), "overview")]
[JsonDerivedType(typeof(FigureOutput), "figure")]
[JsonDerivedType(typeof(TableOutput), "table")]
[JsonDerivedType(typeof(ClaimsOutput), "claims")]
[JsonDerivedType(typeof(SummaryOutput), "summary")]
[JsonDerivedType(typeof(ProgressOutput), "progress")]
internal abstract record CellOutput
{
    public const string MimeType = "application/vnd.burstbook.v1+json";

    /// <summary>camelCase names and enums. A number that is not finite is the string "NaN", "Infinity" or "-Infinity".</summary>
    public static JsonSerializerOptions JsonOptions { get; } = new(JsonSerializerDefaults.Web)
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        AllowOutOfOrderMetadataProperties = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    /// <exception cref="JsonException">The text is not one of these outputs.</exception>
    public static CellOutput Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<CellOutput>(json, JsonOptions) ?? throw new JsonException("The output is null.");
        }
        catch (NotSupportedException e)
        {
            throw new JsonException("The output does not say which kind it is.", e);
        }
    }

    /// <summary>
    /// Reads the value of a MIME bundle: an object, or that object as a string, as the Jupyter kernel sends it.
    /// </summary>
    public static CellOutput Parse(JsonNode value) =>
        Parse(value.GetValueKind() == JsonValueKind.String ? value.GetValue<string>() : value.ToJsonString());

    public string ToJson() => JsonSerializer.Serialize(this, JsonOptions);
}
