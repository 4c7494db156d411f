namespace Bursting.Data;

/// <summary>
/// Finds a table's columns and its first row of data. A row that might be data is never passed over as a title:
/// it is read, and if it is no data, the reader says so.
/// </summary>
internal sealed class TableLayout
{
    private const string HeaderAdvice = "Set Header = true or false, and SkipLines for any lines above the table.";

    private readonly TextFile _file;
    private readonly Preview _preview;
    private readonly IReadOnlyList<PreviewRow> _rows;
    private readonly string[] _usualNames;
    private readonly PreviewRow _typical;
    private readonly int[] _numeric;

    /// <param name="file">The file.</param>
    /// <param name="format">What the user has stated.</param>
    /// <param name="usualNames">Headings that mark a row as the header, such as "time".</param>
    public TableLayout(TextFile file, TableFormat format, string[] usualNames)
    {
        (_file, _usualNames, _preview) = (file, usualNames, Preview.Of(file, format));
        _rows = _preview.Rows;

        // The lower rows show what data looks like in this file.
        int numbersFrom = FirstIndex(row => row.Cells.Count(Cell.IsNumber) >= 2) % _rows.Count;
        PreviewRow[] last = [.. _rows.Skip(Math.Max(numbersFrom, _rows.Count / 2)).Reverse()];
        _typical = last.GroupBy(row => row.Cells.Length).MaxBy(group => group.Count())!.MaxBy(row => row.Width)!;
        _numeric = [.. Enumerable.Range(0, _typical.Width).Where(column => IsMostlyNumbers(last.Select(row => row[column])))];

        int header = format.Header switch { true => 0, false => -1, null => FindHeader() };
        PreviewRow? units = header >= 0 && header + 1 < _rows.Count && IsUnits(header + 1) ? _rows[header + 1] : null;
        int first = header >= 0 ? header + (units is null ? 1 : 2) : format.Header is false ? 0 : FindFirstData();
        if (first >= _rows.Count)
            throw file.Error(_rows[^1].Line, $"there are no rows of data below the header.");

        FirstLine = _rows[first].Line;
        PreviewRow[] data = [.. _rows.Skip(first)];
        PreviewRow? names = header >= 0 ? Headings(_rows[header]) : format.Header is null ? HeaderInComment() : null;
        HeaderLine = names?.Line;
        int width = names?.Width ?? _rows.Where(row => row.Cells.Length == _typical.Cells.Length).Max(row => row.Width);
        Columns = [.. Enumerable.Range(0, width).Select(i => Column.Of(i, names?[i] ?? "", units?[i] ?? "") with
        {
            IsText = data.Any(row => !Cell.IsMissing(row[i])) && data.All(row => IsWord(row[i])),
            IsNumeric = 2 * data.Count(row => Cell.IsNumber(row[i])) > data.Length,
        })];
    }

    public char Separator => _preview.Separator;

    public int FirstLine { get; }

    public int? HeaderLine { get; }

    public IReadOnlyList<Column> Columns { get; }

    private static bool IsMostlyNumbers(IEnumerable<string> cells) =>
        cells.Where(cell => !Cell.IsMissing(cell)).ToList() is { Count: > 0 } filled
        && 2 * filled.Count(Cell.StartsLikeNumber) >= filled.Count;

    private static bool IsWord(string cell) => Cell.IsMissing(cell) || (char.IsLetter(cell[0]) && !Cell.IsFailure(cell));

    // The index of the header among the rows, or -1.
    private int FindHeader()
    {
        if (_numeric.Length == 0)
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
        int header = FirstIndex(row => UsualNames(row) >= 2), first = FirstIndex(row => row.Width == _typical.Width);
        if (_rows is [var only] && UsualNames(only) > 0)
            return 0;
        if (header <= first || (header < _rows.Count && !Enumerable.Range(0, header).Any(ComesAgain)))
            return header;
        return ComesAgain(first) ? -1 : throw _file.Error(_rows[first].Line, $"this could be a header or data. {HeaderAdvice}");
    }

    private int FindFirstData() => Enumerable.Range(0, _rows.Count).FirstOrDefault(i =>
        HoldsNumbers(_rows[i]) || Cell.IsNumber(_rows[i][0]) || ComesAgain(i)
        || (_rows[i].Filled >= 2 && _rows[i].Cells.Length == _typical.Cells.Length));

    private bool HoldsNumbers(PreviewRow row) =>
        _numeric.Any(column => Cell.IsNumber(row[column]))
        && _numeric.All(column => Cell.IsNumber(row[column]) || Cell.IsMissing(row[column]))
        && (row.Filled > 1 || row.Cells.Length >= _typical.Width);

    private bool CouldBeHeader(int index)
    {
        PreviewRow row = Headings(_rows[index]);
        if (row.Filled < 2 || ComesAgain(index))
            return false;
        if (UsualNames(row) > 0 && !row.Cells.Any(Cell.IsNumber))
            return true;

        // Between blanks every title falls into cells, so there a header must also have the table's width.
        bool fits = row.Width == _typical.Width;
        bool words = _numeric.Any(i => !Cell.IsMissing(row[i])) && !_numeric.Any(i => Cell.StartsLikeNumber(row[i]));
        return words ? fits || Separator != ' ' : fits && IsUsualName(row[0]) && row.Width > 2;
    }

    private bool IsUnits(int index) =>
        index > 0 && _rows[index].Cells.Any(Column.IsUnit) && !_rows[index].Cells.Any(Cell.StartsLikeNumber)
        && _numeric.Length > 0 && !ComesAgain(index) && Headings(_rows[index - 1]).Width >= Math.Max(2, _rows[index].Width)
        && (UsualNames(_rows[index]) == 0 || UsualNames(_rows[index - 1]) > 0);

    // Whether a word of this row is found again below, as the name of a neuron would be.
    private bool ComesAgain(int index)
    {
        var words = _rows[index].Cells.Where((cell, i) => cell.Length > 0 && !_numeric.Contains(i)).ToHashSet();
        return _rows[index].Filled >= 2 && UsualNames(_rows[index]) < 2
            && _rows.Skip(index + 1).Any(row => row.Cells.Any(words.Contains));
    }

    // NumPy and gnuplot write the header as the last comment above the data.
    private PreviewRow? HeaderInComment() =>
        _preview.Comments.LastOrDefault(row => row.Line < FirstLine && row.Filled > 0) is { } comment
        && Headings(comment with { Cells = [.. comment.Cells.SkipWhile(cell => cell.Length == 0)] }) is var row
        && row.Width == _typical.Width && UsualNames(row) > 0 && !row.Cells.Any(Cell.IsNumber) ? row : null;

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

    private bool IsUsualName(string cell) => _usualNames.Any(Column.Of(0, cell).IsCalled);

    private int FirstIndex(Func<PreviewRow, bool> test) => _rows.TakeWhile(row => !test(row)).Count();
}
