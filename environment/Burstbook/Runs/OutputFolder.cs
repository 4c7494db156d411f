using System.Text.Json;

namespace Burstbook.Runs;

/// <summary>
/// The folder that a run writes. It keeps a list of its own files, and the next run deletes exactly those, so that nothing stale
/// is left and no other file is ever deleted or overwritten.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    /// <summary>Holds the list of files, the lock and scratch space.</summary>
    public const string StateFolder = ".burstbook";

    private const string ListFile = "files", ListHeader = "burstbook files 1", Scratch = "scratch";

    private readonly FileStream claim;
    private readonly Lock listing = new();

    private OutputFolder(string fullPath, FileStream claim) => (FullPath, this.claim) = (fullPath, claim);

    public string FullPath { get; }

    /// <summary>Takes the folder for this run and clears the last run's files, having checked that no harm is done.</summary>
    /// <param name="folder">It need not exist.</param>
    /// <param name="inputs">Full paths of the files that the run reads.</param>
    /// <param name="outputs">Relative paths of files that it is known to write.</param>
    /// <exception cref="InputException">The run would destroy a file, or another run is writing there.</exception>
    public static OutputFolder Open(string folder, IEnumerable<string> inputs, IEnumerable<string> outputs)
    {
        string root = Path.GetFullPath(folder);
        if (File.Exists(root))
            throw new InputException($"--out {folder} is a file, not a folder.");

        string[] earlier = [.. FilesOfRunIn(root)];
        if (inputs.IntersectBy(earlier.Select(Paths.Real), Paths.Real).FirstOrDefault() is { } input)
            throw new InputException($"{Paths.ForDisplay(input)} is a file of the last run there. Choose another --out.");
        if (outputs.Select(path => Paths.Inside(root, path)).Except(earlier).FirstOrDefault(Path.Exists) is { } other)
            throw Occupied(other);

        var opened = new OutputFolder(root, Claim(root));
        opened.ClearScratch();
        foreach (string file in FilesOfRunIn(root))
            Delete(file, root);
        File.WriteAllText(StatePath(root, ListFile), ListHeader + "\n");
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

    /// <summary>Writes a new file at a path relative to the folder. It appears whole or not at all.</summary>
    /// <exception cref="InputException">A file is there already, or the path leads out of the folder.</exception>
    public void Write(string path, string text) => MoveIn(Draft(text), path);

    /// <summary>Puts a text on disk before its path is known. Unless it is moved in, it goes when the run ends.</summary>
    public string Draft(string text)
    {
        string draft = NewScratchPath();
        File.WriteAllBytes(draft, System.Text.Encoding.UTF8.GetBytes(text));
        return draft;
    }

    /// <summary>Lets another writer fill a scratch folder, whose files then become this run's below the given path.</summary>
    public void WriteFolder(string path, Action<string> fill)
    {
        string scratch = NewScratchPath();
        fill(Directory.CreateDirectory(scratch).FullName);
        foreach (string file in Directory.GetFiles(scratch, "*", SearchOption.AllDirectories))
            MoveIn(file, Path.Combine(path, Path.GetRelativePath(scratch, file)));
    }

    /// <summary>Makes a draft a file of this run, as <see cref="Write"/> would have.</summary>
    public void MoveIn(string draft, string path)
    {
        string target = Paths.Inside(FullPath, path);
        lock (listing)
        {
            if (Path.Exists(target))
                throw Occupied(target);
            // Listed first, so that a run killed here leaves no file that the next one takes for the user's.
            File.AppendAllText(StatePath(FullPath, ListFile), JsonSerializer.Serialize(Paths.WithSlashes(path)) + "\n");
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(draft, target);
        }
    }

    public void Dispose()
    {
        using (claim)
            ClearScratch();
    }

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
