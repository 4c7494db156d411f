using System.Text.Json;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Inputs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>What a run keeps of a notebook beside its copy, so that a later run can judge it and reuse it.</summary>
internal sealed partial record NotebookRecord
{
    public const int CurrentFormat = 1;

    /// <summary>Where the records lie in an output folder.</summary>
    public const string Folder = $"{OutputFolder.StateFolder}/notebooks";

    public int Format { get; init; } = CurrentFormat;

    /// <summary>The notebook, relative to the output folder, so that the two can move together.</summary>
    public required string Source { get; init; }

    /// <summary>As they were when it started.</summary>
    public required Fingerprint Inputs { get; init; }

    /// <summary>Its failures leave out drift, which depends on the stamp that the notebook has at the time of each run.</summary>
    public required NotebookResult Result { get; init; }

    /// <summary>Of the executed copy, which a reader may have opened and saved.</summary>
    public required string CopyDigest { get; init; }

    public required IReadOnlyList<RecordedOutput> Outputs { get; init; }

    public static string SourceOf(NotebookFile file, OutputFolder folder) =>
        Paths.WithSlashes(Path.GetRelativePath(folder.FullPath, file.FullPath));

    /// <summary>The records that the last run left in a folder. One that cannot be read is as good as none.</summary>
    public static IReadOnlyList<NotebookRecord> AllIn(string folder) =>
    [
        .. OutputFolder.FilesOfRunIn(folder).Distinct()
            .Where(file => Paths.IsBelow(file, Path.GetFullPath(Path.Join(folder, Folder))))
            .Select(Read).OfType<NotebookRecord>(),
    ];

    /// <summary>The outputs as a record has them: by their cells' places among those that run, which no prose can move.</summary>
    public static IReadOnlyList<RecordedOutput> Place(IEnumerable<Shown> shown, Notebook notebook)
    {
        List<string> ids = [.. RunnableCells(notebook).Select(cell => cell.Id)];
        return
        [
            .. shown.Select(one => one.Output is StoredExhibit exhibit
                ? new RecordedOutput(ids.IndexOf(one.CellId), Output: null, exhibit)
                : new RecordedOutput(ids.IndexOf(one.CellId), one.Output, Exhibit: null)),
        ];
    }

    /// <summary>The notebook with its present prose and metadata, and the outputs of a copy that has the same code.</summary>
    public static Notebook WithOutputs(Notebook notebook, Notebook copy)
    {
        var (now, then) = (NumbersOfRunnable(notebook), NumbersOfRunnable(copy));
        Cell[] cells = [.. notebook.WithoutOutputs().Cells];
        foreach (var (number, earlier) in now.Zip(then))
        {
            var ran = copy.Cells[earlier - 1];
            Output[] outputs = [.. ran.Outputs.Select(Renumber)];
            cells[number - 1] = cells[number - 1] with { ExecutionCount = ran.ExecutionCount, Outputs = outputs };
        }
        return notebook with { Cells = cells };

        Output Renumber(Output output) => output is ErrorOutput error
            ? error with { Traceback = [.. error.Traceback.Select(line => CellNumber().Replace(line, NewNumber))] }
            : output;

        string NewNumber(Match old) => then.FindIndex(number => $"{number}" == old.Value) is >= 0 and int place
            ? $"{now[place]}"
            : old.Value;
    }

    /// <summary>What the notebook showed, under the ids that its cells have at present.</summary>
    public IReadOnlyList<Shown> ShownIn(Notebook notebook)
    {
        List<Cell> cells = [.. RunnableCells(notebook)];
        return [.. Outputs.Select(one => new Shown(cells[one.Cell].Id, one.Exhibit ?? one.Output!))];
    }

    /// <summary>The files with its figures' numbers, relative to the output folder.</summary>
    public IEnumerable<string> StoredFiles() => Outputs.SelectMany(one => one.Exhibit?.Data ?? []).Select(csv => csv.Stored);

    public void SaveIn(OutputFolder folder) =>
        folder.Write($"{Folder}/{Digest.Of(Source)}.json", JsonSerializer.Serialize(this, CellOutput.JsonOptions));

    private static IEnumerable<Cell> RunnableCells(Notebook notebook) => notebook.Cells.Where(cell => cell.IsRunnable);

    private static List<int> NumbersOfRunnable(Notebook notebook) =>
        [.. notebook.Cells.Index().Where(cell => cell.Item.IsRunnable).Select(cell => cell.Index + 1)];

    private static NotebookRecord? Read(string path)
    {
        try
        {
            var record = JsonSerializer.Deserialize<NotebookRecord>(File.ReadAllBytes(path), CellOutput.JsonOptions);
            return record?.Format == CurrentFormat ? record : null;
        }
        catch (Exception broken) when (broken is JsonException or NotSupportedException or IOException)
        {
            return null;
        }
    }

    [GeneratedRegex("(?<=^   at cell )[0-9]+")]
    private static partial Regex CellNumber();
}

/// <summary>Something that the library showed: a figure or table, or else any other output.</summary>
/// <param name="Cell">The place of its cell among those that run, from 0.</param>
/// <param name="Output">Null for a figure or table.</param>
/// <param name="Exhibit">Null for anything else.</param>
internal sealed record RecordedOutput(int Cell, CellOutput? Output, StoredExhibit? Exhibit);
