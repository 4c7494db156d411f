namespace Bursting.Data;

/// <summary>
/// Finds a table's columns and its first row of data. A row that might be data is never passed over as a title:
/// it is read, and if it is no data, the reader says so.
/// </summary>
internal sealed class LayoutFinder
{
    private const string HeaderAdvice = "Set Header = true or false, and SkipLines for any lines above the table.";

    private readonly Preview preview;
    private readonly FrameLabels labels;
    private readonly IReadOnlyList<PreviewRow> rows;
    private readonly string[] usualNames;
    private readonly PreviewRow typical;
    private readonly int[] numeric;

    /// <param name="preview">The top of the file.</param>
    /// <param name="usualNames">Headings that mark a row as the header, such as "time".</param>
    public LayoutFinder(Preview preview, string[] usualNames)
    {
        (this.preview, this.usualNames) = (preview, usualNames);
        labels = FrameLabels.Of(preview, IsUsualName);
        rows = labels.Rows;

        // The lower rows show what data looks like in this file.
        int numbersFrom = FirstIndex(row => row.Cells.Count(Cell.IsNumber) >= 2) % rows.Count;
        PreviewRow[] last = [.. rows.Skip(Math.Max(numbersFrom, rows.Count / 2)).Reverse()];
        typical = last.GroupBy(row => row.Cells.Length).MaxBy(group => group.Count())!.MaxBy(row => row.Width)!;
        numeric = [.. Enumerable.Range(0, typical.Width).Where(column => IsMostlyNumbers(last.Select(row => row[column])))];
    }

    private char Separator => preview.Separator;

    public TableLayout Find()
    {
        bool? stated = preview.Format.Header;
        int header = labels.Header ?? stated switch { true => 0, false => -1, null => FindHeader() };
        PreviewRow? units = header >= 0 && header + 1 < rows.Count && IsUnits(header + 1) ? rows[header + 1] : null;
        int first = header + (units is null ? 1 : 2);
        if (header < 0 && stated is null)
            first = FindFirstData();
        if (first >= rows.Count)
            throw preview.File.Error(rows[^1].Line, $"there are no rows of data below the header.");

        PreviewRow? names = header >= 0 ? Headings(rows[header]) : null;
        if (header < 0 && stated is null)
            names = HeaderInComment(rows[first].Line);
        int width = names?.Width ?? rows.Where(row => row.Cells.Length == typical.Cells.Length).Max(row => row.Width);
        var columns = Enumerable.Range(0, width).Select(i =>
            Column.Of(i, names?[i] ?? "", units?[i] ?? "") with { Sample = [.. rows.Skip(first).Select(row => row[i])] });
        return new(rows[first].Line, names?.Line, [.. columns])
        {
            RowNames = labels.RowNames ?? (names?[0] == "" ? null : false),
        };
    }

    private static bool IsMostlyNumbers(IEnumerable<string> cells) =>
        cells.Where(cell => !Cell.IsMissing(cell)).ToList() is { Count: > 0 } filled
        && 2 * filled.Count(Cell.StartsLikeNumber) >= filled.Count;

    // With no other cell to go by, a heading has a letter, and does not end in a measurement as "about -65.5" does.
    private static bool IsLoneHeading(string cell)
    {
        string last = cell.Split(' ')[^1];
        bool endsInValue = Cell.IsNumber(last) && !last.All(char.IsAsciiDigit);
        return cell.Any(char.IsLetter) && !Cell.IsMissing(cell) && !Cell.StartsLikeNumber(cell) && !endsInValue;
    }

    // The index of the header among the rows, or -1.
    private int FindHeader()
    {
        if (numeric.Length == 0)
            return FindHeaderAboveWords();
        for (int i = FirstIndex(HoldsNumbers) - 1; i >= 0; i--)
        {
            if (CouldBeHeader(i) && !IsUnits(i))
                return i;
        }

        return -1;
    }

    // With no number to go by, a header shows by its usual names, and data by names that come again.
    private int FindHeaderAboveWords()
    {
        int header = FirstIndex(row => UsualNames(row) >= 2), first = FirstIndex(row => row.Width == typical.Width);
        if (rows is [var only] && UsualNames(only) > 0)
            return 0;
        if (header <= first || (header < rows.Count && !Enumerable.Range(0, header).Any(ComesAgain)))
            return header;
        if (ComesAgain(first))
            return -1;
        throw preview.File.Error(rows[first].Line, $"this could be a header or data. {HeaderAdvice}");
    }

    private int FindFirstData() => Enumerable.Range(0, rows.Count).FirstOrDefault(i =>
        HoldsNumbers(rows[i]) || Cell.IsNumber(rows[i][0]) || ComesAgain(i)
        || (rows[i].Filled >= 2 && rows[i].Cells.Length == typical.Cells.Length));

    private bool HoldsNumbers(PreviewRow row) =>
        numeric.Any(column => Cell.IsNumber(row[column]))
        && numeric.All(column => Cell.IsNumber(row[column]) || Cell.IsMissing(row[column]))
        && (row.Filled > 1 || row.Cells.Length >= typical.Width);

    private bool CouldBeHeader(int index)
    {
        PreviewRow row = Headings(rows[index]);
        if (typical.Width == 1 && row.Width == 1)
            return IsLoneHeading(row[0]);
        if (row.Filled < 2 || ComesAgain(index))
            return false;
        if (UsualNames(row) > 0 && !row.Cells.Any(Cell.IsNumber))
            return true;

        // Between blanks every title falls into cells, so there a header must also have the table's width.
        bool fits = row.Width == typical.Width;
        bool words = numeric.Any(i => !Cell.IsMissing(row[i])) && !numeric.Any(i => Cell.StartsLikeNumber(row[i]));
        return words ? fits || Separator != ' ' : fits && IsUsualName(row[0]) && row.Width > 2;
    }

    private bool IsUnits(int index) =>
        index > 0 && rows[index].Cells.Any(Column.IsUnit) && !rows[index].Cells.Any(Cell.StartsLikeNumber)
        && numeric.Length > 0 && !ComesAgain(index) && Headings(rows[index - 1]).Width >= Math.Max(2, rows[index].Width)
        && (UsualNames(rows[index]) == 0 || UsualNames(rows[index - 1]) > 0);

    // Whether a word of this row is found again below, as the name of a neuron would be.
    private bool ComesAgain(int index)
    {
        var words = rows[index].Cells.Where((cell, i) => cell.Length > 0 && !numeric.Contains(i)).ToHashSet();
        return rows[index].Filled >= 2 && UsualNames(rows[index]) < 2
            && rows.Skip(index + 1).Any(row => row.Cells.Any(words.Contains));
    }

    // NumPy and gnuplot write the header as the last comment above the data.
    private PreviewRow? HeaderInComment(int firstLine) =>
        preview.Comments.LastOrDefault(row => row.Line < firstLine && row.Filled > 0) is { } comment
        && Headings(comment with { Cells = [.. comment.Cells.SkipWhile(cell => cell.Length == 0)] }) is var row
        && row.Width == typical.Width && UsualNames(row) > 0 && !row.Cells.Any(Cell.IsNumber) ? row : null;

    // Between blanks, "time (ms)" has fallen into two cells.
    private PreviewRow Headings(PreviewRow row)
    {
        if (Separator != ' ' || row.Cells.All(Column.IsUnit))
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

    private bool IsUsualName(string cell) => usualNames.Any(Column.Of(0, cell).IsCalled);

    private int FirstIndex(Func<PreviewRow, bool> test) => rows.TakeWhile(row => !test(row)).Count();
}
