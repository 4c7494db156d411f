namespace Bursting.Data;

/// <summary>A row near the top of a file.</summary>
internal sealed record PreviewRow(int Line, string Text, string[] Cells)
{
    /// <summary>The number of cells, without empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>The top of a file, split into cells: enough to learn its layout from.</summary>
/// <param name="File">The file.</param>
/// <param name="Format">What the user has stated.</param>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Rows">The rows that are neither empty nor comments.</param>
/// <param name="Comments">The comment lines among them, without their marks. Of very many, some are left out.</param>
internal sealed record FilePreview(
    TextFile File, TableFormat Format, char Separator, IReadOnlyList<PreviewRow> Rows, IReadOnlyList<PreviewRow> Comments)
{
    public const int MaxRows = 500;

    // Rarest first: a file with tabs may well have commas and spaces inside its cells, but not the other way round.
    private static readonly char[] Separators = ['\t', ';', ',', ' '];

    /// <summary>Whether each row is one number if its comma marks decimals, and two whole numbers if it does not.</summary>
    public bool CouldBeOneColumn => Format.Separator is null && Separator == ','
        && Rows.TakeLast(8).All(row => row.Cells.Length == 2 && FileCell.IsNumber(row.Text.Trim()));

    public static FilePreview Of(TextFile file, TableFormat format)
    {
        var (rows, comments, declared) = ReadTop(file, format.SkipLines);
        if (rows.Count == 0)
            throw file.Error($"it has no rows of data.");
        string[] texts = [.. rows.Select(row => row.Text)];
        if (ForeignFormats.OfText(texts) is { } foreign)
            throw file.Error($"{foreign}");
        char separator = format.Separator ?? declared ?? LabChart.Separator(texts) ?? FindSeparator([.. texts.TakeLast(8)]);
        return new FilePreview(file, format, separator, Split(rows), Split(comments));

        PreviewRow[] Split(List<NumberedLine> lines) =>
            [.. lines.Select(line => new PreviewRow(line.Number, line.Text, RowText.Split(line.Text, separator)))];
    }

    /// <summary>Whether a line within the preview holds neither cells nor a comment.</summary>
    public bool IsEmpty(int line) => !Rows.Concat(Comments).Any(row => row.Line == line);

    /// <summary>Refuses <see cref="TableFormat.Where"/> for a kind of file whose rows are no records.</summary>
    public void RefuseChoiceOfRows(string kind)
    {
        if (Format.Where is not null)
            throw File.Error($"Where chooses rows by a column, and {kind} has no such column.");
    }

    /// <summary>The first rows, the comments among them, and the separator that Excel declares above them.</summary>
    private static (List<NumberedLine> Rows, List<NumberedLine> Comments, char? Declared) ReadTop(TextFile file, int skipLines)
    {
        List<NumberedLine> rows = [], comments = [];
        char? declared = null;
        foreach (var (index, text) in file.Lines().Index().Skip(skipLines))
        {
            int markLength = RowText.CommentMarkLength(text);
            if (markLength > 0)
                comments.Add(new(index + 1, text[markLength..]));
            else if (rows.Count == 0 && ExcelSeparator(text) is char separator)
                declared ??= separator;
            else if (text.AsSpan().ContainsAnyExcept(" \t;,\""))
                rows.Add(new(index + 1, text));

            // The first comment may be a banner, and the last a header.
            if (comments.Count > MaxRows)
                comments.RemoveAt(1);
            if (rows.Count == MaxRows)
                break;
        }

        return (rows, comments, declared);
    }

    private static char? ExcelSeparator(string line) =>
        line.Trim('"').ToUpperInvariant() is ['S', 'E', 'P', '=', char mark] && Separators.Contains(mark) ? mark : null;

    // Judged on the preview's last lines, which are the least likely to be titles.
    private static char FindSeparator(string[] lines)
    {
        char rarest = Separators.FirstOrDefault(separator => SplitsMost(lines, separator), ',');
        char best = Separators.MaxBy(separator => RowsOfNumbers(lines, separator));
        if (RowsOfNumbers(lines, best) == 0)
            return rarest;

        // Blanks may overrule a comma, as in "0,5 1,5", but not a tab: "1 500<tab>2" is not three numbers.
        return best == ' ' && rarest is ('\t' or ';') ? rarest : best;
    }

    private static bool SplitsMost(string[] lines, char separator)
    {
        int split = lines.TakeLast(3).Count(line => RowText.Split(line.Trim(), separator).Length > 1);
        return 2 * split > Math.Min(3, lines.Length - 1);
    }

    private static int RowsOfNumbers(string[] lines, char separator) =>
        lines.Count(line => AreNumbers(RowText.Split(line, separator)));

    private static bool AreNumbers(string[] cells) =>
        cells.Count(FileCell.IsNumber) > 1 && cells.All(cell => FileCell.IsNumber(cell) || FileCell.IsMissing(cell));

    private sealed record NumberedLine(int Number, string Text);
}
