using System.Text.Json;
using Burstbook.Documents;

namespace Burstbook.Runs;

/// <summary>An executed notebook with its entry in the report.</summary>
internal sealed record ExecutedNotebook(NotebookResult Result, Notebook Document)
{
    /// <summary>Whether it only holds the place of one that has yet to run. No report has such an entry.</summary>
    public bool IsToCome { get; init; }
}

/// <summary>A run as it lies in its output folder, which is given as a full path.</summary>
internal sealed record FinishedRun(string Folder, RunReport Report, IReadOnlyList<ExecutedNotebook> Notebooks)
{
    public const string DefaultFolder = "artifacts/run";
    public const string ReportFile = "report.json";

    /// <exception cref="InputException">The folder holds no run that can be read.</exception>
    public static FinishedRun Load(string folder)
    {
        var report = ReadReport(Path.Combine(folder, ReportFile));
        return new(Path.GetFullPath(folder), report, [.. report.Notebooks.Select(ReadCopy)]);

        ExecutedNotebook ReadCopy(NotebookResult result) => new(result, Notebook.Read(Path.Combine(folder, result.Path)));
    }

    private static RunReport ReadReport(string path)
    {
        if (!File.Exists(path))
            throw new InputException($"There is no {path}. `burstbook run` writes it.");
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(path));
            return json.RootElement.GetProperty("format").GetInt32() is not RunReport.CurrentFormat and int format
                ? throw new InputException($"{path} has format {format}, and this version reads {RunReport.CurrentFormat}.")
                : json.Deserialize<RunReport>(RunReport.Json)!;
        }
        catch (Exception broken)
            when (broken is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException($"{path} is not the report of a run: {broken.Message}", broken);
        }
    }
}
