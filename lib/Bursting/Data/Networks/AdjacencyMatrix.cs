namespace Bursting.Data;

/// <summary>A network as a table with a row and a column for each node, with or without their labels.</summary>
internal static class AdjacencyMatrix
{
    /// <summary>The network; null if the table is no such matrix.</summary>
    public static EdgeList? Read(NetworkFile network)
    {
        if (MatrixOrEdges.Decide(network) is not { } shape)
            return null;

        // The labels of the columns come first, so that a row can be matched to them in any order.
        List<string> names = [.. shape.ColumnLabels ?? NetworkFile.Numbers(shape.Columns)];
        names.ForEach(name => network.File.RequireLegible(name, shape.Body[0].Line - 1));
        var places = names.Index().DistinctBy(name => name.Item).ToDictionary(name => name.Item, name => name.Index);
        EdgeSet edges = new(network.File, network.Directed) { Advice = "A node has only one row." };

        using var row = new RowReader(network.Preview, shape.Body[0].Line);
        int count = 0;
        for (; row.Next(); count++)
        {
            if (row.Width > shape.Width || row.Cells < shape.Width)
                throw row.Error($"it has {row.Width} cell(s), but a row of this matrix has {shape.Width}.");
            if (!shape.IsMatchedByLabel && count == shape.Columns)
                throw row.Error($"a matrix of {shape.Columns} columns has no more rows. If these are edges, set NetworkLayout.");

            int node = shape.IsMatchedByLabel ? PlaceOf(Label(row)) : count;
            if (shape.HasRowLabels && shape.ColumnLabels is null)
                names[node] = Label(row);
            ReadEntries(network, edges, row, node, shape);
        }

        if (!shape.IsMatchedByLabel && count < shape.Columns)
            throw row.Error($"the matrix has {count} rows and {shape.Columns} columns, so it is not square.");
        if (network.Nodes is null)
            RefuseTotals(network.File, names);
        return network.Finish(edges, names);

        int PlaceOf(string label)
        {
            if (places.TryAdd(label, names.Count))
                names.Add(label);
            return places[label];
        }
    }

    private static void RefuseTotals(TextFile file, List<string> names)
    {
        if (names.Find(name => name.ToUpperInvariant() is "TOTAL" or "SUM") is { } total)
            throw file.Error($"{FileCell.Quote(total)} could be a node or a sum. Remove it, or list it in nodes:.");
    }

    private static string Label(RowReader row)
    {
        string label = row[0].ToString();
        row.File.RequireLegible(label, row.Line);
        return label.Length > 0 ? row.File.Normalise(label) : throw row.Error($"the row has no label.");
    }

    // An empty cell is no edge, as spreadsheets of connectomes have it.
    private static void ReadEntries(NetworkFile network, EdgeSet edges, RowReader row, int node, MatrixShape shape)
    {
        int first = shape.Width - shape.Columns;
        for (int i = first; i < row.Width; i++)
        {
            if (row[i] is not ("" or "0"))
                network.AddEntry(edges, node, i - first, row.Required(FileColumn.At(i), "weight"), row.Line);
        }
    }
}
