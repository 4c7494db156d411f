using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;

namespace Burstbook.Runs;

/// <summary>
/// The folder that a run writes. It keeps a list of its own files, and the next run deletes exactly those, so that nothing stale
/// is left and no other file is ever deleted or overwritten. Its methods may be called from any thread.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    /// <summary>Holds the list of files, the lock, scratch space, and what --changed needs.</summary>
    public const string StateFolder = ".burstbook";

    private const string ListFile = "files", ListHeader = "burstbook files 1", Scratch = "scratch";

    /// <summary>Where names ignore case, a file that is written under a new spelling is not a leftover under the old.</summary>
    private static readonly StringComparer SameFile =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    private readonly FileStream claim;
    private readonly Lock listing = new();

    /// <summary>The full paths of the files on the list, and of those among them that this run has written or kept.</summary>
    private readonly HashSet<string> listed, current = new(SameFile);

    /// <summary>What each copy that this run made is a copy of.</summary>
    private readonly ConcurrentDictionary<string, string> originals = [];

    private OutputFolder(string fullPath, FileStream claim)
    {
        (FullPath, this.claim) = (fullPath, claim);
        listed = new(FilesOfRunIn(fullPath), SameFile);
    }

    public string FullPath { get; }

    /// <summary>Takes the folder for this run and clears the last run's files, having checked that no harm is done.</summary>
    /// <param name="folder">It need not exist.</param>
    /// <param name="inputs">Full paths of the files that the run reads.</param>
    /// <param name="outputs">Relative paths of files that it is known to write.</param>
    /// <param name="keepEarlier">Leaves the last run's files until <see cref="DeleteLeftovers"/>.</param>
    /// <exception cref="InputException">The run would destroy a file, or another run is writing there.</exception>
    public static OutputFolder Open(
        string folder, IEnumerable<string> inputs, IEnumerable<string> outputs, bool keepEarlier = false)
    {
        string root = Path.GetFullPath(folder);
        if (File.Exists(root))
            throw new InputException($"--out {folder} is a file, not a folder.");

        string[] earlier = [.. FilesOfRunIn(root)];
        if (inputs.IntersectBy(earlier.Select(Paths.Real), Paths.Real).FirstOrDefault() is { } input)
            throw new InputException($"{Paths.ForDisplay(input)} is a file of the last run there. Choose another --out.");
        if (outputs.Select(path => Paths.Inside(root, path)).Except(earlier, SameFile).FirstOrDefault(Path.Exists) is { } other)
            throw Occupied(other);

        var opened = new OutputFolder(root, Claim(root));
        opened.ClearScratch();
        if (keepEarlier)
            opened.WriteList();
        else
            opened.DeleteLeftovers();
        return opened;
    }

    /// <summary>The full paths of the files that a run wrote in a folder; none if it is no output folder.</summary>
    public static IEnumerable<string> FilesOfRunIn(string folder)
    {
        string root = Path.GetFullPath(folder), list = StatePath(root, ListFile);
        if (!File.Exists(list) || File.ReadAllLines(list) is not [ListHeader, .. var lines])
            return [];
        return lines.Select(Unquote).OfType<string>()
            .Select(path => Path.GetFullPath(path, root))
            .Where(path => Paths.IsBelow(path, root));
    }

    /// <summary>Writes a file, or replaces a run's own, at a path relative to the folder: whole or not at all.</summary>
    /// <exception cref="InputException">A file that no run wrote is there, or the path leads out of the folder.</exception>
    public void Write(string path, byte[] bytes)
    {
        string draft = NewScratchPath();
        File.WriteAllBytes(draft, bytes);
        MoveIn(draft, path);
    }

    /// <inheritdoc cref="Write(string, byte[])"/>
    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Copies one of the folder's files, which never changes, unless that has been done.</summary>
    public void Copy(string original, string path)
    {
        if (originals.GetValueOrDefault(path) == original)
            return;
        string draft = NewScratchPath();
        File.Copy(Paths.Inside(FullPath, original), draft);
        MoveIn(draft, path);
        originals[path] = original;
    }

    /// <summary>Lets another writer fill a scratch folder, whose files then become this run's below the given path.</summary>
    public void WriteFolder(string path, Action<string> fill)
    {
        string scratch = NewScratchPath();
        fill(Directory.CreateDirectory(scratch).FullName);

        // A front page has the shortest path, and comes after all that it leads to.
        foreach (string file in Directory.GetFiles(scratch, "*", SearchOption.AllDirectories).OrderBy(file => -file.Length))
            MoveIn(file, Path.Combine(path, Path.GetRelativePath(scratch, file)));
    }

    /// <summary>Makes a file of the last run one of this run's.</summary>
    public void Keep(string path)
    {
        lock (listing)
            current.Add(Paths.Inside(FullPath, path));
    }

    /// <summary>Deletes a file, if a run wrote it.</summary>
    public void Delete(string path)
    {
        string file = Paths.Inside(FullPath, path);
        lock (listing)
        {
            if (!listed.Remove(file))
                return;
            originals.TryRemove(path, out _);
            Delete(file, FullPath);
            WriteList();
        }
    }

    /// <summary>Deletes the last run's files that this one has neither replaced nor kept.</summary>
    public void DeleteLeftovers()
    {
        lock (listing)
        {
            foreach (string file in listed.Except(current, SameFile))
                Delete(file, FullPath);
            listed.IntersectWith(current);
            WriteList();
        }
    }

    public void Dispose()
    {
        using (claim)
            ClearScratch();
    }

    private void MoveIn(string draft, string path)
    {
        string target = Paths.Inside(FullPath, path);
        lock (listing)
        {
            if (!listed.Contains(target) && Path.Exists(target))
                throw Occupied(target);

            // Listed first, so that a run killed here leaves no file that the next one takes for the user's.
            if (listed.Add(target))
                File.AppendAllText(StatePath(FullPath, ListFile), LineFor(target));
            current.Add(target);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(draft, target, overwrite: true);
        }
    }

    private void WriteList()
    {
        string draft = NewScratchPath();
        File.WriteAllText(draft, $"{ListHeader}\n{string.Concat(listed.Select(LineFor))}");
        File.Move(draft, StatePath(FullPath, ListFile), overwrite: true);
    }

    private string LineFor(string file) =>
        JsonSerializer.Serialize(Paths.WithSlashes(Path.GetRelativePath(FullPath, file))) + "\n";

    private string NewScratchPath() =>
        Path.Combine(Directory.CreateDirectory(StatePath(FullPath, Scratch)).FullName, $"{Guid.NewGuid():N}");

    private void ClearScratch()
    {
        if (Directory.Exists(StatePath(FullPath, Scratch)))
            Directory.Delete(StatePath(FullPath, Scratch), recursive: true);
    }

    private static string StatePath(string root, string name) => Path.Combine(root, StateFolder, name);

    private static InputException Occupied(string path) =>
        new($"The run would overwrite {Paths.ForDisplay(path)}, which no run wrote. Move it, or choose another --out.");

    private static FileStream Claim(string root)
    {
        Directory.CreateDirectory(Path.Combine(root, StateFolder));
        string path = StatePath(root, "lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException busy) when (File.Exists(path))
        {
            throw new InputException($"Another run is writing to {Paths.ForDisplay(root)}. Choose another --out.", busy);
        }
    }

    /// <summary>Deletes a file, and the folders below the root that this leaves empty.</summary>
    private static void Delete(string file, string root)
    {
        if (!File.Exists(file))
            return;
        File.Delete(file);
        var folder = Directory.GetParent(file)!;
        while (Paths.IsBelow(folder.FullName, root) && folder.LinkTarget is null && !folder.EnumerateFileSystemInfos().Any())
        {
            folder.Delete();
            folder = folder.Parent!;
        }
    }

    private static string? Unquote(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<string>(line);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
