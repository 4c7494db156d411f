using nietras.SeparatedValues;

namespace Bursting.Data;

/// <summary>Streams the rows of a file, of any widths. Every reader gets its cells and numbers here.</summary>
internal sealed class RowReader : IDisposable
{
    public const int MaxValues = 100_000_000;

    private readonly RowText text;
    private readonly SepReader rows;
    private readonly NumberReader numbers;
    private readonly int firstLine;
    private int values;

    /// <param name="preview">The file, which the caller disposes, and how it is written.</param>
    /// <param name="firstLine">The line to begin with, from 1.</param>
    public RowReader(FilePreview preview, int firstLine)
    {
        (File, this.firstLine) = (preview.File, firstLine);
        numbers = new NumberReader(File, preview.Format.DecimalMark, preview.Separator);
        text = new RowText(File, preview.Separator, firstLine);
        rows = text.Parse();
    }

    public TextFile File { get; }

    /// <summary>The line of the current row, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>The number of its cells, without empty ones at the end.</summary>
    public int Width { get; private set; }

    /// <summary>The number of its cells, with those.</summary>
    public int Cells => rows.Current.ColCount;

    /// <summary>How many empty rows lie between it and the row before.</summary>
    public int EmptyRowsAbove { get; private set; }

    /// <summary>The last comment between it and the row before, without its mark; null if there is none.</summary>
    public string? CommentAbove { get; private set; }

    /// <summary>A cell of the current row; empty beyond its end.</summary>
    public ReadOnlySpan<char> this[int column] => column < Cells ? rows.Current[column].Span.Trim() : [];

    public string[] ToArray() => [.. Enumerable.Range(0, Width).Select(column => this[column].ToString())];

    /// <summary>Moves to the next row that is not empty.</summary>
    public bool Next()
    {
        (EmptyRowsAbove, CommentAbove) = (0, null);
        while (rows.MoveNext())
        {
            Line++;
            Width = Cells;
            while (Width > 0 && this[Width - 1].IsEmpty)
                Width--;
            if (Width > 0)
                return true;

            if (text.TakeComment(Line) is { } comment)
                CommentAbove = comment;
            else if (Line >= firstLine)
                EmptyRowsAbove++;
        }

        numbers.Finish();
        return false;
    }

    /// <summary>The current row's number in a column, or NaN if it is missing.</summary>
    public double Number(FileColumn column)
    {
        values++;
        if (values > MaxValues)
            throw Error($"the limit of {MaxValues:N0} numbers is passed. Read fewer channels, or split the file.");
        return numbers.Read(this[column.Index], Line, column);
    }

    /// <summary>A number that cannot be done without.</summary>
    /// <param name="column">Where it stands.</param>
    /// <param name="what">What it is, such as "time".</param>
    public double Required(FileColumn column, string what)
    {
        var cell = this[column.Index];
        if (FileCell.TryParse(cell, out _))
            return Number(column);
        if (FileCell.IsMissing(cell))
            throw Error($"the {what} in {column} is missing.");

        string advice = NumberReader.Spelling(cell) ?? $"Give the {what}, or start a line that is no data with #.";
        throw Error($"{FileCell.Quote(cell)} in {column} is not a finite number. {advice}");
    }

    /// <summary>A whole number within limits, such as a count or the number of a node.</summary>
    public int Whole(int column, string what, int least, int most)
    {
        if (FileCell.TryParse(this[column], out double value) && double.IsInteger(value) && value >= least && value <= most)
            return (int)value;
        throw Error($"the {what} must be a whole number from {least} to {most}, but is {FileCell.Quote(this[column])}.");
    }

    public InvalidDataException Error(FormattableString cause) => File.Error(Line, cause);

    public void Dispose()
    {
        rows.Dispose();
        text.Dispose();
    }
}
