using System.Text.Json.Nodes;
using Burstbook.Jupyter.Protocol;
using Burstbook.Messages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Burstbook.Jupyter;

/// <summary>The contents of the kernel's replies, as Jupyter's messaging protocol lays them out.</summary>
internal static class Replies
{
    public static JsonObject Ok() => new() { ["status"] = "ok" };

    public static JsonObject KernelInfo() => Ok(new()
    {
        ["protocol_version"] = WireFormat.Version,
        ["implementation"] = "burstbook",
        ["implementation_version"] = typeof(Replies).Assembly.GetName().Version!.ToString(3),
        ["banner"] = "Burstbook's C# kernel",
        ["help_links"] = new JsonArray(),
        ["language_info"] = new JsonObject
        {
            ["name"] = "C#",
            ["version"] = LanguageVersion.Latest.MapSpecifiedToEffectiveVersion().ToDisplayString(),
            ["mimetype"] = "text/x-csharp",
            ["file_extension"] = ".cs",
            ["pygments_lexer"] = "csharp",
            ["codemirror_mode"] = "text/x-csharp",
        },
    });

    public static JsonObject Executed(int count, Failed? failure)
    {
        var reply = failure is null
            ? new() { ["payload"] = new JsonArray(), ["user_expressions"] = new JsonObject() }
            : RunningCell.ToJson(failure);
        reply["status"] = failure is null ? "ok" : "error";
        reply["execution_count"] = count;
        return reply;
    }

    public static JsonObject Completed(Request request, Completions? answer)
    {
        var (start, words) = answer ?? new(request.Cursor, []);
        int from = request.CodePointsBefore(start), to = request.CodePointsBefore(request.Cursor);
        var kinds = words.Select(word =>
            new JsonObject { ["start"] = from, ["end"] = to, ["text"] = word.Text, ["type"] = word.Kind });
        return Ok(new()
        {
            ["matches"] = new JsonArray([.. words.Select(word => (JsonNode)word.Text)]),
            ["cursor_start"] = from,
            ["cursor_end"] = to,
            ["metadata"] = new JsonObject { ["_jupyter_types_experimental"] = new JsonArray([.. kinds]) },
        });
    }

    public static JsonObject Explained(Explanation? answer) => Ok(new()
    {
        ["found"] = answer?.Text is not null,
        ["data"] = answer?.Text is { } text ? new JsonObject { ["text/plain"] = text } : [],
        ["metadata"] = new JsonObject(),
    });

    /// <summary>Whether a console should run what has been typed, or wait for another line.</summary>
    public static JsonObject IsComplete(string code)
    {
        var tree = SyntaxFactory.ParseSyntaxTree(code, CSharpParseOptions.Default.WithKind(SourceCodeKind.Script));
        return SyntaxFactory.IsCompleteSubmission(tree)
            ? new() { ["status"] = "complete" }
            : new() { ["status"] = "incomplete", ["indent"] = "" };
    }

    public static JsonObject Ok(JsonObject content)
    {
        content["status"] = "ok";
        return content;
    }
}
