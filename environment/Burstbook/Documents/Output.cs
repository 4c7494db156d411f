using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>Something that a code cell showed.</summary>
internal abstract record Output;

/// <summary>Printed text. The name is "stdout" or "stderr".</summary>
internal sealed record StreamOutput(string Name, string Text) : Output;

/// <summary>An exception, a compile error, or the reason that a cell was stopped.</summary>
internal sealed record ErrorOutput(string Name, string Message, IReadOnlyList<string> Traceback) : Output;

/// <summary>One value under several MIME types: parsed JSON for the JSON types, one string for each of the others.</summary>
internal sealed record DisplayOutput(JsonObject Data) : Output
{
    public JsonObject Metadata { get; init; } = [];

    /// <summary>Whether this is the value of the cell's last expression (nbformat's <c>execute_result</c>).</summary>
    public bool IsResult { get; init; }

    /// <summary>The value under a type that is not JSON, such as "text/html"; null if there is none.</summary>
    public string? Text(string mimeType) => Data[mimeType].AsText();

    public static bool IsJson(string mimeType) =>
        mimeType.Split('/') is ["application", var subtype] && subtype.Split('+')[^1] == "json";
}
