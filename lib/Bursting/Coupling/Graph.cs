using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>A synapse from one neuron to another.</summary>
/// <param name="From">The presynaptic neuron, counted from 0.</param>
/// <param name="To">The postsynaptic neuron.</param>
/// <param name="Weight">A factor on the synapse's current.</param>
public readonly record struct Edge(int From, int To, double Weight = 1);

/// <summary>Who acts on whom, as a list of directed edges. Time and memory are linear in the edges.</summary>
public sealed partial class Graph
{
    /// <summary>A graph of the given edges, each acting one way.</summary>
    public Graph(int nodes, IEnumerable<Edge> edges)
    {
        Nodes = Require.Within(nodes, 1, int.MaxValue);
        Edges = [.. edges];
        foreach (var (from, to, weight) in Edges)
        {
            if (Math.Min(from, to) < 0 || Math.Max(from, to) >= nodes)
                throw Require.Bad(nameof(edges), $"has an edge from {from} to {to}, but the nodes are 0 to {nodes - 1}");
            if (!double.IsFinite(weight))
                throw Require.Bad(nameof(edges), $"has an edge from {from} to {to} with the weight {weight}");
        }
    }

    /// <summary>Two nodes, each acting on the other.</summary>
    public static Graph Pair { get; } = Undirected(2, [new(0, 1)]);

    /// <summary>The number of nodes.</summary>
    public int Nodes { get; }

    /// <summary>The directed edges. An undirected link is two of them.</summary>
    public IReadOnlyList<Edge> Edges { get; }

    /// <summary>A graph in which each given link acts both ways.</summary>
    public static Graph Undirected(int nodes, IEnumerable<Edge> links) =>
        new(nodes, links.SelectMany(link =>
            link.From == link.To ? [link] : new[] { link, new(link.To, link.From, link.Weight) }));

    /// <summary>A circle of three or more nodes, each linked to its two nearest neighbours.</summary>
    public static Graph Ring(int nodes) =>
        Undirected(nodes, Enumerable.Range(0, Require.Within(nodes, 3, int.MaxValue)).Select(i => new Edge(i, (i + 1) % nodes)));
}
