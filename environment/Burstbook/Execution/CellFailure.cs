using System.Text.Json.Serialization;

namespace Burstbook.Execution;

/// <summary>Why a cell failed. Cells are numbered from 1, counting every kind of cell.</summary>
internal sealed record CellFailure(int Cell, string CellId, FailureKind Kind, string Message)
{
    /// <summary>The full id of the claim that drifted; null for any other kind of failure.</summary>
    public string? Claim { get; init; }

    /// <summary>How that claim has moved, in words that do not name it; null for any other kind of failure.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Movement { get; init; }

    /// <summary>The line that threw, as "at cell 3, line 2: CODE"; null if there is none.</summary>
    public string? Place { get; init; }

    public string Describe() => $"cell {Cell} (id {CellId}): {Message}" + (Place is null ? "" : $"\n{Place}");
}

internal enum FailureKind
{
    Error,
    Claim,
    Timeout,
    Died,
    Interrupted,

    /// <summary>A claim's verdict holds, but its measurement is not the one that the notebook has stored.</summary>
    Drift,
}
