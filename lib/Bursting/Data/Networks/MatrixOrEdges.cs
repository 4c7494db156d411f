namespace Bursting.Data;

/// <summary>Tells an adjacency matrix from a list of edges. A small square of numbers has the shape of both.</summary>
internal static class MatrixOrEdges
{
    /// <summary>The shape of the file's matrix; null if it lists edges.</summary>
    /// <exception cref="InvalidDataException">It could be either.</exception>
    public static MatrixShape? Decide(NetworkFile network)
    {
        bool namesWeightColumn = network.Weight is not (null or "");
        if (network.Layout is NetworkLayout.EdgePerRow || (network.Layout is null && namesWeightColumn))
            return null;

        var shape = MatrixShape.Find(network.Preview);
        if (network.Layout is not null)
            return shape ?? throw network.File.Error($"it is no adjacency matrix, which has a row and a column for each node.");
        if (shape is null)
            return null;

        string[] labels = shape.ColumnLabels ?? [];
        if (EdgeTable.HasItsHeadings([.. labels.Select(label => FileColumn.Of(0, label))]))
            return null;
        if (shape.IsMatchedByLabel && !labels.Any(FileCell.IsNumber))
            return shape;
        return IsMatrix(network, shape) ? shape : null;
    }

    private static bool IsMatrix(NetworkFile network, MatrixShape shape)
    {
        var square = new NumberSquare([.. shape.Body.Select(row => shape.Weights(row).ToArray())]);
        bool isUsualMatrix = square.IsSymmetric || square.HasZeroDiagonal;
        bool isUnusualList = square.ListsLoop || square.ListsZeroWeight;
        if (shape.Columns > 3)
        {
            // A list with over three columns is not read without options, so there the matrix has the benefit of the doubt.
            if (isUsualMatrix || isUnusualList || !square.CouldListEdges)
                return true;
        }
        else
        {
            if (isUsualMatrix && !square.CouldListEdges)
                return true;
            if (!isUsualMatrix && !isUnusualList)
                return false;
        }

        if (square.IsMutualPair)
            return !network.Directed;

        const string Advice = "Set NetworkLayout to EdgePerRow, RowsAreSources or RowsAreTargets.";
        throw network.File.Error(shape.Body[0].Line, $"this could be a list of edges or an adjacency matrix. {Advice}");
    }

    /// <summary>What a square of cells would be like as a matrix, and as rows of source, target and weight.</summary>
    private sealed class NumberSquare(string[][] cells)
    {
        private readonly double[][] values = [.. cells.Select(row => row.Select(ValueOf).ToArray())];

        /// <summary>A square of two is symmetric by chance too often to count.</summary>
        public bool IsSymmetric => values.Length > 2 && Places.All(i => Places.All(j => values[i][j] == values[j][i]));

        public bool HasZeroDiagonal => Places.All(i => values[i][i] == 0);

        /// <summary>Whether each row begins with two whole numbers, and no two rows with the same.</summary>
        public bool CouldListEdges => values.All(row => double.IsInteger(row[0]) && double.IsInteger(row[1]))
            && cells.DistinctBy(row => (row[0], row[1])).Count() == cells.Length;

        public bool ListsLoop => cells.Any(row => row[0] == row[1]);

        public bool ListsZeroWeight => values.Any(row => row is [_, _, 0, ..]);

        /// <summary>Whether it is the one square of which both readings are two cells that act on each other.</summary>
        public bool IsMutualPair => values is [[0, 1], [1, 0]];

        private IEnumerable<int> Places => Enumerable.Range(0, values.Length);

        private static double ValueOf(string cell)
        {
            if (cell == "")
                return 0;
            return FileCell.TryParse(cell, out double value) ? value : double.NaN;
        }
    }
}
