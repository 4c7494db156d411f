namespace Bursting.Data;

/// <summary>How a table holds a network.</summary>
public enum NetworkLayout
{
    /// <summary>Each row is one edge: its source, its target and perhaps its weight.</summary>
    EdgePerRow,

    /// <summary>An adjacency matrix in which row i, column j is the weight from i to j, as NetworkX and igraph have it.</summary>
    RowsAreSources,

    /// <summary>An adjacency matrix in which row i, column j is the weight from j to i, as in the sum Σⱼ Wᵢⱼ xⱼ.</summary>
    RowsAreTargets,
}
