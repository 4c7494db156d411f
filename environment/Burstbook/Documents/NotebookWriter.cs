using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>Writes nbformat 4.5 with Jupyter's key order and indentation, so that saving in Jupyter gives a small diff.</summary>
internal static class NotebookWriter
{
    private static readonly JsonWriterOptions Layout = new()
    {
        Indented = true,
        IndentSize = 1,
        NewLine = "\n",
        MaxDepth = 512,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static byte[] ToUtf8Json(Notebook notebook)
    {
        JsonObject root = new()
        {
            ["cells"] = new JsonArray([.. notebook.Cells.Select(Write)]),
            ["metadata"] = notebook.Metadata.DeepClone(),
            ["nbformat"] = 4,
            ["nbformat_minor"] = 5,
        };
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter writer = new(bytes, Layout))
            root.WriteTo(writer);
        return [.. bytes.WrittenSpan, (byte)'\n'];
    }

    private static JsonObject Write(Cell cell)
    {
        bool isCode = cell.Kind == CellKind.Code;
        JsonObject node = [];
        if (!isCode && cell.Attachments is not null)
            node["attachments"] = cell.Attachments.DeepClone();
        node["cell_type"] = cell.Kind.ToString().ToLowerInvariant();
        if (isCode)
            node["execution_count"] = cell.ExecutionCount;
        node["id"] = cell.Id;
        node["metadata"] = cell.Metadata.DeepClone();
        if (isCode)
            node["outputs"] = new JsonArray([.. cell.Outputs.Select(output => Write(output, cell.ExecutionCount))]);
        node["source"] = Lines(cell.Source);
        return node;
    }

    private static JsonObject Write(Output output, int? executionCount) => output switch
    {
        StreamOutput stream => new() { ["name"] = stream.Name, ["output_type"] = "stream", ["text"] = Lines(stream.Text) },
        ErrorOutput error => new()
        {
            ["ename"] = error.Name,
            ["evalue"] = error.Message,
            ["output_type"] = "error",
            ["traceback"] = new JsonArray([.. error.Traceback.Select(line => (JsonNode)line)]),
        },
        DisplayOutput display => Write(display, executionCount),
        _ => throw new ArgumentOutOfRangeException(nameof(output)),
    };

    private static JsonObject Write(DisplayOutput display, int? executionCount)
    {
        JsonObject data = [];
        foreach (var (type, value) in display.Data.OrderBy(entry => entry.Key, StringComparer.Ordinal))
            data[type] = IsSplitIntoLines(type) && value.AsText() is { } text ? Lines(text) : value?.DeepClone();

        JsonObject node = new() { ["data"] = data };
        if (display.IsResult)
            node["execution_count"] = executionCount;
        node["metadata"] = display.Metadata.DeepClone();
        node["output_type"] = display.IsResult ? "execute_result" : "display_data";
        return node;
    }

    private static bool IsSplitIntoLines(string mimeType) =>
        mimeType.StartsWith("text/", StringComparison.Ordinal) || mimeType is "image/svg+xml" or "application/javascript";

    private static JsonArray Lines(string text)
    {
        JsonArray lines = [];
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = text.IndexOf('\n', start) is >= 0 and int newline ? newline + 1 : text.Length;
            lines.Add((JsonNode)text[start..end]);
        }
        return lines;
    }
}
