using System.Globalization;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>
/// A folder of chunks in format 1, which version 0.1.0 wrote. Its digest includes the build of the library, so it cannot be
/// matched with a sweep, but only tried against one: see <see cref="Adoption"/>. Nothing ever changes or deletes such a folder.
/// </summary>
internal sealed class LegacySweep
{
    /// <summary>Starts the name of an empty file among the chunks that were adopted. The old folder's name follows.</summary>
    public const string AdoptedMark = "adopted-from.";

    private readonly byte[] startOfDigest;

    private LegacySweep(string folder)
    {
        var parts = ChunkStore.FolderName().Match(Path.GetFileName(folder)).Groups;
        (Folder, Name) = (folder, parts["name"].Value);
        startOfDigest = Convert.FromHexString(parts["digest"].Value);
    }

    public string Folder { get; }

    /// <summary>The sweep's name as its folder spells it; empty if it had none.</summary>
    public string Name { get; }

    /// <summary>The numbers of its chunks, sound or not, in order.</summary>
    public IEnumerable<int> Chunks => ChunkFiles(Folder).Select(NumberOf).OfType<int>().Order();

    /// <summary>Whether a sweep has taken over chunks from it.</summary>
    public bool IsAdopted => Directory.GetDirectories(Path.GetDirectoryName(Folder)!).Any(other => File.Exists(MarkIn(other)));

    /// <summary>Those among some checkpoints, in order of their names.</summary>
    public static IEnumerable<LegacySweep> In(string checkpoints, string pattern = "*")
    {
        string[] folders = Directory.Exists(checkpoints) ? Directory.GetDirectories(checkpoints, pattern) : [];
        return folders.Where(IsOne).Order(StringComparer.Ordinal).Select(folder => new LegacySweep(folder));
    }

    /// <summary>All chunks of a folder have one format, so the first that shows any decides.</summary>
    public static bool IsOne(string folder) =>
        ChunkStore.FolderName().IsMatch(Path.GetFileName(folder))
        && ChunkFiles(folder).Select(ChunkFile.FormatOf).FirstOrDefault(format => format is not null) == ChunkFile.LegacyFormat;

    /// <summary>The readings of a chunk; null if it is damaged.</summary>
    public Readings[]? Read(int chunk) =>
        ChunkFile.Read(ChunkFile.PathOf(Folder, chunk), startOfDigest, chunk, ChunkFile.LegacyFormat);

    /// <summary>The file that says, in another sweep's folder, that its chunks came from here.</summary>
    public string MarkIn(string folder) => Path.Combine(folder, AdoptedMark + Path.GetFileName(Folder));

    private static IEnumerable<string> ChunkFiles(string folder) =>
        Directory.EnumerateFiles(folder, $"*{ChunkFile.Extension}", new EnumerationOptions { IgnoreInaccessible = true });

    private static int? NumberOf(string file) =>
        int.TryParse(Path.GetFileNameWithoutExtension(file), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;
}
