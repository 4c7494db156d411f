using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Export.Refresh;

/// <summary>The note in a notebook's metadata of which code its outputs came from.</summary>
internal static class Stamp
{
    public const string Key = "burstbook";
    private const int Format = 1;

    /// <summary>The cells that compute something, in order.</summary>
    public static IEnumerable<Cell> CodeCells(this Notebook notebook) =>
        notebook.Cells.Where(cell => cell.Kind == CellKind.Code && !string.IsNullOrWhiteSpace(cell.Source));

    /// <summary>Changes with the code, and with whether a cell is skipped, but not with the prose.</summary>
    public static string CodeDigest(this Notebook notebook) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Join('\0', notebook.CodeCells().Select(cell => (cell.HasTag("skip-execution") ? "\x01" : "") + cell.Source)))));

    public static Notebook Stamped(this Notebook notebook)
    {
        var metadata = notebook.Metadata.DeepClone().AsObject();
        metadata[Key] = new JsonObject
        {
            ["code"] = notebook.CodeDigest(),
            ["format"] = Format,
            ["outputs"] = Outputs(notebook).Count(),
        };
        return notebook with { Metadata = new(metadata.OrderBy(entry => entry.Key, StringComparer.Ordinal).Select(Copy)) };

        static KeyValuePair<string, JsonNode?> Copy(KeyValuePair<string, JsonNode?> entry) =>
            new(entry.Key, entry.Value?.DeepClone());
    }

    /// <summary>Why the outputs are not those that a refresh wrote for this code; null if they are.</summary>
    public static string? Staleness(this Notebook notebook)
    {
        var stamp = notebook.Metadata[Key];
        if (stamp.At("format").AsInteger() != Format)
            return "it has no stored outputs";
        if (stamp.At("code").AsText() != notebook.CodeDigest())
            return "its code is newer than its outputs";
        if (Outputs(notebook).OfType<DisplayOutput>().Any(display => display.Data.ContainsKey(CellOutput.MimeType)))
            return "it was saved with the outputs of a live session";
        return stamp.At("outputs").AsInteger() != Outputs(notebook).Count() ? "outputs were cleared or added" : null;
    }

    private static IEnumerable<Output> Outputs(Notebook notebook) => notebook.Cells.SelectMany(cell => cell.Outputs);
}
