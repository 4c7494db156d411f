namespace Burstbook.Runs;

internal static class Paths
{
    /// <summary>Whether a full path lies below a folder, going by the names alone.</summary>
    public static bool IsBelow(string fullPath, string folder) =>
        Path.GetRelativePath(folder, fullPath) is not ("." or "..") and var relative
        && !Path.IsPathRooted(relative)
        && !relative.StartsWith($"..{Path.DirectorySeparatorChar}", StringComparison.Ordinal);

    /// <summary>Relative to the working directory if it lies below that, with forward slashes.</summary>
    public static string ForDisplay(string fullPath) =>
        WithSlashes(IsBelow(fullPath, Environment.CurrentDirectory) ? Path.GetRelativePath(".", fullPath) : fullPath);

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
