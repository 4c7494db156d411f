using System.Text.Json.Nodes;

namespace Burstbook.Documents;

internal enum CellKind
{
    Code,
    Markdown,
    Raw,
}

/// <summary>One cell. Its id is unique in the notebook and matches <c>[a-zA-Z0-9_-]{1,64}</c>; its lines end in LF.</summary>
internal sealed record Cell(string Id, CellKind Kind, string Source)
{
    public JsonObject Metadata { get; init; } = [];

    /// <summary>Images pasted into a Markdown or raw cell: file name, then MIME type, then base 64.</summary>
    public JsonObject? Attachments { get; init; }

    public int? ExecutionCount { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    /// <summary>Whether a run submits it to the kernel.</summary>
    public bool IsRunnable => Kind == CellKind.Code && !string.IsNullOrWhiteSpace(Source) && !HasTag("skip-execution");

    /// <summary>Whether an error in it is an output like any other.</summary>
    public bool MayFail => HasTag("raises-exception");

    /// <summary>Whether it is part of the worked solution to an exercise.</summary>
    public bool IsSolution => HasTag("solution");

    public bool HasTag(string tag) => Metadata["tags"] is JsonArray tags && tags.Any(node => node.AsText() == tag);
}
