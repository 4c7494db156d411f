using System.Text.Json.Nodes;
using Burstbook.Documents;

namespace Burstbook.Jupyter.Protocol;

/// <summary>A message from a Jupyter client whose signature was right.</summary>
/// <param name="Route">The frames that lead a reply back to that client.</param>
/// <param name="Header">What it is and whose. Everything that comes of it carries this as its parent.</param>
/// <param name="Metadata">From JupyterLab, the metadata of the cell.</param>
/// <param name="Content">What is asked.</param>
internal sealed record Request(IReadOnlyList<byte[]> Route, JsonObject Header, JsonObject Metadata, JsonObject Content)
{
    /// <summary>Such as "execute_request".</summary>
    public string Type => Header["msg_type"].AsText() ?? "";

    public string ReplyType => Type.Replace("_request", "_reply", StringComparison.Ordinal);

    public string Code => Content["code"].AsText() ?? "";

    /// <summary>The cursor as an index into <see cref="Code"/>. Jupyter counts code points, and .NET halves of some.</summary>
    public int Cursor =>
        Code.EnumerateRunes().Take(Content["cursor_pos"].AsInteger() ?? int.MaxValue).Sum(rune => rune.Utf16SequenceLength);

    /// <summary>An index into <see cref="Code"/> as Jupyter counts it.</summary>
    public int CodePointsBefore(int index) => Code[..index].EnumerateRunes().Count();

    public bool? Flag(string name) => Content[name] is JsonValue value && value.TryGetValue(out bool flag) ? flag : null;
}
