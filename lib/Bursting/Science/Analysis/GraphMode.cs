using Bursting.Coupling;
using Bursting.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Bursting.Analysis;

/// <summary>A solution of A v = λ v for the adjacency matrix A of an undirected graph, which holds the edges' weights.</summary>
public sealed class GraphMode
{
    private const int MostNodes = 2000;

    private GraphMode(double eigenvalue, double[] components) => (Eigenvalue, Components) = (eigenvalue, components);

    /// <summary>λ.</summary>
    public double Eigenvalue { get; }

    /// <summary>v, one number for each node. It has length 1, and its first clearly nonzero component is positive.</summary>
    public IReadOnlyList<double> Components { get; }

    /// <summary>
    /// The mode of the most negative eigenvalue. Its signs split the nodes into two clusters with many links between them and few
    /// within. Where that eigenvalue is repeated, it is one of several such modes. The cost is cubic: at most 2,000 nodes.
    /// </summary>
    public static GraphMode Lowest(Graph graph)
    {
        if (graph.Nodes > MostNodes)
            throw Require.Bad(nameof(graph), $"has {graph.Nodes} nodes, and the limit is {MostNodes}");
        var adjacency = Matrix<double>.Build.Dense(graph.Nodes, graph.Nodes);
        foreach (var (from, to, weight) in graph.Edges)
            adjacency[to, from] += weight;
        if (!adjacency.IsSymmetric())
            throw Require.Bad(nameof(graph), $"must be undirected, with each edge matched by a like one the other way");

        var modes = adjacency.Evd(Symmetricity.Symmetric);
        int lowest = modes.EigenValues.Real().MinimumIndex();
        var vector = modes.EigenVectors.Column(lowest);
        int sign = Math.Sign(vector.First(component => Math.Abs(component) > 1e-9));
        return new(modes.EigenValues[lowest].Real, [.. vector * sign]);
    }

    /// <summary>
    /// How many nodes another split in two places as the signs of v do, whichever way round its two sides are named. It is at
    /// least half of them.
    /// </summary>
    public int Agreement(IEnumerable<bool> split)
    {
        bool[] sides = [.. split];
        if (sides.Length != Components.Count)
            throw Require.Bad(nameof(split), $"places {sides.Length} nodes, but the graph has {Components.Count}");
        int same = sides.Zip(Components).Count(node => node.First == (node.Second > 0));
        return Math.Max(same, sides.Length - same);
    }
}
