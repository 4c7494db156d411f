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
    private bool IsSquare => Body.Length == Columns || (Body.Length < Columns && Body.Length >= FilePreview.MaxRows / 2);

    /// <summary>The first way in which the table can be taken for a matrix; null if there is none.</summary>
    public static MatrixShape? Find(FilePreview preview)
    {
        // The weights begin in the first row that is as wide as the last, or in the next if that one holds labels.
        var rows = preview.Rows;
        int top = rows.TakeWhile(row => row.Cells.Length != rows[^1].Cells.Length || IsTitle(row)).Count();
        int width = rows.Skip(top).Select(row => row.Width).DefaultIfEmpty(0).Max();
        bool? knownRowNames = DataFrameLabels.Of(preview, EdgeTable.IsUsualName).RowNames;
        bool[] rowLabelsToTry = knownRowNames is { } known ? [known] : [true, false];
        for (int first = top; first < Math.Min(top + 2, rows.Count); first++)
        {
            var above = first > 0 && preview.Format.Header is not false ? rows[first - 1] : null;
            foreach (bool hasRowLabels in rowLabelsToTry)
            {
                var guess = new MatrixShape([.. rows.Skip(first)], hasRowLabels ? width - 1 : width, hasRowLabels);
                if (guess.Fit(preview.File, above, mustBeLabels: first > top) is { } shape)
                    return shape;
            }
        }

        return null;
    }

    /// <summary>The cells of a row without its label.</summary>
    public IEnumerable<string> Weights(PreviewRow row) => Enumerable.Range(Width - Columns, Columns).Select(i => row[i]);

    private static bool IsTitle(PreviewRow row) => row.Filled == 1 && row.Cells.Length > 2 && IsName(row[0]);

    private static bool IsName(string cell) => cell.Length > 0 && !FileCell.IsNumber(cell);

    /// <summary>This shape with its labels, or null if the table does not have it.</summary>
    /// <param name="file">The file.</param>
    /// <param name="above">The row above the weights, if there is one.</param>
    /// <param name="mustBeLabels">Whether that row is too much like the others to be a title.</param>
    private MatrixShape? Fit(TextFile file, PreviewRow? above, bool mustBeLabels)
    {
        if (Columns < 2 || !BeginsWithWeights())
            return null;

        var top = LabelsIn(above, file);
        string[] side = HasRowLabels ? [.. Body.Select(row => file.Normalise(row[0]))] : [];
        if (side.Distinct().Count() < side.Length)
            return null;
        if (LabelsMatch(top, side))
            return this with { ColumnLabels = top.Labels, IsMatchedByLabel = true };

        if (!IsSquare || !FitsFirstColumn(top, side))
            return null;
        if (top.AreAutomatic)
            return this;
        if (top.AreNames)
            return this with { ColumnLabels = top.Labels };
        return mustBeLabels ? null : this;
    }

    // Beside labels, one faulty cell does not hide a matrix: it is named when the matrix is read.
    private bool BeginsWithWeights()
    {
        int faults = Weights(Body[0]).Count(cell => !FileCell.IsNumber(cell) && !FileCell.IsMissing(cell));
        int forgiven = HasRowLabels && Columns > 3 ? 1 : 0;
        return faults <= forgiven;
    }

    // Most names must stand both above and beside the weights. Of numbers, which agree by chance, all must.
    private bool LabelsMatch(TopLabels top, string[] side)
    {
        if (!top.HasCorner)
            return false;
        int shared = side.Count(top.Labels.Contains);
        if (top.AreNames)
            return 2 * shared > Math.Min(Columns, Body.Length);
        return shared == Body.Length && IsSquare;
    }

    // Labels there are names, or count the rows. Weights there do not begin with the empty corner of a row of labels.
    private bool FitsFirstColumn(TopLabels top, string[] side)
    {
        if (HasRowLabels)
            return side.All(IsName) || (top.HasCorner && FileColumn.Counts(side));
        return top.AreNames || Body[0][0] != "";
    }

    private TopLabels LabelsIn(PreviewRow? above, TextFile file)
    {
        if (above is null || above.Width < Columns || above.Width > Width)
            return new([], HasCorner: false);

        string[] labels = [.. above.Cells[(above.Width - Columns)..above.Width].Select(file.Normalise)];
        return new(labels, HasCorner: above.Width < Width || !FileCell.IsNumber(above[0]));
    }

    /// <summary>The cells above the columns of weights.</summary>
    /// <param name="Labels">One for each column; none if no row above has that width.</param>
    /// <param name="HasCorner">
    /// Whether the row's first cell is empty, a word, or left out as by R. Labels that are numbers show by that.
    /// </param>
    private sealed record TopLabels(string[] Labels, bool HasCorner)
    {
        public bool AreNames => Labels is not [] && Labels.All(IsName);

        public bool AreAutomatic => Labels is not [] && DataFrameLabels.AreAutomatic(Labels);
    }
}
