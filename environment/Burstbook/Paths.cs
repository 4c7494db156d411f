namespace Burstbook;

/// <summary>Where files lie, and how their paths are shown.</summary>
internal static class Paths
{
    /// <summary>Whether a full path lies below a folder, going by the names alone.</summary>
    public static bool IsBelow(string fullPath, string folder)
    {
        string relative = Path.GetRelativePath(folder, fullPath);
        bool leadsUp = relative == ".." || relative.StartsWith($"..{Path.DirectorySeparatorChar}", StringComparison.Ordinal);
        return relative != "." && !leadsUp && !Path.IsPathRooted(relative);
    }

    /// <summary>The full path of a file that a run names, below the folder that it is for.</summary>
    /// <exception cref="InputException">The path leads out of the folder.</exception>
    public static string Inside(string folder, string path)
    {
        string full = Path.GetFullPath(path, Path.GetFullPath(folder));
        if (!IsBelow(full, folder))
            throw new InputException($"The run names the file {path}, which would lie outside {folder}.");
        return full;
    }

    /// <summary>As <see cref="Inside"/>, with the folders on the way made.</summary>
    public static string Prepare(string folder, string path)
    {
        string file = Inside(folder, path);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        return file;
    }

    /// <summary>The nearest folder that meets a test, from the given one upwards; null if none does.</summary>
    public static string? Nearest(string folder, Func<DirectoryInfo, bool> test)
    {
        var place = new DirectoryInfo(folder);
        while (place is not null && !test(place))
            place = place.Parent;
        return place?.FullName;
    }

    /// <summary>Relative to the working directory if it lies below that, with forward slashes.</summary>
    public static string ForDisplay(string fullPath) =>
        WithSlashes(IsBelow(fullPath, Environment.CurrentDirectory) ? Path.GetRelativePath(".", fullPath) : fullPath);

    /// <summary>Any text as one word of a POSIX shell.</summary>
    public static string ForShell(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>A full path with every symbolic link in it followed.</summary>
    public static string Real(string fullPath)
    {
        if (Path.GetDirectoryName(fullPath) is not { } parent)
            return fullPath;
        var entry = new FileInfo(Path.Combine(Real(parent), Path.GetFileName(fullPath)));
        return entry.LinkTarget is null ? entry.FullName : Real(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
