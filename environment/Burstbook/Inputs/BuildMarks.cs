using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;

namespace Burstbook.Inputs;

/// <summary>
/// What a build writes into an assembly about itself: the commit, the module's id, and where its symbols are. These change with
/// every commit and every comment, and no result depends on them.
/// </summary>
internal static partial class BuildMarks
{
    /// <summary>The assembly with those marks blanked; the whole file if it is no assembly.</summary>
    public static byte[] Without(byte[] file)
    {
        try
        {
            using PEReader reader = new(new MemoryStream(file));
            return reader.HasMetadata ? Blanked(reader, [.. file]) : file;
        }
        catch (Exception broken) when (broken is BadImageFormatException or ArgumentOutOfRangeException)
        {
            return file;
        }
    }

    private static byte[] Blanked(PEReader reader, byte[] bytes)
    {
        var (headers, tables) = (reader.PEHeaders, reader.GetMetadataReader());
        Blank(bytes, tables.GetGuid(tables.GetModuleDefinition().Mvid).ToByteArray());
        if (CommitOf(tables) is { } commit)
        {
            Blank(bytes, Encoding.ASCII.GetBytes(commit));
            Blank(bytes, Encoding.Unicode.GetBytes(commit));
        }

        foreach (var entry in reader.ReadDebugDirectory())
            bytes.AsSpan(entry.DataPointer, entry.DataSize).Clear();
        var debugTable = headers.PEHeader!.DebugTableDirectory;
        if (headers.TryGetDirectoryOffset(debugTable, out int start))
            bytes.AsSpan(start, debugTable.Size).Clear();

        // The headers hold a time stamp, which is a hash of all the rest.
        return bytes[headers.PEHeader.SizeOfHeaders..];
    }

    /// <summary>The build appends it to the informational version, as in 0.1.0+2fc5ddf….</summary>
    private static string? CommitOf(MetadataReader tables) => tables.GetCustomAttributes(EntityHandle.AssemblyDefinition)
        .Select(attribute => Encoding.Latin1.GetString(tables.GetBlobBytes(tables.GetCustomAttribute(attribute).Value)))
        .Select(arguments => Commit().Match(arguments))
        .FirstOrDefault(match => match.Success)?.Value;

    private static void Blank(Span<byte> bytes, ReadOnlySpan<byte> mark)
    {
        while (bytes.IndexOf(mark) is >= 0 and int start)
        {
            bytes.Slice(start, mark.Length).Clear();
            bytes = bytes[(start + mark.Length)..];
        }
    }

    [GeneratedRegex(@"\+[0-9a-f]{40}")]
    private static partial Regex Commit();
}
