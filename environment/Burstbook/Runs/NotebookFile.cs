using Burstbook.Documents;

namespace Burstbook.Runs;

/// <summary>A notebook to run: its full path, the path of its copy in the output folder, and its contents.</summary>
internal sealed record NotebookFile(string FullPath, string CopyPath, Notebook Document)
{
    private const string Collection = "notebooks";

    /// <summary>The path for a person at the terminal: relative if the notebook lies below the working directory.</summary>
    public string Source => Paths.ForDisplay(FullPath);

    public string Folder => Path.GetDirectoryName(FullPath)!;

    /// <summary>Reads every notebook before any runs, so that all the bad ones are named at once.</summary>
    /// <exception cref="InputException">A path is missing, a folder has no notebooks, or one is unreadable or not C#.</exception>
    public static IReadOnlyList<NotebookFile> Load(IReadOnlyList<string> paths)
    {
        if (paths is [] && !Directory.Exists(Collection))
            throw new InputException($"There is no folder \"{Collection}\" here. Name a notebook or a folder of notebooks.");

        string[] files = [.. (paths is [] ? [Collection] : paths).SelectMany(Expand).DistinctBy(Paths.Real)];
        List<NotebookFile> notebooks = [];
        List<string> problems = [];
        foreach (var (file, copy) in files.Zip(CopyPaths(files)))
        {
            try
            {
                notebooks.Add(new(file, copy, ReadCSharp(Paths.ForDisplay(file))));
            }
            catch (InputException problem)
            {
                problems.Add(problem.Message);
            }
        }
        return problems is [] ? notebooks : throw new InputException(string.Join('\n', problems));
    }

    /// <summary>A notebook as if it ran alone; null if it is gone or cannot be read.</summary>
    public static NotebookFile? TryLoad(string fullPath)
    {
        try
        {
            return File.Exists(fullPath) ? Load([fullPath])[0] : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Two sets of notebooks as one, in the order of their folders, with new paths for their copies.</summary>
    public static IReadOnlyList<NotebookFile> Merge(IReadOnlyList<NotebookFile> some, IReadOnlyList<NotebookFile> others)
    {
        if (others is [])
            return some;

        // A separator goes before any letter, as a folder's contents go before its neighbour's.
        var all = some.Concat(others)
            .OrderBy(file => file.FullPath.Replace(Path.DirectorySeparatorChar, '\0'), StringComparer.Ordinal).ToList();
        return [.. all.Zip(CopyPaths([.. all.Select(file => file.FullPath)]), (file, copy) => file with { CopyPath = copy })];
    }

    /// <summary>
    /// The full paths of the notebooks below a folder, in order. Left out are hidden files and folders (.ipynb_checkpoints among
    /// them), links to folders, which could loop, and the copies that a run has written.
    /// </summary>
    public static IEnumerable<string> Below(string folder)
    {
        var entries = new DirectoryInfo(folder).GetFileSystemInfos().Where(entry => !entry.Name.StartsWith('.'));
        return entries.OrderBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => entry switch
            {
                DirectoryInfo { LinkTarget: null } => Below(entry.FullName),
                FileInfo when entry.Extension.Equals(".ipynb", StringComparison.OrdinalIgnoreCase) => [entry.FullName],
                _ => [],
            })
            .Except(OutputFolder.FilesOfRunIn(folder));
    }

    /// <summary>
    /// Each copy keeps its path below the folder that all the notebooks share, so two of one name stay apart. Within a folder
    /// named "notebooks" the path starts there, so a notebook has one path whether it runs alone or with the others.
    /// </summary>
    public static IEnumerable<string> CopyPaths(IReadOnlyList<string> fullPaths)
    {
        string[][] parts = [.. fullPaths.Select(path => path.Split(Path.DirectorySeparatorChar))];
        string[] shared = [.. parts[0].TakeWhile((name, i) => parts.All(other => i < other.Length - 1 && other[i] == name))];
        int skipped = Array.LastIndexOf(shared, Collection) is >= 0 and int collection ? collection + 1 : shared.Length;
        return parts.Select(path => string.Join('/', [Collection, .. path[skipped..].Select(name => name.TrimEnd(':'))]));
    }

    private static List<string> Expand(string path)
    {
        if (File.Exists(path))
            return [Path.GetFullPath(path)];
        if (!Directory.Exists(path))
            throw new InputException($"The notebook or folder \"{path}\" does not exist.");

        var found = Below(path).ToList();
        if (found.Count == 0)
            throw new InputException($"There are no notebooks (.ipynb) in the folder \"{path}\".");
        return found;
    }

    private static Notebook ReadCSharp(string path)
    {
        var notebook = Notebook.Read(path);
        return Language.OtherThanCSharp(notebook) is { } language
            ? throw new InputException($"{path} is a notebook for {language}, and burstbook runs only C#.")
            : notebook;
    }
}
