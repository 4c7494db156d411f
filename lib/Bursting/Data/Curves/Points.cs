namespace Bursting.Data;

/// <summary>Reads points, such as those digitised from a printed figure.</summary>
public static class Points
{
    private const string SeveralCurves = "Points.ReadCurves reads each by its name.";

    /// <summary>Reads a table of x and y, in the file's order and units. A missing coordinate is NaN.</summary>
    /// <param name="path">A text file of at most 1 GiB, with one curve.</param>
    /// <param name="x">The column of x, by heading or by number from 1. By default "x", or else the first of two.</param>
    /// <param name="y">The column of y, likewise. By default "y", or else the second of two.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static IReadOnlyList<(double X, double Y)> Read(
        string path, string? x = null, string? y = null, TableFormat? format = null)
    {
        format ??= new();
        using var file = new TextFile(path, format);
        var preview = FilePreview.Of(file, format);
        using var table = Open(preview);
        bool namesBoth = x is not null && y is not null;
        if (!namesBoth && CurveColumns.Pairs(table).Count > 1)
            throw table.HeaderError($"it holds several curves side by side. {SeveralCurves}");

        var (across, up) = FindColumns(table, x, y);
        FileColumn? label = namesBoth ? null : CurveColumns.Label(table);
        CurveBlocks blocks = new(table);
        List<(double X, double Y)> points = [];
        string? firstCurve = null;
        while (blocks.Next())
        {
            if (blocks.Later is not [])
                throw table.Row.Error($"another curve begins here. {SeveralCurves}");
            string curve = label is null ? "" : table.Text(label).ToString();
            firstCurve ??= curve;
            if (curve != firstCurve)
                throw table.Row.Error($"another curve begins in {label}. {SeveralCurves} To join them, name x: and y:.");

            // Beside a longer curve, a shorter one ends in empty cells.
            if (!table.Text(across).IsEmpty || !table.Text(up).IsEmpty)
                points.Add((table.Row.Number(across), table.Row.Number(up)));
        }
        return points;
    }

    /// <summary>
    /// Reads every curve of a file, by name and in the file's order and units. They may stand side by side as pairs of columns
    /// (WebPlotDigitizer), share one column of x, follow one another under headers of their own (Engauge, gnuplot), or be told
    /// apart by a column of names. Curves without names are numbered from 1.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static IReadOnlyDictionary<string, IReadOnlyList<(double X, double Y)>> ReadCurves(
        string path, TableFormat? format = null)
    {
        format ??= new();
        using var file = new TextFile(path, format);
        var preview = FilePreview.Of(file, format);
        using var table = Open(preview);
        return new CurveCollector(table, preview).ReadAll();
    }

    private static TableReader Open(FilePreview preview)
    {
        NetworkFile.RefuseIn(preview);
        var layout = TableLayout.Of(CurveBlocks.FirstOf(preview), ["x", "y"]);
        if (layout.Columns.Count < 2)
            throw preview.File.Error(layout.FirstLine, $"{TableReader.TooFewColumns}");
        return new(preview, layout);
    }

    private static (FileColumn X, FileColumn Y) FindColumns(TableReader table, string? x, string? y)
    {
        FileColumn? across = x is null ? null : table.Get(x);
        FileColumn? up = y is null ? null : table.Get(y);
        if (across is null && up is null && table.Find("x") is { } namedX && table.Find("y") is { } namedY)
            return (namedX, namedY);

        Queue<FileColumn> rest = new(CurveColumns.Numeric(table).Where(column => column != across && column != up));
        int wanted = new[] { across, up }.Count(column => column is null);
        if (wanted > 0 && rest.Count != wanted)
        {
            string columns = string.Join(", ", table.Columns);
            throw table.HeaderError($"expected two columns of numbers. Name x and y among {columns}, or call Points.ReadCurves.");
        }
        return (across ?? rest.Dequeue(), up ?? rest.Dequeue());
    }
}
