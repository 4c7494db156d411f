using static System.FormattableString;

namespace Bursting.Data;

/// <summary>The labels that R and pandas put around a data frame, and that look like data or like a title.</summary>
/// <param name="Rows">The preview's rows, with an empty heading added where R leaves out that of the row names.</param>
/// <param name="Header">The index of the header among them, if these labels show which it is.</param>
/// <param name="RowNames">Whether the first column names the rows; null if these labels do not tell.</param>
internal sealed record DataFrameLabels(IReadOnlyList<PreviewRow> Rows, int? Header, bool? RowNames)
{
    /// <summary>Fewer rows than this all have decimals by chance too often.</summary>
    private const int TellingRows = 10;

    /// <param name="preview">The top of the file.</param>
    /// <param name="isUsualName">Whether a cell is a heading that the reader knows, such as "time".</param>
    public static DataFrameLabels Of(FilePreview preview, Func<string, bool> isUsualName)
    {
        var (rows, format) = (preview.Rows, preview.Format);
        int width = rows.Skip(rows.Count / 2).Max(row => row.Width);
        int first = rows.TakeWhile(row => row.Width != width).Count();
        PreviewRow[] body = [.. rows.Skip(first)];

        if (format.Header is not false && first > 0 && IsShortHeader(preview, rows[first - 1], body, isUsualName))
        {
            var header = rows[first - 1] with { Cells = ["", .. rows[first - 1].Cells] };
            return new([.. rows.Take(first - 1), header, .. body], first - 1, RowNames: true);
        }

        int? numbered = format.Header is null && NumbersColumns(preview, body) ? first : null;
        if (format.RowNames is null && HasQuotedRowNumbers(body))
            return new(rows, numbered, RowNames: true);
        return new(rows, numbered, format.RowNames);
    }

    /// <summary>Whether these are the headings that a frame gets when nobody names its columns: V1, V2, … or 0, 1, …</summary>
    public static bool AreAutomatic(IEnumerable<string> headings) =>
        headings.Index().All(heading => heading.Item == Invariant($"V{heading.Index + 1}"))
        || headings.Index().All(heading => heading.Item == Invariant($"{heading.Index}"));

    // R's write.table gives the row names no heading, so its header is one cell short.
    private static bool IsShortHeader(FilePreview preview, PreviewRow row, PreviewRow[] body, Func<string, bool> isUsualName)
    {
        bool isQuoted = row.Text.TrimStart().StartsWith('"');
        if (row.Width != body[0].Width - 1 || row[0].Length == 0 || (!isQuoted && row.Cells.Any(FileCell.IsNumber)))
            return false;
        if (preview.Format.RowNames is { } stated)
            return stated;

        string[] headings = row.Cells[..row.Width], names = [.. body.Select(other => other[0])];
        bool unique = names.Distinct().Count() == names.Length;
        if (isQuoted && unique && HasQuotedNames(body) && body[0].Cells.Any(FileCell.IsNumber))
            return true;
        if (!FileColumn.Counts(names) || names[0] != "1")
            return false;
        if (AreAutomatic(headings) || headings.Any(isUsualName))
            return true;
        if (headings.Length < 2 || body.Length < 2)
            return false;
        throw preview.File.Error(
            row.Line, $"this could be a title, or a header above numbered rows. Set RowNames = true or false.");
    }

    // R quotes the names of rows, even if they are numbers, and never a number of the data.
    private static bool HasQuotedNames(PreviewRow[] rows) => rows.Length > 0 && rows.All(HasQuotedName);

    private static bool HasQuotedName(PreviewRow row)
    {
        bool IsQuotedLater(string cell) => row.Text.LastIndexOf($"\"{cell}\"", StringComparison.Ordinal) > 0;
        return row.Text.TrimStart().StartsWith('"') && !row.Cells.Skip(1).Where(FileCell.IsNumber).Any(IsQuotedLater);
    }

    private static bool HasQuotedRowNumbers(PreviewRow[] body)
    {
        bool hasHeader = body[0][0].Length == 0;
        PreviewRow[] data = hasHeader ? body[1..] : body;
        return HasQuotedNames(data) && data[0][0] == "1" && FileColumn.Counts(data.Select(row => row[0]));
    }

    // pandas heads unnamed columns 0, 1, 2, …, after an empty cell if it writes the index too.
    private static bool NumbersColumns(FilePreview preview, PreviewRow[] body)
    {
        string[] top = body[0].Cells[..body[0].Width];
        var below = body.Skip(1).SelectMany(row => row.Cells[..row.Width]).ToList();
        if (top is ["", "0", ..])
            return AreAutomatic(top[1..]) && body.Skip(1).All(row => row[0].Length > 0);
        if (top is not ["0", ..] || !AreAutomatic(top) || below is [] || !below.All(cell => cell.Contains('.')))
            return false;

        if (preview.Separator != ',')
            return false;

        // A program that writes a whole number as 2.0 has not written the first row as data.
        if (below.Any(cell => cell.EndsWith(".0", StringComparison.Ordinal)))
            return true;
        if (body.Length <= TellingRows)
            return false;
        throw preview.File.Error(body[0].Line, $"this could be data, or the numbers of the columns. Set Header = true or false.");
    }
}
