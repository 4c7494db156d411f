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
internal sealed record Preview(
    TextFile File, TableFormat Format, char Separator, IReadOnlyList<PreviewRow> Rows, IReadOnlyList<PreviewRow> Comments)
{
    public const int MaxRows = 500;

    // Rarest first: a file with tabs may well have commas and spaces inside its cells, but not the other way round.
    private static readonly char[] Separators = ['\t', ';', ',', ' '];

    /// <summary>Whether each row is one number if its comma marks decimals, and two whole numbers if it does not.</summary>
    public bool CouldBeOneColumn => Format.Separator is null && Separator == ','
        && Rows.TakeLast(8).All(row => row.Cells.Length == 2 && Cell.IsNumber(row.Text.Trim()));

    public static Preview Of(TextFile file, TableFormat format)
    {
        List<(int Line, string Text)> rows = [];
        List<(int Line, string Text)> comments = [];
        char? stated = format.Separator;
        foreach (var (index, text) in file.Lines().Index().Skip(format.SkipLines))
        {
            if (RowText.CommentMarkLength(text) is > 0 and int mark)
                comments.Add((index + 1, text[mark..]));
            else if (rows.Count == 0 && ExcelSeparator(text) is char declared)
                stated ??= declared;
            else if (text.AsSpan().ContainsAnyExcept(" \t;,\""))
                rows.Add((index + 1, text));
            if (comments.Count > MaxRows)
                comments.RemoveAt(1);
            if (rows.Count == MaxRows)
                break;
        }

        if (rows.Count == 0)
            throw file.Error($"it has no rows of data.");
        string[] texts = [.. rows.Select(row => row.Text)];
        if (ForeignFormats.OfText(texts) is { } foreign)
            throw file.Error($"{foreign}");
        char separator = stated ?? LabChart.Separator(texts) ?? FindSeparator([.. texts.TakeLast(8)]);
        return new Preview(file, format, separator, Split(rows), Split(comments));

        PreviewRow[] Split(IEnumerable<(int Line, string Text)> lines) =>
            [.. lines.Select(line => new PreviewRow(line.Line, line.Text, RowText.Split(line.Text, separator)))];
    }

    /// <summary>Whether a line within the preview holds neither cells nor a comment.</summary>
    public bool IsEmpty(int line) => !Rows.Concat(Comments).Any(row => row.Line == line);

    /// <summary>Refuses <see cref="TableFormat.Where"/> for a kind of file whose rows are no records.</summary>
    public void RefuseChoiceOfRows(string kind)
    {
        if (Format.Where is not null)
            throw File.Error($"Where chooses rows by a column, and {kind} has no such column.");
    }

    private static char? ExcelSeparator(string line) =>
        line.Trim('"').ToUpperInvariant() is ['S', 'E', 'P', '=', char mark] && Separators.Contains(mark) ? mark : null;

    // Judged on the preview's last lines, which are the least likely to be titles.
    private static char FindSeparator(string[] lines)
    {
        bool Splits(char separator) =>
            2 * lines.TakeLast(3).Count(line => RowText.Split(line.Trim(), separator).Length > 1) > Math.Min(3, lines.Length - 1);

        int RowsOfNumbers(char separator) => lines.Select(line => RowText.Split(line, separator))
            .Count(cells => cells.Count(Cell.IsNumber) > 1 && cells.All(cell => Cell.IsNumber(cell) || Cell.IsMissing(cell)));

        char best = Separators.MaxBy(RowsOfNumbers), first = Separators.FirstOrDefault(Splits, ',');

        // Blanks may overrule a comma, as in "0,5 1,5", but not a tab: "1 500<tab>2" is not three numbers.
        return RowsOfNumbers(best) > 0 && (best != ' ' || first is ',' or ' ') ? best : first;
    }
}
