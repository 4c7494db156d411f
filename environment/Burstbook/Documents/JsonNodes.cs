using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>Looks into JSON of unknown shape without throwing.</summary>
internal static class JsonNodes
{
    public static string? AsText(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public static int? AsInteger(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out int number) ? number : null;

    public static double? AsNumber(this JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out double number) ? number : null;

    /// <summary>The items of an array; none for any other node.</summary>
    public static JsonArray Items(this JsonNode? node) => node as JsonArray ?? [];

    /// <summary>The node at the end of a path of property names; null where the path breaks off.</summary>
    public static JsonNode? At(this JsonNode? node, params string[] path) =>
        path.Aggregate(node, (parent, name) => (parent as JsonObject)?[name]);
}
