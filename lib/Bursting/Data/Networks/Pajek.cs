using Bursting.Coupling;

namespace Bursting.Data;

/// <summary>
/// A Pajek network: "*Vertices" with their labels, and then sections of arcs, which act one way, and edges, which act both ways.
/// Positions, shapes and colours are passed over.
/// </summary>
internal sealed class Pajek(NetworkFile network, RowReader row)
{
    private readonly EdgeSet edges = new(network.File, network.Directed);
    private string[] names = [];
    private string section = "";
    private string? relation;
    private int matrixRow;

    /// <summary>The line "*Vertices"; null if the file is of another kind.</summary>
    public static PreviewRow? Start(FilePreview preview) =>
        preview.Rows.FirstOrDefault(row => row.Text.TrimStart().StartsWith("*Vertices", StringComparison.OrdinalIgnoreCase));

    /// <summary>The network; null if the file is of another kind.</summary>
    public static EdgeList? Read(NetworkFile network)
    {
        if (Start(network.Preview) is not { } start)
            return null;

        using var row = new RowReader(network.Preview with { Separator = ' ' }, start.Line);
        return new Pajek(network, row).Read();
    }

    private EdgeList Read()
    {
        while (row.Next())
        {
            if (row[0].StartsWith('*'))
                BeginSection();
            else
                ReadRow();
        }
        EndSection();
        return network.Finish(edges, names);
    }

    private void BeginSection()
    {
        EndSection();
        section = row[0].ToString().ToUpperInvariant();
        if (section == "*VERTICES" && names is [])
        {
            names = NetworkFile.Numbers(row.Whole(1, "number of vertices", 1, Graph.MostNodes));
            return;
        }
        if (section is not ("*ARCS" or "*EDGES" or "*ARCSLIST" or "*EDGESLIST" or "*MATRIX"))
            throw row.Error($"{FileCell.Quote(row[0])} is no part of one network. In Pajek, save the network alone (.net).");

        if (!row[1].StartsWith(':'))
            return;
        relation ??= row[1].ToString();
        if (!row[1].SequenceEqual(relation))
            throw row.Error($"a second relation begins here. In Pajek, extract each relation to a file of its own.");
    }

    private void EndSection()
    {
        if (section == "*MATRIX" && matrixRow != names.Length)
            throw row.Error($"the matrix has {matrixRow} rows for {names.Length} vertices.");
        matrixRow = 0;
    }

    private void ReadRow()
    {
        switch (section)
        {
            case "*VERTICES" when row.Width > 1:
                row.File.RequireLegible(row[1].ToString(), row.Line);
                names[Vertex(0)] = row[1].ToString();
                break;
            case "*ARCS" or "*EDGES":
                Add(Vertex(0), Vertex(1), Weight());
                break;
            case "*ARCSLIST" or "*EDGESLIST":
                for (int i = 1; i < row.Width; i++)
                    Add(Vertex(0), Vertex(i), 1);
                break;
            case "*MATRIX":
                ReadMatrixRow();
                break;
        }
    }

    // A third cell is the weight, unless it begins an attribute such as "c Blue".
    private double Weight()
    {
        if (row.Width < 3)
            return 1;
        var third = row[2];
        bool isAttribute = row.Width > 3 && !FileCell.IsMissing(third) && char.IsLetter(third[0]) && !FileCell.IsFailure(third);
        return isAttribute ? 1 : row.Required(FileColumn.At(2), "weight");
    }

    private void ReadMatrixRow()
    {
        if (row.Width != names.Length || matrixRow == names.Length)
            throw row.Error($"a matrix of {names.Length} vertices has {names.Length} rows of {names.Length} cells.");
        for (int j = 0; j < row.Width; j++)
            network.AddEntry(edges, matrixRow, j, row.Required(FileColumn.At(j), "weight"), row.Line);
        matrixRow++;
    }

    private void Add(int from, int to, double weight)
    {
        if (section.StartsWith("*ARCS", StringComparison.Ordinal))
            edges.AddArc(from, to, weight, row.Line);
        else
            edges.AddLink(from, to, weight, row.Line);
    }

    private int Vertex(int column) => row.Whole(column, "vertex", 1, names.Length) - 1;
}
