using Bursting.Sweeps;

namespace Burstbook.Runs;

/// <summary>Keeps the checkpoints of an output folder from growing for ever.</summary>
internal static class CheckpointFolder
{
    public const string Name = "checkpoints";

    /// <summary>The room for sweeps of earlier runs.</summary>
    public const long EarlierBytes = 250_000_000;

    /// <summary>
    /// After a run that passed: deletes its unnamed sweeps, which have served their purpose, and the oldest sweeps of earlier
    /// runs that do not fit the room. Its named sweeps stay, and so does all that shards computed, that version 0.1.0 saved,
    /// or that was adopted from it.
    /// </summary>
    public static void Tidy(string folder, DateTime runStarted, long room = EarlierBytes)
    {
        if (!Directory.Exists(folder))
            return;

        var sweeps = new DirectoryInfo(folder).GetDirectories()
            .Where(sweep => ChunkStore.FolderName().IsMatch(sweep.Name))
            .Where(sweep => !IsKeptForGood(sweep));
        foreach (var sweep in sweeps.OrderByDescending(sweep => sweep.LastWriteTimeUtc))
        {
            FileInfo[] files = [.. sweep.GetFiles($"*{ChunkFile.Extension}"), .. sweep.GetFiles($"*{ChunkFile.DraftExtension}")];
            bool keep = sweep.LastWriteTimeUtc >= runStarted
                ? ChunkStore.FolderName().Match(sweep.Name).Groups["name"].Success
                : (room -= files.Sum(file => Math.Max(file.Length, 4096))) >= 0;
            if (keep)
                continue;

            Array.ForEach(files, file => file.Delete());
            DeleteIfEmpty(sweep.FullName);
        }
        DeleteIfEmpty(folder);
    }

    private static bool IsKeptForGood(DirectoryInfo sweep) =>
        File.Exists(Path.Combine(sweep.FullName, ChunkStore.ShardedMark))
        || sweep.EnumerateFiles($"{LegacySweep.AdoptedMark}*").Any()
        || LegacySweep.IsOne(sweep.FullName);

    private static void DeleteIfEmpty(string folder)
    {
        if (!Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }
}
