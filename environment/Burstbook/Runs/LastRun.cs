using Burstbook.Documents;
using Burstbook.Inputs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Runs;

/// <summary>What the last run in an output folder has left that a run with --changed can use.</summary>
internal sealed class LastRun(string folder, RunSettings settings)
{
    private readonly Dictionary<string, NotebookRecord> records = NotebookRecord.AllIn(folder)
        .DistinctBy(record => RealSource(record, folder))
        .ToDictionary(record => RealSource(record, folder));

    /// <summary>Its notebooks that still exist and can be read, but for the given ones.</summary>
    public IEnumerable<NotebookFile> Besides(IEnumerable<NotebookFile> files)
    {
        foreach (string path in records.Keys.Except(files.Select(file => Paths.Real(file.FullPath))))
        {
            if (NotebookFile.TryLoad(Path.GetFullPath(records[path].Source, Path.GetFullPath(folder))) is { } file)
                yield return file;
        }
    }

    /// <summary>Why the notebook has to run, as in "the code changed"; null if it need not.</summary>
    public string? ReasonToRun(NotebookFile file)
    {
        if (!records.TryGetValue(Paths.Real(file.FullPath), out var record))
            return "not run before";
        if (!record.Result.Passed)
            return "did not pass last time";
        if (Fingerprint.Of(file.Document, file.Folder, settings).ChangeSince(record.Inputs) is { } input)
            return $"{input} changed";

        bool isWhole = record.StoredFiles().All(path => File.Exists(Path.Join(folder, path)))
            && Digest.Of(ReadOrNothing(CopyOf(record))) == record.CopyDigest;
        return isWhole ? null : "the saved outputs were changed or removed";
    }

    /// <summary>The record and the executed copy of a notebook that need not run.</summary>
    public ReusedNotebook Take(NotebookFile file)
    {
        var record = records[Paths.Real(file.FullPath)];
        return new(record, Notebook.Read(CopyOf(record)));
    }

    private static string RealSource(NotebookRecord record, string folder) =>
        Paths.Real(Path.GetFullPath(record.Source, Path.GetFullPath(folder)));

    private static byte[] ReadOrNothing(string path) => File.Exists(path) ? File.ReadAllBytes(path) : [];

    private string CopyOf(NotebookRecord record) => Paths.Inside(folder, record.Result.Path);
}
