using static System.FormattableString;

namespace Bursting.Data;

/// <summary>The one reader of users' tables. It streams: after the layout is found, each row is seen once.</summary>
internal sealed class TableReader : IDisposable
{
    public const string TooFewColumns = "expected two or more columns, between commas, semicolons, tabs or spaces.";

    private readonly FilePreview preview;
    private readonly RowFilter? filter;
    private long count;

    /// <param name="preview">The file, which the caller disposes, and how it is written.</param>
    /// <param name="layout">Its columns and first row.</param>
    public TableReader(FilePreview preview, TableLayout layout)
    {
        (this.preview, Layout) = (preview, layout);
        filter = preview.Format.Where is var (column, value) ? new RowFilter(Get(column), value) : null;
        Row = new RowReader(preview, layout.FirstLine);
    }

    public TableLayout Layout { get; }

    /// <summary>The current row.</summary>
    public RowReader Row { get; }

    public IReadOnlyList<FileColumn> Columns => Layout.Columns;

    public bool HasHeader => Layout.HeaderLine is not null;

    /// <summary>The column by which <see cref="TableFormat.Where"/> chooses rows, if it does.</summary>
    public FileColumn? FilterColumn => filter?.Column;

    /// <summary>Whether the current row is one that <see cref="TableFormat.Where"/> keeps.</summary>
    public bool IsChosen { get; private set; }

    /// <summary>The columns but for a first one that names the rows, as pandas and R write it.</summary>
    /// <param name="needed">How many the reader needs. A column that only lacks a heading stays if it is one of them.</param>
    public IReadOnlyList<FileColumn> DataColumns(int needed)
    {
        bool namesRows = Layout.RowNames ?? (Columns.Count > needed && !Columns[0].HasFractions);
        return [.. Columns.Skip(namesRows ? 1 : 0)];
    }

    /// <summary>Moves to the next chosen row.</summary>
    public bool Next()
    {
        while (NextOfAll())
        {
            if (IsChosen)
                return true;
        }
        return false;
    }

    /// <summary>Moves to the next row, chosen or not.</summary>
    public bool NextOfAll()
    {
        if (!NextOfAnyWidth())
            return false;
        RequireWidth(Columns.Count);
        return true;
    }

    /// <summary>The same for a caller who knows better how wide the row must be.</summary>
    public bool NextOfAnyWidth()
    {
        if (Row.Next())
        {
            count++;
            IsChosen = filter?.Keeps(Text(filter.Column)) ?? true;
            return true;
        }

        filter?.Finish(Row.File);
        if (Layout.StatedRows is { } stated && stated != count)
            throw Row.File.Error(Layout.FirstLine - 1, $"it announces {stated} rows, but {count} follow.");
        return false;
    }

    /// <summary>Refuses a current row with more cells or fewer. A comment may follow its last.</summary>
    public void RequireWidth(int width)
    {
        if (Row.Cells < width)
            throw WrongWidth(Row.Cells, width);
        if (Row.Width > width && RowText.CommentMarkLength(Row[width]) == 0)
            throw WrongWidth(Row.Width, width);
    }

    public ReadOnlySpan<char> Text(FileColumn column) => Row[column.Index];

    /// <summary>The cells of a text, such as a comment, that is written like a row.</summary>
    public string[] Split(string text) => RowText.Split(text, preview.Separator);

    public bool RepeatsHeading(FileColumn column) => column.Heading.Length > 0 && Text(column).SequenceEqual(column.Heading);

    /// <summary>The one column that goes by any of these names, or null.</summary>
    public FileColumn? Find(params string[] names)
    {
        FileColumn[] found = [.. Columns.Where(column => names.Any(column.IsCalled))];
        if (found.Length > 1)
            throw HeaderError($"both {found[0]} and {found[1]} could be '{names[0]}'. Choose one, or rename one.");
        return found.FirstOrDefault();
    }

    /// <summary>The column that a user asked for: by its heading, or by its number from 1.</summary>
    public FileColumn Get(string name)
    {
        if (Columns.Where(column => column.Heading == name).ToArray() is [FileColumn exact])
            return exact;
        return Find(name)
            ?? Columns.FirstOrDefault(column => name == Invariant($"{column.Index + 1}"))
            ?? throw HeaderError($"there is no column {FileCell.Quote(name)}, only {string.Join(", ", Columns)}.");
    }

    /// <summary>Refuses a table of a single column, which most often has a separator that is not known here.</summary>
    public void RequireTwoColumns(string otherwise = "")
    {
        if (Columns.Count < 2)
            throw preview.File.Error(Layout.FirstLine, $"{TooFewColumns}{otherwise}");
    }

    public InvalidDataException HeaderError(FormattableString cause) =>
        preview.File.Error(Layout.HeaderLine ?? Layout.FirstLine, cause);

    public void Dispose() => Row.Dispose();

    private InvalidDataException WrongWidth(int cells, int width)
    {
        string whose = HasHeader && width == Columns.Count ? Invariant($"the header on line {Layout.HeaderLine}") : "the table";
        string advice = cells > width && preview.Separator == ','
            ? "A decimal comma needs semicolons or tabs between cells, and a title or note starts with #."
            : "Write NA for a missing value, put a name with spaces in quotes, and start a title or note with #.";
        if (HasHeader && count == 1 && cells == width + 1)
            advice += " If the first column names the rows, set RowNames = true.";
        if (Row[0].StartsWith("Interval=") || Row[0].StartsWith("label:"))
            advice = "Another block begins here. Export one block to each file.";
        return Row.Error($"it has {cells} cell(s), but {whose} has {width}. {advice}");
    }
}
