namespace Bursting.Data;

/// <summary>Reads points, such as those digitised from a printed figure.</summary>
public static class Points
{
    /// <summary>Reads a table of x and y, in the file's order and units. A missing coordinate is NaN.</summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="x">The column of x, by heading or by number from 1. By default "x", or else the first of two.</param>
    /// <param name="y">The column of y, likewise. By default "y", or else the second of two.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static IReadOnlyList<(double X, double Y)> Read(
        string path, string? x = null, string? y = null, TableFormat? format = null)
    {
        using var file = new TextFile(path);
        using var table = new TableReader(file, format, ["x", "y"]);
        Column? across = x is null ? null : table.Get(x), up = y is null ? null : table.Get(y);
        if (across is null && up is null && table.Find("x") is { } namedX && table.Find("y") is { } namedY)
            (across, up) = (namedX, namedY);
        Queue<Column> rest = new(table.DataColumns.Where(column => !column.IsText && column != across && column != up));
        if ((across is null || up is null) && rest.Count != (across is null && up is null ? 2 : 1))
            throw table.HeaderError($"expected two columns of numbers. Name x and y among {string.Join(", ", table.Columns)}.");
        across ??= rest.Dequeue();
        up ??= rest.Dequeue();

        List<(double X, double Y)> points = [];
        while (table.Next())
            points.Add((table.Number(across), table.Number(up)));
        return points;
    }
}
