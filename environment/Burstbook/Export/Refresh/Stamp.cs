using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Export.Refresh;

/// <summary>The note in a notebook's metadata of which code its outputs came from, and of what it measured.</summary>
internal static class Stamp
{
    public const string Key = StoredMeasurements.StampKey;
    private const int Format = 1;

    /// <summary>The cells that compute something, in order.</summary>
    public static IEnumerable<Cell> CodeCells(this Notebook notebook) =>
        notebook.Cells.Where(cell => cell.Kind == CellKind.Code && !string.IsNullOrWhiteSpace(cell.Source));

    /// <summary>Changes with the code, and with whether a cell is skipped, but not with the prose.</summary>
    public static string CodeDigest(this Notebook notebook) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Join('\0', notebook.CodeCells().Select(cell => (cell.HasTag("skip-execution") ? "\x01" : "") + cell.Source)))));

    /// <param name="notebook">A notebook with its new outputs.</param>
    /// <param name="claims">The claims that it judged, in order. Of one that was judged twice, the last is stored.</param>
    public static Notebook Stamped(this Notebook notebook, IEnumerable<ClaimResult> claims)
    {
        Dictionary<string, StoredMeasurement> measurements = [];
        foreach (var claim in claims.Where(claim => claim.Measured is not null))
            measurements[claim.Id] = new(claim.Measured!.Value, claim.Uncertainty ?? 0);

        JsonObject stamp = new()
        {
            ["code"] = notebook.CodeDigest(),
            ["format"] = Format,
            ["outputs"] = Outputs(notebook).Count(),
        };
        StoredMeasurements.AddTo(stamp, measurements);

        var metadata = notebook.Metadata.DeepClone().AsObject();
        metadata[Key] = Sorted(stamp);
        return notebook with { Metadata = Sorted(metadata) };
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

    /// <summary>A copy with its members in the order in which Jupyter saves them.</summary>
    private static JsonObject Sorted(JsonObject members) => new(members
        .OrderBy(entry => entry.Key, StringComparer.Ordinal)
        .Select(entry => KeyValuePair.Create(entry.Key, entry.Value?.DeepClone())));

    private static IEnumerable<Output> Outputs(Notebook notebook) => notebook.Cells.SelectMany(cell => cell.Outputs);
}
