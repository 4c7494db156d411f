namespace Bursting.Data;

/// <summary>Tells an adjacency matrix from a list of edges. A small square of numbers has the shape of both.</summary>
internal static class MatrixOrEdges
{
    /// <summary>The shape of the file's matrix; null if it lists edges.</summary>
    /// <exception cref="InvalidDataException">It could be either.</exception>
    public static MatrixShape? Decide(NetworkFile network)
    {
        if (network.Layout is NetworkLayout.EdgePerRow || (network.Layout is null && network.Weight is not (null or "")))
            return null;

        var shape = MatrixShape.Find(network.Preview);
        if (network.Layout is not null)
            return shape ?? throw network.File.Error($"it is no adjacency matrix, which has a row and a column for each node.");
        if (shape is null || EdgeTable.IsHeadedSo([.. (shape.ColumnLabels ?? []).Select(label => Column.Of(0, label))]))
            return null;

        bool namesBothWays = shape.IsMatchedByLabel && !shape.ColumnLabels!.Any(Cell.IsNumber);
        return namesBothWays || IsMatrix(network, shape) ? shape : null;
    }

    private static bool IsMatrix(NetworkFile network, MatrixShape shape)
    {
        string[][] cells = [.. shape.Body.Select(row => shape.Weights(row).ToArray())];
        double[][] values = [.. cells.Select(row => row.Select(ValueOf).ToArray())];
        var places = Enumerable.Range(0, values.Length).ToList();

        bool isSymmetric = values.Length > 2 && places.TrueForAll(i => places.TrueForAll(j => values[i][j] == values[j][i]));
        bool isUsualMatrix = isSymmetric || places.TrueForAll(i => values[i][i] == 0);
        bool couldBeEdges = values.All(row => double.IsInteger(row[0]) && double.IsInteger(row[1]))
            && cells.DistinctBy(row => (row[0], row[1])).Count() == cells.Length;
        bool hasLoopOrZeroWeight = cells.Any(row => row[0] == row[1]) || values.Any(row => row is [_, _, 0, ..]);

        // A list with over three columns is not read without options, so there the matrix has the benefit of the doubt.
        bool isWide = shape.Columns > 3;
        if (isWide ? isUsualMatrix || hasLoopOrZeroWeight || !couldBeEdges : isUsualMatrix && !couldBeEdges)
            return true;
        if (!isWide && !isUsualMatrix && !hasLoopOrZeroWeight)
            return false;

        // Both readings of this one are a pair of cells that act on each other.
        if (values is [[0, 1], [1, 0]])
            return !network.Directed;

        const string Advice = "Set NetworkLayout to EdgePerRow, RowsAreSources or RowsAreTargets.";
        throw network.File.Error(shape.Body[0].Line, $"this could be a list of edges or an adjacency matrix. {Advice}");
    }

    private static double ValueOf(string cell) => Cell.TryParse(cell, out double value) || cell == "" ? value : double.NaN;
}
