using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>
/// The readings of one chunk on disk, little-endian: the signature and format, a SHA-256 checksum of the rest, the sweep's
/// digest, the chunk's number and its count of trials. A trial is a byte for divergence, its values and its logs, each list after
/// its length.
/// </summary>
internal static class ChunkFile
{
    public const string Extension = ".chunk", DraftExtension = ".draft";

    /// <summary>The versions of the format. They differ only in what the digest is made from.</summary>
    public const byte LegacyFormat = (byte)'1', CurrentFormat = (byte)'2';

    private const int BodyStart = 8 + SHA256.HashSizeInBytes;

    private static ReadOnlySpan<byte> Signature => "BBCHUNK"u8;

    public static string PathOf(string folder, int chunk) =>
        Path.Combine(folder, chunk.ToString("D6", CultureInfo.InvariantCulture) + Extension);

    /// <summary>The format that a file claims to have; null if it has none of ours, or cannot be read.</summary>
    public static byte? FormatOf(string path) => IfReadable(path, file =>
    {
        byte[] start = new BinaryReader(file).ReadBytes(Signature.Length + 1);
        return start is [.. var signature, LegacyFormat or CurrentFormat] && Signature.SequenceEqual(signature)
            ? start[^1]
            : (byte?)null;
    });

    /// <summary>About how much room the file takes on a disk.</summary>
    public static long Size(Readings[] trials) =>
        4096 + trials.Sum(trial => 9 + 8L * trial.Values.Length + trial.Logs.Sum(log => 4 + 8L * log.Length));

    /// <summary>The file appears whole or not at all, also when several processes write it at once.</summary>
    public static void Write(string path, byte[] digest, int chunk, Readings[] trials)
    {
        string draft = $"{path}.{Guid.NewGuid():N}{DraftExtension}";
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite))
            {
                file.Position = BodyStart;
                WriteBody(new(file), digest, chunk, trials);
                byte[] checksum = Checksum(file);
                file.Position = 0;
                file.Write([.. Signature, CurrentFormat, .. checksum]);
            }
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The readings; null if the file is unreadable or damaged, has another format, or holds some other chunk.</summary>
    /// <param name="path">The file.</param>
    /// <param name="digest">The sweep's digest, or as much of its start as is known.</param>
    /// <param name="chunk">The chunk's number.</param>
    /// <param name="format">The format that it must have.</param>
    public static Readings[]? Read(string path, byte[] digest, int chunk, byte format = CurrentFormat) =>
        IfReadable(path, file => Read(file, digest, chunk, format));

    private static T? IfReadable<T>(string path, Func<FileStream, T> read)
    {
        try
        {
            using var file = File.OpenRead(path);
            return read(file);
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private static Readings[]? Read(FileStream file, byte[] digest, int chunk, byte format)
    {
        using var reader = new BinaryReader(file);
        byte[] header = reader.ReadBytes(BodyStart);
        if (!header.AsSpan().SequenceEqual([.. Signature, format, .. Checksum(file)]))
            return null;

        file.Position = BodyStart;
        if (!reader.ReadBytes(SHA256.HashSizeInBytes).AsSpan().StartsWith(digest) || reader.ReadInt32() != chunk)
            return null;
        return List(() =>
        {
            bool diverged = reader.ReadBoolean();
            return new Readings(Numbers(), List(Numbers), diverged);
        });

        T[] List<T>(Func<T> item) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => item())];

        double[] Numbers()
        {
            double[] numbers = new double[reader.ReadInt32()];
            file.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
            return numbers;
        }
    }

    private static void WriteBody(BinaryWriter writer, byte[] digest, int chunk, Readings[] trials)
    {
        writer.Write(digest);
        writer.Write(chunk);
        writer.Write(trials.Length);
        foreach (var trial in trials)
        {
            writer.Write(trial.Diverged);
            Numbers(trial.Values);
            writer.Write(trial.Logs.Length);
            Array.ForEach(trial.Logs, Numbers);
        }

        void Numbers(double[] numbers)
        {
            writer.Write(numbers.Length);
            writer.Write(MemoryMarshal.AsBytes(numbers.AsSpan()));
        }
    }

    private static byte[] Checksum(FileStream file)
    {
        file.Position = BodyStart;
        return SHA256.HashData(file);
    }
}
