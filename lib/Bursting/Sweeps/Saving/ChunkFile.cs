using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Bursting.Measures;

namespace Bursting.Sweeps;

/// <summary>
/// The readings of one chunk on disk, little-endian: the signature, a SHA-256 checksum of the rest, the sweep's digest, the
/// chunk's number and its count of trials. A trial is a byte for divergence, its values and its logs, each list after its length.
/// </summary>
internal static class ChunkFile
{
    public const string Extension = ".chunk", DraftExtension = ".draft";

    private const int BodyStart = 8 + SHA256.HashSizeInBytes;

    /// <summary>Its last character is the version of the format.</summary>
    private static ReadOnlySpan<byte> Signature => "BBCHUNK1"u8;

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
                file.Write([.. Signature, .. checksum]);
            }
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The readings; null if the file is damaged, has another format, or holds some other chunk.</summary>
    public static Readings[]? Read(string path, byte[] digest, int chunk)
    {
        using var file = File.OpenRead(path);
        using var reader = new BinaryReader(file);
        byte[] header = reader.ReadBytes(BodyStart);
        if (!header.AsSpan().SequenceEqual([.. Signature, .. Checksum(file)]))
            return null;

        file.Position = BodyStart;
        if (!reader.ReadBytes(digest.Length).AsSpan().SequenceEqual(digest) || reader.ReadInt32() != chunk)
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
