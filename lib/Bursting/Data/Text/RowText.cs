using nietras.SeparatedValues;

namespace Bursting.Data;

/// <summary>
/// Hands a file to the CSV parser with what CSV lacks taken out: comments become empty lines, so that lines keep
/// their numbers, and where blanks separate cells, each run of them becomes one space.
/// </summary>
internal sealed class RowText(TextFile file, char separator, int firstLine) : TextReader
{
    private readonly IEnumerator<string> lines = file.Lines().GetEnumerator();
    private readonly Queue<(int Line, string Text)> comments = [];
    private int number;
    private ReadOnlyMemory<char> rest;
    private bool inLine;

    /// <summary>The rows of the file, of which those above the first line are empty.</summary>
    public SepReader Parse() => Options(separator).From(this);

    /// <summary>The comment that stood on an empty row, if one did. Ask for each such row, in order.</summary>
    public string? TakeComment(int line) => comments.TryPeek(out var next) && next.Line == line ? comments.Dequeue().Text : null;

    /// <summary>The cells of one line.</summary>
    public static string[] Split(string line, char separator)
    {
        using var reader = Options(separator).FromText(separator == ' ' ? SingleSpaced(line) : line);
        if (!reader.MoveNext())
            return [];
        string[] cells = new string[reader.Current.ColCount];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = reader.Current[i].Span.Trim().ToString();
        return cells;
    }

    /// <summary>The length of the mark that makes a line a comment, or 0. A spreadsheet's #N/A or #DIV/0! is a cell.</summary>
    public static int CommentMarkLength(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> text = line.TrimStart();
        bool comment = text is ['%', ..] or ['/', '/', ..] or ['`', '`', '`', ..]
            || (text is ['#', ..] && !FileCell.IsFailure(text));
        return comment ? line.Length - text.TrimStart("#%/`").Length : 0;
    }

    public override int Read(Span<char> buffer)
    {
        int written = 0;
        while (written < buffer.Length && (inLine || NextLine()))
        {
            int count = Math.Min(rest.Length, buffer.Length - written);
            rest.Span[..count].CopyTo(buffer[written..]);
            rest = rest[count..];
            written += count;
            if (written < buffer.Length)
            {
                buffer[written++] = '\n';
                inLine = false;
            }
        }

        return written;
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    protected override void Dispose(bool disposing)
    {
        lines.Dispose();
        base.Dispose(disposing);
    }

    private static SepReaderOptions Options(char separator) =>
        new(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true, Unescape = true, Trim = SepTrim.All };

    private static string SingleSpaced(string line)
    {
        line = line.Trim();
        return line.Contains('\t') || line.Contains("  ", StringComparison.Ordinal)
            ? string.Join(' ', line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            : line;
    }

    private bool NextLine()
    {
        if (!lines.MoveNext())
            return false;
        number++;
        string line = number < firstLine ? "" : lines.Current;
        int markLength = CommentMarkLength(line);
        if (markLength > 0)
        {
            comments.Enqueue((number, line[markLength..]));
            line = "";
        }

        // An open quote would swallow the rows that follow.
        if (line.AsSpan().Count('"') % 2 != 0)
            throw file.Error(number, $"a quote is not closed on its line. A cell cannot hold a line break.");
        rest = (separator == ' ' ? SingleSpaced(line) : line).AsMemory();
        inLine = true;
        return true;
    }
}
