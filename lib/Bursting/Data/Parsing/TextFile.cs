using System.Text;
using System.Text.Unicode;
using static System.FormattableString;

namespace Bursting.Data;

/// <summary>A user's text file: its size checked, its encoding found, and its name on every complaint.</summary>
internal sealed class TextFile : IDisposable
{
    public const long MaxBytes = 1L << 30;
    private const int BlockBytes = 1 << 20;

    private static readonly Encoding Utf8Text = new UTF8Encoding(true, true);

    // UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true), new UTF32Encoding(true, true, true),
        new UnicodeEncoding(false, true, true), new UnicodeEncoding(true, true, true), Utf8Text,
    ];

    private readonly string path;
    private readonly FileStream stream;
    private Encoding? encoding;

    public TextFile(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path))
            throw new FileNotFoundException($"{path} is a folder, not a file.", path);
        this.path = path;

        // A spreadsheet or an acquisition program may still have the file open.
        stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    }

    /// <summary>The file's lines from the top. Only one such sequence may be in use at a time.</summary>
    public IEnumerable<string> Lines()
    {
        encoding ??= FindEncoding();
        stream.Position = 0;
        using var reader = new StreamReader(stream, encoding, false, 1 << 16, leaveOpen: true);
        while (ReadLine(reader) is { } line)
            yield return line;
    }

    public InvalidDataException Error(FormattableString cause) => new($"{path}: {Invariant(cause)}");

    public InvalidDataException Error(int line, FormattableString cause) =>
        new(Invariant($"{path}, line {line}: {Invariant(cause)}"));

    public void Dispose() => stream.Dispose();

    private string? ReadLine(StreamReader reader)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (DecoderFallbackException)
        {
            throw Error($"it begins as {encoding?.WebName} text but does not go on so. Save it again as UTF-8.");
        }
    }

    private Encoding FindEncoding()
    {
        if (!stream.CanSeek)
            throw Error($"a pipe cannot be read twice. Save its contents to a file.");
        if (stream.Length > MaxBytes)
            throw Error($"it has {stream.Length:N0} bytes, and the limit is {MaxBytes:N0} (1 GiB). Split it, or thin it.");

        byte[] block = new byte[Math.Min(BlockBytes, stream.Length)];
        stream.ReadExactly(block);
        Encoding? declared = Array.Find(Marked, known => block.StartsWith(known.Preamble)) ?? UnmarkedUtf16(block);
        bool isUtf8 = true;
        for (long start = 0; start < stream.Length;)
        {
            stream.Position = start;
            Span<byte> bytes = block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
            if ((declared is null or UTF8Encoding) && bytes.Contains((byte)0))
                throw Error($"it is not text. Export a workbook or a binary recording as CSV first.");

            // Blocks end on a line end, so that no character is cut in two.
            int length = bytes.Length < BlockBytes ? bytes.Length : bytes.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            if (bytes.IsEmpty) // It has shrunk since it was opened.
                break;
            if (length == 0)
                throw Error($"it has a line of over {BlockBytes:N0} bytes. A table has one sample or edge on each line.");
            isUtf8 = isUtf8 && Utf8.IsValid(bytes[..length]);
            start += length;
        }

        if (declared is not (null or UTF8Encoding) || isUtf8)
            return declared ?? Utf8Text;
        RefuseDamagedUtf8(declared is not null);
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    // Read as Windows-1252, UTF-8 with one stray byte would have all its other accents garbled.
    private void RefuseDamagedUtf8(bool someIsUtf8)
    {
        encoding = Encoding.Latin1;
        int? stray = null;
        foreach (var (index, line) in Lines().Index().Where(line => !Ascii.IsValid(line.Item)))
        {
            string decoded = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(line));
            stray ??= decoded.Contains('\uFFFD') ? index + 1 : null;
            someIsUtf8 |= decoded.Any(letter => !char.IsAscii(letter) && letter != '\uFFFD');
            if (someIsUtf8 && stray is int at)
                throw Error(at, $"this line is not UTF-8, though other text in the file is. Type its special characters again.");
        }
    }

    // Digits and Latin letters leave every other byte zero.
    private static UnicodeEncoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [> 0, 0, > 0, 0, > 0, 0, ..] => new UnicodeEncoding(false, false, true),
        [0, > 0, 0, > 0, 0, > 0, ..] => new UnicodeEncoding(true, false, true),
        _ => null,
    };
}
