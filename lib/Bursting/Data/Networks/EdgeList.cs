using Bursting.Coupling;

namespace Bursting.Data;

/// <summary>A network read from a file, with what the file calls its nodes.</summary>
/// <param name="Graph">Who acts on whom.</param>
/// <param name="Names">The file's name or number for each node of the graph.</param>
public sealed record EdgeList(Graph Graph, IReadOnlyList<string> Names)
{
    /// <summary>
    /// Reads a table with an edge on each row (its source, its target, and optionally its weight), an adjacency matrix, or a
    /// Matrix Market, Pajek or NetworkX file. Nodes are names or numbers. In a matrix, row i and column j hold the weight from
    /// i to j, unless <see cref="TableFormat.NetworkLayout"/> says otherwise.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="directed">
    /// Whether an edge acts from source to target only, or both ways. One that the file itself calls undirected acts both ways.
    /// </param>
    /// <param name="nodes">
    /// All nodes in the order wanted, also those without an edge. By default the nodes are those that the file declares, or
    /// those that its edges name: in rising order if all are whole numbers, or else in order of appearance.
    /// </param>
    /// <param name="weight">
    /// The weights' column, by heading or by number from 1; "" for a weight of 1 throughout.
    /// By default "weight", "w" or "strength", or the third of three columns without a header.
    /// </param>
    /// <param name="format">How the file is written, where it does not show that itself, and which of its rows to read.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static EdgeList Read(
        string path, bool directed, IReadOnlyList<string>? nodes = null, string? weight = null, TableFormat? format = null)
    {
        format ??= new();
        using var file = new TextFile(path, format);
        NetworkFile network = new(FilePreview.Of(file, format), directed, nodes, weight);
        return MatrixMarket.Read(network)
            ?? Pajek.Read(network)
            ?? NetworkX.Read(network)
            ?? AdjacencyMatrix.Read(network)
            ?? EdgeTable.Read(network);
    }
}
