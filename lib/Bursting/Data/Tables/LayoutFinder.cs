namespace Bursting.Data;

/// <summary>
/// Finds a table's columns and its first row of data. A row that might be data is never passed over as a title:
/// it is read, and if it is no data, the reader says so.
/// </summary>
internal sealed class LayoutFinder
{
    private const string HeaderAdvice = "Set Header = true or false, and SkipLines for any lines above the table.";

    private readonly FilePreview preview;
    private readonly DataFrameLabels labels;
    private readonly IReadOnlyList<PreviewRow> rows;
    private readonly string[] usualNames;
    private readonly PreviewRow typical;
    private readonly int[] numeric;

    /// <param name="preview">The top of the file.</param>
    /// <param name="usualNames">Headings that mark a row as the header, such as "time".</param>
    public LayoutFinder(FilePreview preview, string[] usualNames)
    {
        (this.preview, this.usualNames) = (preview, usualNames);
        labels = DataFrameLabels.Of(preview, IsUsualName);
        rows = labels.Rows;

        // The lower rows show what data looks like in this file.
        int numbersFrom = FirstIndex(row => row.Cells.Count(FileCell.IsNumber) >= 2);
        if (numbersFrom == rows.Count)
            numbersFrom = 0;
        PreviewRow[] last = [.. rows.Skip(Math.Max(numbersFrom, rows.Count / 2)).Reverse()];
        typical = last.GroupBy(row => row.Cells.Length).MaxBy(group => group.Count())!.MaxBy(row => row.Width)!;
        numeric = [.. Enumerable.Range(0, typical.Width).Where(column => IsMostlyNumbers(last.Select(row => row[column])))];
    }

    private char Separator => preview.Separator;

    public TableLayout Find()
    {
        if (HeaderIndex() is int header)
        {
            bool hasUnits = header + 1 < rows.Count && IsUnits(header + 1);
            if (hasUnits)
                return LayoutFrom(header + 2, Headings(rows[header]), units: rows[header + 1]);
            return LayoutFrom(header + 1, Headings(rows[header]));
        }

        if (preview.Format.Header is false)
            return LayoutFrom(0, names: null);
        int first = FindFirstData();
        return LayoutFrom(first, HeaderInComment(rows[first].Line));
    }

    private static bool IsMostlyNumbers(IEnumerable<string> cells)
    {
        var filled = cells.Where(cell => !FileCell.IsMissing(cell)).ToList();
        return filled.Count > 0 && 2 * filled.Count(FileCell.StartsLikeNumber) >= filled.Count;
    }

    // With no other cell to go by, a heading has a letter, and does not end in a measurement as "about -65.5" does.
    private static bool IsLoneHeading(string cell)
    {
        string last = cell.Split(' ')[^1];
        bool endsInValue = FileCell.IsNumber(last) && !last.All(char.IsAsciiDigit);
        return cell.Any(char.IsLetter) && !FileCell.IsMissing(cell) && !FileCell.StartsLikeNumber(cell) && !endsInValue;
    }

    /// <summary>The layout of a table whose data begins at an index among the rows.</summary>
    private TableLayout LayoutFrom(int first, PreviewRow? names, PreviewRow? units = null)
    {
        if (first >= rows.Count)
            throw preview.File.Error(rows[^1].Line, $"there are no rows of data below the header.");

        int width = names?.Width ?? rows.Where(IsAsLongAsData).Max(row => row.Width);
        var layout = new TableLayout(rows[first].Line, names?.Line, [.. Enumerable.Range(0, width).Select(ColumnAt)]);
        if (labels.RowNames is null && names?[0] != "")
            return layout;
        return layout with { RowNames = labels.RowNames };

        FileColumn ColumnAt(int i) =>
            FileColumn.Of(i, names?[i] ?? "", units?[i] ?? "") with { Sample = [.. rows.Skip(first).Select(row => row[i])] };
    }

    /// <summary>The index of the header among the rows; null if there is none.</summary>
    private int? HeaderIndex()
    {
        if (labels.Header is not null)
            return labels.Header;
        if (preview.Format.Header is bool stated)
            return stated ? 0 : null;
        return numeric.Length > 0 ? FindHeaderAboveNumbers() : FindHeaderAboveWords();
    }

    private int? FindHeaderAboveNumbers()
    {
        for (int i = FirstIndex(HoldsNumbers) - 1; i >= 0; i--)
        {
            if (CouldBeHeader(i) && !IsUnits(i))
                return i;
        }

        return null;
    }

