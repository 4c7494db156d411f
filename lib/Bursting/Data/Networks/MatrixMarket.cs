using Bursting.Coupling;

namespace Bursting.Data;

/// <summary>
/// An adjacency matrix in Matrix Market format: a banner, a line of sizes, and then either entries with their row and column,
/// or all values column by column. A symmetric matrix gives only its lower half.
/// </summary>
internal sealed class MatrixMarket(NetworkFile network, RowReader row, string symmetry)
{
    private readonly EdgeSet edges = new(network.File, network.Directed);

    /// <summary>The comment that opens such a file; null if the file is of another kind.</summary>
    public static PreviewRow? Banner(FilePreview preview) =>
        preview.Comments.FirstOrDefault(row => row.Text.StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase));

    /// <summary>The network; null if the file is of another kind.</summary>
    public static EdgeList? Read(NetworkFile network)
    {
        if (Banner(network.Preview) is not { } banner)
            return null;

        string[] words = banner.Text.ToLowerInvariant().Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        if (words is not [_, "matrix", "coordinate" or "array", "real" or "double" or "integer" or "pattern", var symmetry]
            || symmetry is not ("general" or "symmetric" or "skew-symmetric"))
        {
            throw network.File.Error(
                banner.Line, $"only a real, integer or pattern matrix that is general or (skew-)symmetric is a network.");
        }

        using var row = new RowReader(network.Preview with { Separator = SeparatorOf(network.Preview, banner) }, banner.Line + 1);
        MatrixMarket matrix = new(network, row, symmetry);
        return matrix.Read(isSparse: words[2] == "coordinate", isPattern: words[3] == "pattern");
    }

    // The line of sizes shows it even where the values stand one on a line.
    private static char SeparatorOf(FilePreview preview, PreviewRow banner)
    {
        string sizes = preview.Rows.FirstOrDefault(row => row.Line > banner.Line)?.Text ?? "";
        return preview.Format.Separator ?? sizes.FirstOrDefault(letter => letter is ',' or ';', ' ');
    }

    private EdgeList Read(bool isSparse, bool isPattern)
    {
        if (!row.Next() || row.Width != (isSparse ? 3 : 2))
            throw row.Error($"expected the numbers of rows and columns{(isSparse ? ", and of entries" : "")}.");
        int size = row.Whole(0, "number of rows", 1, Graph.MostNodes), sizeLine = row.Line;
        if (row.Whole(1, "number of columns", 1, Graph.MostNodes) != size)
            throw row.Error($"the matrix is not square, so it is no adjacency matrix.");

        if (isSparse)
            ReadEntries(size, count: row.Whole(2, "number of entries", 0, int.MaxValue), isPattern);
        else
            ReadColumns(size);
        if (row.Next())
            throw row.Error($"there are more entries than line {sizeLine} announces.");
        return network.Finish(edges, NetworkFile.Numbers(size));
    }

    private void ReadEntries(int size, int count, bool isPattern)
    {
        for (int entry = 0; entry < count; entry++)
        {
            NextEntry(width: isPattern ? 2 : 3);
            int i = row.Whole(0, "row", 1, size), j = row.Whole(1, "column", 1, size);
            Add(i - 1, j - 1, isPattern ? 1 : row.Required(FileColumn.At(2), "weight"));
        }
    }

    private void ReadColumns(int size)
    {
        for (int j = 0; j < size; j++)
        {
            int top = symmetry switch { "general" => 0, "symmetric" => j, _ => j + 1 };
            for (int i = top; i < size; i++)
            {
                NextEntry(width: 1);
                Add(i, j, row.Required(FileColumn.At(0), "weight"));
            }
        }
    }

    private void NextEntry(int width)
    {
        if (!row.Next())
            throw row.Error($"the file ends before all the entries that it announces.");
        if (row.Width != width)
            throw row.Error($"it has {row.Width} cell(s), but an entry of this matrix has {width}.");
    }

    private void Add(int i, int j, double weight)
    {
        network.AddEntry(edges, i, j, weight, row.Line);
        if (symmetry != "general" && i != j)
            network.AddEntry(edges, j, i, symmetry == "symmetric" ? weight : -weight, row.Line);
    }
}
