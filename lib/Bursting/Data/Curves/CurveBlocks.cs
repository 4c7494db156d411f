namespace Bursting.Data;

/// <summary>
/// Curves that follow one another in a file, as Engauge and gnuplot have them. The next begins with its own header, which may be
/// a comment, or after two empty rows.
/// </summary>
internal sealed class CurveBlocks(TableReader table)
{
    private int width = table.Columns.Count;
    private bool afterData;

    /// <summary>The headings of each block after the first, as far as the file has been read. A block may have none.</summary>
    public List<string[]> Later { get; } = [];

    /// <summary>The top of the file as far as its first block goes, since the next may have other columns.</summary>
    public static FilePreview FirstOf(FilePreview preview)
    {
        var data = preview.Rows.SkipWhile(row => row.Cells.Count(FileCell.IsNumber) < 2);
        var next = data.FirstOrDefault(row => row.Filled > 1 && row.Cells.All(IsHeading));
        return next is null ? preview : preview with { Rows = [.. preview.Rows.Where(row => row.Line < next.Line)] };
    }

    /// <summary>Moves to the next chosen row of data, in whichever block.</summary>
    public bool Next()
    {
        while (table.NextOfAnyWidth())
        {
            var row = table.Row;
            bool isHeader = row.Width > 1 && IsHeading(row[0].ToString()) && row.ToArray().All(IsHeading);
            if (isHeader)
            {
                Begin(row.ToArray(), row.Width);
                afterData = false;
                continue;
            }

            if (afterData)
                BeginIfMarked(row);
            afterData = true;
            table.RequireWidth(width);
            if (table.IsChosen)
                return true;
        }
        return false;
    }

    private void BeginIfMarked(RowReader row)
    {
        string[] comment = row.CommentAbove is { } text ? [.. table.Split(text).Where(cell => cell.Length > 0)] : [];
        if (comment.Length > 1 && table.Columns.Any(column => column.IsCalled(comment[0])))
            Begin(comment, comment.Length);
        else if (comment is not [] && row.EmptyRowsAbove > 0)
            Begin(width == 2 ? ["", row.CommentAbove!.Trim()] : [], width);
        else if (row.EmptyRowsAbove > 1)
            Begin([], width);
    }

    private void Begin(string[] headings, int columns)
    {
        Later.Add(headings);
        width = columns;
    }

    private static bool IsHeading(string cell) => !FileCell.IsMissing(cell) && !FileCell.StartsLikeNumber(cell);
}