    // With no number to go by, a header shows by its usual names, and data by names that come again.
    private int? FindHeaderAboveWords()
    {
        if (rows is [var only] && UsualNames(only) > 0)
            return 0;

        int header = FirstIndex(row => UsualNames(row) >= 2);
        int first = FirstIndex(row => row.Width == typical.Width);
        if (header <= first)
            return header;
        if (header < rows.Count && !Enumerable.Range(0, header).Any(ComesAgain))
            return header;
        if (ComesAgain(first))
            return null;
        throw preview.File.Error(rows[first].Line, $"this could be a header or data. {HeaderAdvice}");
    }

    private int FindFirstData() => Enumerable.Range(0, rows.Count).FirstOrDefault(CouldBeData);

    private bool CouldBeData(int index)
    {
        var row = rows[index];
        if (HoldsNumbers(row) || FileCell.IsNumber(row[0]) || ComesAgain(index))
            return true;
        return row.Filled >= 2 && IsAsLongAsData(row);
    }

    private bool IsAsLongAsData(PreviewRow row) => row.Cells.Length == typical.Cells.Length;

    private bool HoldsNumbers(PreviewRow row) =>
        numeric.Any(column => FileCell.IsNumber(row[column]))
        && numeric.All(column => FileCell.IsNumber(row[column]) || FileCell.IsMissing(row[column]))
        && (row.Filled > 1 || row.Cells.Length >= typical.Width);

    private bool CouldBeHeader(int index)
    {
        PreviewRow row = Headings(rows[index]);
        if (typical.Width == 1 && row.Width == 1)
            return IsLoneHeading(row[0]);
        if (row.Filled < 2 || ComesAgain(index))
            return false;
        if (UsualNames(row) > 0 && !row.Cells.Any(FileCell.IsNumber))
            return true;

        bool hasTablesWidth = row.Width == typical.Width;
        bool headsNumbersWithWords =
            numeric.Any(i => !FileCell.IsMissing(row[i])) && !numeric.Any(i => FileCell.StartsLikeNumber(row[i]));

        // Between blanks every title falls into cells, so there a header must also have the table's width.
        if (headsNumbersWithWords)
            return hasTablesWidth || Separator != ' ';

        // Channels may be headed by their numbers, as in "time, 1, 2".
        return hasTablesWidth && IsUsualName(row[0]) && row.Width > 2;
    }

    // Whether a row gives the units of the headings above it.
    private bool IsUnits(int index)
    {
        if (index == 0 || numeric.Length == 0)
            return false;
        var (row, above) = (rows[index], rows[index - 1]);
        if (!row.Cells.Any(FileColumn.IsUnit) || row.Cells.Any(FileCell.StartsLikeNumber) || ComesAgain(index))
            return false;

        bool isItselfTheHeader = UsualNames(row) > 0 && UsualNames(above) == 0;
        return !isItselfTheHeader && Headings(above).Width >= Math.Max(2, row.Width);
    }

    // Whether a word of this row is found again below, as the name of a neuron would be.
    private bool ComesAgain(int index)
    {
        var words = rows[index].Cells.Where((cell, i) => cell.Length > 0 && !numeric.Contains(i)).ToHashSet();
        return rows[index].Filled >= 2 && UsualNames(rows[index]) < 2
            && rows.Skip(index + 1).Any(row => row.Cells.Any(words.Contains));
    }

    // NumPy and gnuplot write the header as the last comment above the data.
    private PreviewRow? HeaderInComment(int firstLine)
    {
        var comment = preview.Comments.LastOrDefault(row => row.Line < firstLine && row.Filled > 0);
        if (comment is null)
            return null;

        var names = Headings(comment with { Cells = [.. comment.Cells.SkipWhile(cell => cell.Length == 0)] });
        bool isHeader = names.Width == typical.Width && UsualNames(names) > 0 && !names.Cells.Any(FileCell.IsNumber);
        return isHeader ? names : null;
    }

    // Between blanks, "time (ms)" has fallen into two cells.
    private PreviewRow Headings(PreviewRow row)
    {
        if (Separator != ' ' || row.Cells.All(FileColumn.IsUnit))
            return row;
        List<string> headings = [];
        foreach (string cell in row.Cells)
        {
            if (headings.Count > 0 && cell is ['(' or '[', ..])
                headings[^1] += " " + cell;
            else
                headings.Add(cell);
        }

        return row with { Cells = [.. headings] };
    }

    private int UsualNames(PreviewRow row) => row.Cells.Count(IsUsualName);

    private bool IsUsualName(string cell) => usualNames.Any(FileColumn.Of(0, cell).IsCalled);

    private int FirstIndex(Func<PreviewRow, bool> test) => rows.TakeWhile(row => !test(row)).Count();
}
