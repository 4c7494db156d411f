using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Burstbook.Documents;

namespace Burstbook.Inputs;

/// <summary>Short texts that change whenever their subject does.</summary>
internal static class Digest
{
    /// <summary>A larger file is known by its length and time, so that a look at it costs nothing.</summary>
    private const long LargestRead = 64_000_000;

    /// <summary>Every notebook names the same large assemblies.</summary>
    private static readonly ConcurrentDictionary<(string Path, long Length, DateTime Written), string> Assemblies = [];

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <summary>Of the cells that run, and of what decides how they run.</summary>
    public static string OfCode(Notebook notebook) => Of(JsonSerializer.Serialize(notebook.Cells
        .Where(cell => cell.IsRunnable)
        .Select(cell => new[] { cell.Source, Language.KernelOf(cell), cell.MayFail ? "may fail" : "" })));

    /// <summary>Of a file's contents. That of one which cannot be read never matches another.</summary>
    public static string OfFile(string path)
    {
        try
        {
            FileInfo file = new(Paths.Real(path));

            // A device or a pipe has no length, and reading it might never end.
            if (file.Length == 0)
                return "empty";
            if (file.Length > LargestRead)
                return FormattableString.Invariant($"{file.Length} bytes at {file.LastWriteTimeUtc:O}");
            if (file.Extension != ".dll")
                return Of(File.ReadAllBytes(path));
            var version = (path, file.Length, file.LastWriteTimeUtc);
            return Assemblies.GetOrAdd(version, _ => Of(BuildMarks.Without(File.ReadAllBytes(path))));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return Unknown();
        }
    }

    /// <summary>Stands for something that cannot be compared, and so counts as changed.</summary>
    public static string Unknown() => $"unknown {Guid.NewGuid():N}";
}
