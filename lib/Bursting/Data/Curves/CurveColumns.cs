namespace Bursting.Data;

/// <summary>A curve's name, and the columns that its points are read from.</summary>
internal sealed record CurveSource(string Name, FileColumn X, FileColumn Y);

/// <summary>Curves that share a table: as pairs of columns, as columns over one x, or as rows with the curve's name.</summary>
internal static class CurveColumns
{
    private static readonly string[] LabelNames = ["curve", "series", "dataset", "set", "group", "condition", "name", "label"];

    /// <summary>WebPlotDigitizer's pairs of columns headed X and Y; none if the table is not made of such.</summary>
    public static IReadOnlyList<(FileColumn X, FileColumn Y)> Pairs(TableReader table)
    {
        var pairs = table.Columns.Chunk(2).ToList();
        return pairs.TrueForAll(pair => pair is [var x, var y] && x.IsCalled("x") && y.IsCalled("y"))
            ? [.. pairs.Select(pair => (pair[0], pair[1]))]
            : [];
    }

    /// <summary>The column that names each row's curve. One whose words never come again names points instead.</summary>
    public static FileColumn? Label(TableReader table) =>
        table.Columns.Count > 2 ? table.DataColumns(needed: 2).FirstOrDefault(NamesCurves) : null;

    /// <summary>The columns that could be coordinates.</summary>
    public static IEnumerable<FileColumn> Numeric(TableReader table)
    {
        FileColumn?[] others = [Label(table), table.FilterColumn];
        return table.DataColumns(needed: 2).Where(column => !column.IsText && !others.Contains(column));
    }

    /// <summary>The curves of the file's first block. Where a column names them, there is one, which stands for all.</summary>
    public static List<CurveSource> FirstCurves(TableReader table, FilePreview preview)
    {
        if (Pairs(table) is [_, ..] pairs)
        {
            var above = preview.Rows.LastOrDefault(row => row.Line < table.Layout.HeaderLine);
            return [.. pairs.Select(pair => new CurveSource(above?[pair.X.Index] ?? "", pair.X, pair.Y))];
        }

        var columns = Numeric(table).ToList();
        FileColumn? x = table.Find("x") ?? columns.FirstOrDefault();
        columns.RemoveAll(column => column == x);
        bool eachIsACurve = table.HasHeader && Label(table) is null && table.Find("y") is null;
        if (x is null || columns is [] || (columns.Count > 1 && !eachIsACurve))
        {
            const string Advice = "Head the columns x and each curve's name, or read two of them with Points.Read.";
            throw table.HeaderError($"it does not show which columns form a curve. {Advice}");
        }

        // gnuplot's blocks are named by a comment above each.
        string title = preview.Comments.LastOrDefault(row => row.Line == table.Layout.FirstLine - 1)?.Text ?? "";
        return [.. columns.Select(y => new CurveSource(table.HasHeader ? y.Heading : title.Trim(), x, y))];
    }

    private static bool NamesCurves(FileColumn column)
    {
        if (!column.RepeatsValues)
            return false;
        if (LabelNames.Any(column.IsCalled))
            return column.IsText || column.HoldsLabels;
        return column.IsText && column.Heading.Length == 0;
    }
}
