using System.Text.RegularExpressions;
using Burstbook.Documents;

namespace Burstbook.Inputs;

/// <summary>
/// Finds the files that a notebook's code names: its imports and theirs, and whatever exists at a path that stands between
/// quotation marks. It reads the text and runs nothing, so it cannot see a path that is computed.
/// </summary>
internal sealed partial class NamedFiles
{
    /// <summary>A folder with more is not compared, and so counts as changed.</summary>
    private const int MostFilesInFolder = 2000;

    private const int LongestPath = 1000;

    private static readonly EnumerationOptions Visible = new() { RecurseSubdirectories = true, MaxRecursionDepth = 12 };

    private readonly SortedDictionary<string, string> digests = new(StringComparer.Ordinal);
    private readonly HashSet<string> imported = [];
    private readonly string folder;

    private NamedFiles(string folder) => this.folder = folder;

    /// <summary>The digest of each, by its full path.</summary>
    public static IReadOnlyDictionary<string, string> Of(Notebook notebook, string folder)
    {
        NamedFiles files = new(folder);
        files.Scan(CodeOf(notebook), folder);
        return files.digests;
    }

    private static string CodeOf(Notebook notebook) =>
        string.Join('\n', notebook.Cells.Where(cell => cell.IsRunnable).Select(cell => cell.Source));

    /// <summary>All that stands between two quotation marks on a line. It does not matter which of them open a text.</summary>
    private static IEnumerable<string> Quoted(string code) => WrittenFile().Replace(code, "").Split('\n')
        .SelectMany(line => line.Split('"').Skip(1).SkipLast(1))
        .Select(text => text.Replace(@"\\", @"\", StringComparison.Ordinal));

    /// <summary>A network share is left alone, since a mere look at it can hang.</summary>
    private static bool CouldBePath(string text) =>
        text.Length <= LongestPath && text.Any(char.IsLetterOrDigit) && !text.Any(char.IsControl)
        && text is not ['/' or '\\', '/' or '\\', ..];

    /// <param name="code">Of the notebook or of an import.</param>
    /// <param name="home">The folder of the file that it is from, which is where #load looks.</param>
    private void Scan(string code, string home)
    {
        foreach (string path in Import().Matches(code).Select(match => match.Groups["path"].Value).Where(CouldBePath))
        {
            AddImport(Path.GetFullPath(path, folder));
            AddImport(Path.GetFullPath(path, home));
        }

        var arguments = FromFile().Matches(code).Select(match => match.Groups["path"].Value);
        foreach (string text in Quoted(code).Concat(arguments).Distinct().Where(CouldBePath))
        {
            Add(Path.GetFullPath(text, folder));
            AddPaper(text);
            AddExercises(text);
            if (text.Split('{') is [var start, _, ..] && CouldBePath(start))
                AddAllBeginning(Path.GetFullPath(start, folder));
        }
    }

    private void AddImport(string path)
    {
        if (!File.Exists(path) || !imported.Add(Paths.Real(path)))
            return;
        try
        {
            var notebook = Path.GetExtension(path) == ".ipynb" ? Notebook.Read(path) : null;
            digests[path] = notebook is null ? Digest.OfFile(path) : Digest.OfCode(notebook);
            Scan(notebook is null ? File.ReadAllText(path) : CodeOf(notebook), Path.GetDirectoryName(path)!);
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            digests[path] = Digest.Unknown();
        }
    }

    private void Add(string path)
    {
        if (File.Exists(path) && !digests.ContainsKey(path))
            digests[path] = Digest.OfFile(path);
        else if (Directory.Exists(path) && !HoldsTheNotebook(path))
            AddAll(path, Directory.EnumerateFiles(path, "*", Visible));
    }

    /// <summary>Paper.Open("name") reads data/name, in the nearest folder that has it.</summary>
    private void AddPaper(string name)
    {
        if (Paths.Nearest(folder, place => File.Exists(Path.Join(place.FullName, "data", name, "paper.json"))) is { } root)
            Add(Path.GetFullPath(Path.Join(root, "data", name)));
    }

    /// <summary>Exercises.Open("name") reads data/exercises/name.json, in the nearest folder that has it.</summary>
    private void AddExercises(string name)
    {
        string file = Path.Join("data", "exercises", $"{name}.json");
        if (Paths.Nearest(folder, place => File.Exists(Path.Join(place.FullName, file))) is { } root)
            Add(Path.GetFullPath(Path.Join(root, file)));
    }

    /// <summary>An interpolated path, such as $"traces/cell{i}.csv", may be anything that begins as it does.</summary>
    private void AddAllBeginning(string start)
    {
        if (Path.GetDirectoryName(start) is not { } parent || !Directory.Exists(parent))
            return;
        string pattern = $"{Path.GetFileName(start)}*";
        foreach (string entry in Directory.EnumerateFileSystemEntries(parent, pattern, new EnumerationOptions()))
        {
            if (Path.GetExtension(entry) != ".ipynb")
                Add(entry);
        }
    }

    private void AddAll(string parent, IEnumerable<string> files)
    {
        string[] found = [.. files.Take(MostFilesInFolder + 1)];
        if (found.Length > MostFilesInFolder)
            digests[parent] = Digest.Unknown();
        else
            Array.ForEach(found, Add);
    }

    private bool HoldsTheNotebook(string other) => Path.GetRelativePath(other, folder) == "." || Paths.IsBelow(folder, other);

    [GeneratedRegex("""(?m)^[ \t]*\#(?:!import(?:[ \t]+--file)?|load)[ \t]+(?:"(?<path>[^"\n]+)"|(?<path>\S+))""")]
    private static partial Regex Import();

    /// <summary>The option of #!value, whose path needs no quotation marks.</summary>
    [GeneratedRegex("""--from-file[ \t]+(?<path>[^"\s]+)""")]
    private static partial Regex FromFile();

    /// <summary>A file that the notebook writes is no input, unless it is named again elsewhere.</summary>
    [GeneratedRegex("""\b(?:File\.(?:Write|Append|Create|OpenWrite)\w*|StreamWriter)\(\s*[@$]*"[^"\n]*["]""")]
    private static partial Regex WrittenFile();
}
