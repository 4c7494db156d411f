using Bursting.Sweeps;

namespace Bursting.Hosting;

/// <summary>One sweep's folder among the checkpoints, for a program that tidies them or tells of them.</summary>
internal sealed class SavedSweep(DirectoryInfo folder)
{
    public string Folder => folder.FullName;

    /// <summary>The sweep's name as its folder spells it; empty if it has none.</summary>
    public string Name => ChunkStore.FolderName().Match(folder.Name).Groups["name"].Value;

    /// <summary>In UTC.</summary>
    public DateTime LastWritten { get; } = folder.LastWriteTimeUtc;

    /// <summary>Its chunks, whole or half written, and none of the other files that may lie there.</summary>
    public IReadOnlyList<FileInfo> ChunkFiles =>
        [.. folder.GetFiles($"*{ChunkFile.Extension}"), .. folder.GetFiles($"*{ChunkFile.DraftExtension}")];

    public bool IsFromShards => File.Exists(Path.Combine(Folder, ChunkStore.ShardedMark));

    /// <summary>Whether version 0.1.0 saved it.</summary>
    public bool IsLegacy => LegacySweep.IsOne(Folder);

    /// <summary>Whether it has taken over chunks that version 0.1.0 saved.</summary>
    public bool HasAdopted => folder.EnumerateFiles($"{LegacySweep.AdoptedMark}*").Any();

    /// <summary>All in a folder of checkpoints, which must exist.</summary>
    public static IEnumerable<SavedSweep> In(string checkpoints) => new DirectoryInfo(checkpoints).GetDirectories()
        .Where(sweep => ChunkStore.FolderName().IsMatch(sweep.Name))
        .Select(sweep => new SavedSweep(sweep));

    /// <summary>Those of version 0.1.0 that no sweep has taken over, in order of their names.</summary>
    public static IEnumerable<(string Folder, string Name, int Chunks)> NotAdoptedIn(string checkpoints) =>
        LegacySweep.In(checkpoints).Where(old => !old.IsAdopted).Select(old => (old.Folder, old.Name, old.Chunks.Count()));
}
