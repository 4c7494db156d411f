using Bursting.Hosting;

namespace Burstbook.Runs;

/// <summary>Keeps the checkpoints of an output folder from growing for ever.</summary>
internal static class CheckpointFolder
{
    public const string Name = "checkpoints";

    /// <summary>The room for sweeps of earlier runs.</summary>
    public const long EarlierBytes = 250_000_000;

    /// <summary>The least that a file takes.</summary>
    private const long DiskBlock = 4096;

    /// <summary>
    /// After a run that passed: deletes its unnamed sweeps, which have served their purpose, and the oldest sweeps of earlier
    /// runs that do not fit the room. Its named sweeps stay, and so does all that shards computed, that version 0.1.0 saved,
    /// or that was adopted from it.
    /// </summary>
    public static void Tidy(string folder, DateTime runStarted, long room = EarlierBytes)
    {
        if (!Directory.Exists(folder))
            return;

        var sweeps = SavedSweep.In(folder).Where(sweep => !IsKeptForGood(sweep));
        foreach (var sweep in sweeps.OrderByDescending(sweep => sweep.LastWritten))
        {
            bool isOfThisRun = sweep.LastWritten >= runStarted;
            if (!isOfThisRun)
                room -= sweep.ChunkFiles.Sum(file => Math.Max(file.Length, DiskBlock));

            bool stays = isOfThisRun ? sweep.Name != "" : room >= 0;
            if (!stays)
                Delete(sweep);
        }
        DeleteIfEmpty(folder);
    }

    private static bool IsKeptForGood(SavedSweep sweep) => sweep.IsFromShards || sweep.HasAdopted || sweep.IsLegacy;

    private static void Delete(SavedSweep sweep)
    {
        foreach (var file in sweep.ChunkFiles)
            file.Delete();
        DeleteIfEmpty(sweep.Folder);
    }

    private static void DeleteIfEmpty(string folder)
    {
        if (!Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }
}
