using nietras.SeparatedValues;

namespace Bursting.Data;

/// <summary>The one reader of users' tables. It streams: after the layout is found, each row is seen once.</summary>
internal sealed class TableReader : IDisposable
{
    public const int MaxValues = 100_000_000;

    private readonly TableLayout layout;
    private readonly NumberReader numbers;
    private readonly SepReader rows;
    private int values;

    /// <param name="file">The file, which the caller disposes.</param>
    /// <param name="format">What the user has stated, if anything.</param>
    /// <param name="usualNames">Headings that mark a row as the header, such as "time".</param>
    public TableReader(TextFile file, TableFormat? format, string[] usualNames)
    {
        format ??= new TableFormat();
        format.Validate();
        File = file;
        layout = new TableLayout(file, format, usualNames);
        numbers = new NumberReader(file, format.DecimalMark, layout.Separator);
        if (Columns.Count < 2)
            throw file.Error(layout.FirstLine, $"expected two or more columns, between commas, semicolons, tabs or spaces.");
        rows = RowText.Parse(file, layout.Separator, layout.FirstLine);
    }

    public TextFile File { get; }

    public IReadOnlyList<Column> Columns => layout.Columns;

    public bool HasHeader => layout.HeaderLine is not null;

    /// <summary>The line of the current row, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>The columns but for a first one with no heading, where pandas and R write the row's number.</summary>
    public IEnumerable<Column> DataColumns =>
        Columns.Skip(HasHeader && Columns[0].Heading.Length == 0 && Columns.Count > 2 ? 1 : 0);

    /// <summary>Moves to the next row that is not empty.</summary>
    public bool Next()
    {
        while (rows.MoveNext())
        {
            Line++;
            SepReader.Row row = rows.Current;
            int width = row.ColCount;
            while (width > 0 && row[width - 1].Span.IsWhiteSpace())
                width--;
            if (width > Columns.Count || (width > 0 && row.ColCount < Columns.Count))
                throw WrongWidth(Math.Max(width, Math.Min(row.ColCount, Columns.Count)));
            if (width > 0)
                return true;
        }

        numbers.Finish();
        return false;
    }

    public ReadOnlySpan<char> Text(Column column) => rows.Current[column.Index].Span.Trim();

    public bool RepeatsHeading(Column column) => column.Heading.Length > 0 && Text(column).SequenceEqual(column.Heading);

    /// <summary>The current row's number in a column, or NaN if it is missing.</summary>
    public double Number(Column column) => ++values <= MaxValues
        ? numbers.Read(Text(column), Line, column)
        : throw File.Error(Line, $"the limit of {MaxValues:N0} numbers is passed. Read fewer channels, or split the file.");

    /// <summary>The one column that goes by any of these names, or null.</summary>
    public Column? Find(params string[] names) => Columns.Where(column => names.Any(column.IsCalled)).ToArray() switch
    {
        [] => null,
        [Column only] => only,
        var many => throw HeaderError($"both {many[0]} and {many[1]} could be '{names[0]}'. Choose one, or rename one."),
    };

    /// <summary>The column that a user asked for: by its heading, or by its number from 1.</summary>
    public Column Get(string name) =>
        (Columns.Where(column => column.Heading == name).ToArray() is [Column exact] ? exact : Find(name))
        ?? Columns.FirstOrDefault(column => name == FormattableString.Invariant($"{column.Index + 1}"))
        ?? throw HeaderError($"there is no column {Cell.Quote(name)}, only {string.Join(", ", Columns)}.");

    public InvalidDataException HeaderError(FormattableString cause) =>
        File.Error(layout.HeaderLine ?? layout.FirstLine, cause);

    public void Dispose() => rows.Dispose();

    private InvalidDataException WrongWidth(int cells)
    {
        string expected = FormattableString.Invariant(
            $"{(HasHeader ? $"the header on line {layout.HeaderLine}" : "the table")} has {Columns.Count}");
        string advice = cells > Columns.Count && layout.Separator == ','
            ? "A decimal comma needs semicolons or tabs between cells"
            : "Write NA for a missing value, put a name with spaces in quotes";
        return File.Error(Line, $"it has {cells} cell(s), but {expected}. {advice}, and start a title or note with #.");
    }
}
