using System.Text.Encodings.Web;
using System.Text.Json;
using Burstbook.Execution;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>What report.json holds. Its paths are relative to the output folder, with forward slashes.</summary>
internal sealed record RunReport
{
    public const int CurrentFormat = 1;

    public static JsonSerializerOptions Json { get; } = new(CellOutput.JsonOptions)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public int Format { get; init; } = CurrentFormat;

    /// <summary>"paper" or "quick".</summary>
    public required string Scale { get; init; }

    public required long Seed { get; init; }

    /// <summary>The factor on every integration step.</summary>
    public double StepScale { get; init; } = 1;

    public bool Passed => Problems.Count == 0 && Notebooks.All(notebook => notebook.Passed);

    /// <summary>Whether nothing failed but for drift, which a refresh is there to record.</summary>
    public bool PassedButForDrift() =>
        Problems.Count == 0 && Notebooks.SelectMany(notebook => notebook.Failures).All(one => one.Kind == FailureKind.Drift);

    /// <summary>Wall-clock time of all the notebooks together.</summary>
    public double Seconds { get; init; }

    public required Provenance Provenance { get; init; }

    public IReadOnlyList<NotebookResult> Notebooks { get; init; } = [];

    public IReadOnlyList<FigureResult> Figures { get; init; } = [];

    /// <summary>The papers' claims and our own checks.</summary>
    public IReadOnlyList<ClaimResult> Claims { get; init; } = [];

    /// <summary>The answers to exercises, which are judged like claims and counted apart.</summary>
    public IReadOnlyList<ClaimResult> Exercises { get; init; } = [];

    /// <summary>What fails the run but belongs to no cell, such as a listed claim that never appeared.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    public string ToJson() => JsonSerializer.Serialize(this, Json) + "\n";
}

/// <summary>One notebook. Its executed copy is at the path, and the source is where it was read from.</summary>
internal sealed record NotebookResult(string Path, string Source, double Seconds, IReadOnlyList<CellFailure> Failures)
{
    /// <summary>How many chunks of its sweeps were read from checkpoints and not computed.</summary>
    public long ChunksReused { get; init; }

    /// <summary>Whether its outputs, and its time, are those of an earlier run with the same inputs.</summary>
    public bool Reused { get; init; }

    /// <summary>Why it could share its process with no other notebook; null if it could.</summary>
    public string? OwnProcess { get; init; }

    public bool Passed => Failures.Count == 0;
}

/// <summary>A figure or table, its CSV files, and the notebook and cell that show it.</summary>
internal sealed record FigureResult(string Id, IReadOnlyList<string> Data, string Notebook, string CellId)
{
    /// <summary>Whether a reader can move its parameters, or click its points, in the browser.</summary>
    public bool Live { get; init; }
}
