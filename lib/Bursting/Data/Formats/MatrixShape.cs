namespace Bursting.Data;

/// <summary>Where an adjacency matrix and its labels lie in a table.</summary>
/// <param name="Body">Its rows of weights, as far as the preview goes.</param>
/// <param name="Columns">The number of its columns of weights.</param>
/// <param name="HasRowLabels">Whether a cell comes before the weights in each row.</param>
internal sealed record MatrixShape(PreviewRow[] Body, int Columns, bool HasRowLabels)
{
    /// <summary>The labels above its columns; null if it has none that name nodes.</summary>
    public string[]? ColumnLabels { get; private init; }

    /// <summary>Whether a row's label, and not its place, says whose it is. The matrix then need not be square.</summary>
    public bool IsMatchedByLabel { get; private init; }

    /// <summary>The number of cells in a row.</summary>
    public int Width => Columns + (HasRowLabels ? 1 : 0);

    // The preview of a large matrix ends before its last row.
    private bool IsSquare => Body.Length == Columns || (Body.Length < Columns && Body.Length >= Preview.MaxRows / 2);

    /// <summary>The first way in which the table can be taken for a matrix; null if there is none.</summary>
    public static MatrixShape? Find(Preview preview)
    {
        // The weights begin in the first row that is as wide as the last, or in the next if that one holds labels.
        var rows = preview.Rows;
        int top = rows.TakeWhile(row => row.Cells.Length != rows[^1].Cells.Length || IsTitle(row)).Count();
        int width = rows.Skip(top).Select(row => row.Width).DefaultIfEmpty(0).Max();
        bool[] rowLabels = FrameLabels.Of(preview, EdgeTable.IsUsualName).RowNames is { } known ? [known] : [true, false];
        var shapes =
            from first in Enumerable.Range(top, Math.Min(2, rows.Count - top))
            from hasRowLabels in rowLabels
            let above = first > 0 && preview.Format.Header is not false ? rows[first - 1] : null
            let shape = new MatrixShape([.. rows.Skip(first)], width - (hasRowLabels ? 1 : 0), hasRowLabels)
            select shape.Fit(preview.File, above, mustBeLabels: first > top);
        return shapes.FirstOrDefault(shape => shape is not null);
    }

    /// <summary>The cells of a row without its label.</summary>
    public IEnumerable<string> Weights(PreviewRow row) => Enumerable.Range(Width - Columns, Columns).Select(i => row[i]);

    private static bool IsTitle(PreviewRow row) => row.Filled == 1 && row.Cells.Length > 2 && IsName(row[0]);

    private static bool IsName(string cell) => cell.Length > 0 && !Cell.IsNumber(cell);

    /// <summary>This shape with its labels, or null if the table does not have it.</summary>
    /// <param name="file">The file.</param>
    /// <param name="above">The row above the weights, if there is one.</param>
    /// <param name="mustBeLabels">Whether that row is too much like the others to be a title.</param>
    private MatrixShape? Fit(TextFile file, PreviewRow? above, bool mustBeLabels)
    {
        // Beside labels, one faulty cell does not hide a matrix: it is named when the matrix is read.
        int faults = Weights(Body[0]).Count(cell => !Cell.IsNumber(cell) && !Cell.IsMissing(cell));
        if (Columns < 2 || faults > (HasRowLabels && Columns > 3 ? 1 : 0))
            return null;

        string[] top = LabelsIn(above, file), side = HasRowLabels ? [.. Body.Select(row => file.Normalise(row[0]))] : [];
        if (side.Distinct().Count() < side.Length)
            return null;

        // Labels that are numbers show by their corner, which is empty, a word, or left out as by R.
        bool hasCorner = top is not [] && (above!.Width < Width || !Cell.IsNumber(above[0]));
        bool areNames = top is not [] && top.All(IsName), areAutomatic = top is not [] && FrameLabels.AreAutomatic(top);
        int shared = side.Count(top.Contains);
        if (hasCorner && (areNames ? 2 * shared > Math.Min(Columns, Body.Length) : shared == Body.Length && IsSquare))
            return this with { ColumnLabels = top, IsMatchedByLabel = true };

        bool sideFits = HasRowLabels ? side.All(IsName) || (hasCorner && Column.Counts(side)) : areNames || Body[0][0] != "";
        if (!IsSquare || !sideFits || (mustBeLabels && !areNames && !areAutomatic))
            return null;
        return this with { ColumnLabels = areNames && !areAutomatic ? top : null };
    }

    private string[] LabelsIn(PreviewRow? above, TextFile file)
    {
        if (above is null || above.Width < Columns || above.Width > Width)
            return [];
        return [.. above.Cells[(above.Width - Columns)..above.Width].Select(file.Normalise)];
    }
}
