using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>Reads nbformat 4.0 to 4.5, and gives an id to each cell that lacks a valid one of its own.</summary>
internal static class NotebookReader
{
    private const int Deepest = 256;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static Notebook Read(string path)
    {
        try
        {
            return Parse(Decode(File.ReadAllBytes(path)));
        }
        catch (JsonException broken)
        {
            string place = broken.LineNumber is { } line ? $" at line {line + 1}" : "";
            throw new InputException($"{path} is not valid JSON{place}: {broken.Message.Split(" LineNumber:")[0]}", broken);
        }
        catch (DecoderFallbackException broken)
        {
            throw new InputException($"{path} is not UTF-8 text (see byte {broken.Index}). Save it as UTF-8.", broken);
        }
        catch (Exception broken) when (broken is FormatException or InvalidOperationException)
        {
            throw new InputException($"{path} is not a notebook that can be read: {broken.Message}", broken);
        }
        catch (Exception broken) when (broken is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read: {broken.Message}", broken);
        }
    }

    public static Notebook Parse(string json)
    {
        if (string.IsNullOrWhiteSpace(json))
            throw new FormatException("the file is empty.");

        var root = JsonNode.Parse(json, documentOptions: new() { AllowDuplicateProperties = false, MaxDepth = Deepest });
        int version = root.At("nbformat").AsInteger()
            ?? throw new FormatException("it has no \"nbformat\" that is a whole number, such as 4.");
        if (version != 4)
            throw new FormatException($"it is nbformat {version}, not 4. `jupyter nbconvert --to notebook` converts older ones.");
        if (root.At("cells") is not JsonArray cells)
            throw new FormatException("it has no list of \"cells\".");

        // Strings are decoded lazily, and half a surrogate pair in the metadata must fail now, not when the copy is written.
        _ = root!.ToJsonString(new() { MaxDepth = Deepest });

        string[] ids = Ids(cells);
        return new([.. cells.Select((cell, index) => ReadCell(cell, ids[index], index + 1))], Metadata(root));
    }

    private static string Decode(byte[] bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => StrictUtf8.GetString(bytes.AsSpan(3)),
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes.AsSpan(4)),
        [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes.AsSpan(2)),
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes.AsSpan(2)),
        [(byte)'{', 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, (byte)'{', ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => StrictUtf8.GetString(bytes),
    };

    private static string[] Ids(JsonArray cells)
    {
        HashSet<string> taken = [];
        string?[] kept = [.. cells.Select(cell => Keep(cell.At("id").AsText()))];
        return [.. kept.Select((id, index) => id ?? Fresh(index + 1))];

        string? Keep(string? id)
        {
            if (id is null || !IsValid(id))
                return null;
            return taken.Add(id) ? id : null;
        }

        static bool IsValid(string id) =>
            id.Length is >= 1 and <= 64 && id.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');

        string Fresh(int number)
        {
            string id = $"cell-{number}";
            for (int attempt = 2; !taken.Add(id); attempt++)
                id = $"cell-{number}-{attempt}";
            return id;
        }
    }

    private static Cell ReadCell(JsonNode? node, string id, int number)
    {
        var kind = node.At("cell_type").AsText() switch
        {
            "code" => CellKind.Code,
            "markdown" => CellKind.Markdown,
            "raw" => CellKind.Raw,
            null => throw new FormatException($"cell {number} has no \"cell_type\"."),
            var other => throw new FormatException($"cell {number} has the unknown type \"{other}\"."),
        };
        string source = Joined(node.At("source")) ?? throw new FormatException($"cell {number} has no \"source\" text.");
        return new(id, kind, source.Replace("\r\n", "\n", StringComparison.Ordinal))
        {
            Metadata = Metadata(node),
            Attachments = node.At("attachments")?.DeepClone() as JsonObject,
            ExecutionCount = node.At("execution_count").AsInteger(),
            Outputs = [.. (node.At("outputs") as JsonArray ?? []).Select(ReadOutput).OfType<Output>()],
        };
    }

    private static Output? ReadOutput(JsonNode? node) => node.At("output_type").AsText() switch
    {
        "stream" => new StreamOutput(node.At("name").AsText() ?? "stdout", Joined(node.At("text")) ?? ""),
        "error" => new ErrorOutput(
            node.At("ename").AsText() ?? "",
            node.At("evalue").AsText() ?? "",
            [.. (node.At("traceback") as JsonArray ?? []).Select(line => line.AsText() ?? "")]),
        "display_data" => new DisplayOutput(Data(node)) { Metadata = Metadata(node) },
        "execute_result" => new DisplayOutput(Data(node)) { Metadata = Metadata(node), IsResult = true },
        _ => null,
    };

    private static JsonObject Data(JsonNode? output) => new((output.At("data") as JsonObject ?? []).Select(entry =>
        KeyValuePair.Create(entry.Key, DisplayOutput.IsJson(entry.Key) ? entry.Value?.DeepClone() : Joined(entry.Value) ?? "")));

    private static JsonObject Metadata(JsonNode? owner) => owner.At("metadata")?.DeepClone() as JsonObject ?? [];

    /// <summary>nbformat stores a text either whole or as a list of its lines.</summary>
    private static string? Joined(JsonNode? text) => text is JsonArray lines && lines.All(line => line.AsText() is not null)
        ? string.Concat(lines.Select(line => line.AsText()))
        : text.AsText();
}
