namespace Burstbook.Site;

/// <summary>Places files below a folder.</summary>
internal static class Files
{
    /// <summary>The full path of a file below a folder, with the folders between them made.</summary>
    /// <exception cref="InputException">The path leads out of the folder.</exception>
    public static string Prepare(string folder, string path)
    {
        string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)), file = Path.GetFullPath(Path.Join(root, path));
        if (!file.StartsWith(Path.Join(root, "/").Replace('/', Path.DirectorySeparatorChar), StringComparison.Ordinal))
            throw new InputException($"The run names the file {path}, which would lie outside {folder}.");

        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        return file;
    }
}
