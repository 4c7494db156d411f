using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Bursting.Numerics;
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
    private readonly Encoding? stated;
    private Encoding? encoding;
    private bool isGuessed;

    public TextFile(string path, TableFormat format)
    {
        format.Validate();
        stated = format.Encoding is { } name ? Named(name) : null;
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

    /// <summary>Refuses a name that Windows-1252, which is only a guess, has probably garbled.</summary>
    public void RequireLegible(string name, int line)
    {
        const string Advice = "Set Encoding to its name, such as \"windows-1251\", \"shift_jis\" or \"windows-1252\".";
        if (isGuessed && !WesternText.IsPlausible(name))
            throw Error(line, $"the file is not UTF-8, and {FileCell.Quote(name)} is probably misread. {Advice}");
    }

    /// <summary>A name in its composed Unicode form, in which é is one character however it was typed.</summary>
    public string Normalise(string name)
    {
        if (Ascii.IsValid(name))
            return name;

        // In its invariant mode, .NET may have no tables for this, and then changes nothing.
        bool isDecomposed = name.Any(letter => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark);
        if (isDecomposed && "e\u0301".Normalize().Length != 1)
        {
            string quoted = FileCell.Quote(name);
            throw Error($"{quoted} has a separate accent, which .NET cannot compose without its globalization data.");
        }

        return name.Normalize();
    }

    public InvalidDataException Error(FormattableString cause) => new($"{path}: {Invariant(cause)}");

    public InvalidDataException Error(int line, FormattableString cause) =>
        new(Invariant($"{path}, line {line}: {Invariant(cause)}"));

    public void Dispose() => stream.Dispose();

    private static Encoding Named(string name)
    {
        var (encoder, decoder) = (EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name, encoder, decoder)
                ?? Encoding.GetEncoding(name, encoder, decoder);
        }
        catch (ArgumentException)
        {
            throw Require.Bad(nameof(TableFormat.Encoding), $"must be a name like \"windows-1251\", not {FileCell.Quote(name)}");
        }
    }

    private string? ReadLine(StreamReader reader)
    {
        try
        {
            return reader.ReadLine();
        }
        catch (DecoderFallbackException)
        {
            throw Error($"it is not {encoding?.WebName} text throughout. Save it again as UTF-8.");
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
        Encoding? declared = Array.Find(Marked, known => block.StartsWith(known.Preamble)) ?? stated ?? UnmarkedUtf16(block);
        bool isUtf8 = ScanBytes(block, allowZeros: declared is UnicodeEncoding or UTF32Encoding);
        if (declared is not (null or UTF8Encoding))
            return declared;
        if (isUtf8)
            return declared ?? Utf8Text;

        RefuseDamagedUtf8(someIsUtf8: declared is not null);
        isGuessed = true;
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>Refuses a binary file and an endless line, and says whether all of the file is valid UTF-8.</summary>
    /// <param name="block">The top of the file, which is then overwritten by the rest.</param>
    /// <param name="allowZeros">Whether the file's encoding has zero bytes in its text.</param>
    private bool ScanBytes(byte[] block, bool allowZeros)
    {
        byte[] opening = block[..Math.Min(block.Length, 16)];
        bool isUtf8 = true;
        long start = 0;
        while (start < stream.Length)
        {
            stream.Position = start;
            Span<byte> bytes = block.AsSpan(0, stream.ReadAtLeast(block, block.Length, throwOnEndOfStream: false));
            if (bytes.IsEmpty) // It has shrunk since it was opened.
                break;
            if (!allowZeros && bytes.Contains((byte)0))
                throw Error($"{ForeignFormats.OfBinary(path, opening)}");

            // Blocks end on a line end, so that no character is cut in two.
            int length = bytes.Length < BlockBytes ? bytes.Length : bytes.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
            if (length == 0)
                throw Error($"it has a line of over {BlockBytes:N0} bytes. A table has one sample or edge on each line.");
            isUtf8 = isUtf8 && Utf8.IsValid(bytes[..length]);
            start += length;
        }

        return isUtf8;
    }

    // Read as Windows-1252, UTF-8 with one stray byte would have all its other accents garbled.
    private void RefuseDamagedUtf8(bool someIsUtf8)
    {
        const string Advice = "Set Encoding if it has another throughout, or type this line's special characters again.";
        encoding = Encoding.Latin1;
        int? stray = null;
        foreach (var (index, line) in Lines().Index().Where(line => !Ascii.IsValid(line.Item)))
        {
            string decoded = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(line));
            if (decoded.Contains('\uFFFD'))
                stray ??= index + 1;
            someIsUtf8 |= decoded.Any(letter => !char.IsAscii(letter) && letter != '\uFFFD');
            if (someIsUtf8 && stray is int at)
                throw Error(at, $"this line is not UTF-8, though other text in the file is. {Advice}");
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
