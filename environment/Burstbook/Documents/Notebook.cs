using System.Text;
using System.Text.Json.Nodes;

namespace Burstbook.Documents;

/// <summary>A Jupyter notebook. Metadata is kept as it was read.</summary>
internal sealed record Notebook(IReadOnlyList<Cell> Cells, JsonObject Metadata)
{
    /// <exception cref="InputException">The file is missing or is no nbformat 4 notebook.</exception>
    public static Notebook Read(string path) => NotebookReader.Read(path);

    /// <summary>The notebook as nbformat 4.5, laid out as Jupyter saves it.</summary>
    public string ToJson() => Encoding.UTF8.GetString(ToUtf8Json());

    /// <summary>The same, as the bytes of a file.</summary>
    public byte[] ToUtf8Json() => NotebookWriter.ToUtf8Json(this);

    public Notebook WithoutOutputs() =>
        this with { Cells = [.. Cells.Select(cell => cell with { Outputs = [], ExecutionCount = null })] };
}
