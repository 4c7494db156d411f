using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>A synapse from one neuron to another.</summary>
/// <param name="From">The presynaptic neuron, counted from 0.</param>
/// <param name="To">The postsynaptic neuron.</param>
/// <param name="Weight">A factor on the synapse's current.</param>
public readonly record struct Edge(int From, int To, double Weight = 1);

/// <summary>
/// Who acts on whom, as a list of directed edges. Time and memory are linear in the edges. A graph has at most 10 million nodes
/// and 100 million edges.
/// </summary>
public sealed partial class Graph
{
    internal const int MostNodes = 10_000_000;
    private const int MostEdges = 100_000_000;

    /// <summary>A graph of the given edges, each acting one way.</summary>
    public Graph(int nodes, IEnumerable<Edge> edges)
    {
        Nodes = Require.Within(nodes, 1, MostNodes);
        Edges = [.. WithinLimit(edges, nameof(edges))];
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
    public static Graph Undirected(int nodes, IEnumerable<Edge> links) => new(nodes, BothWays(WithinLimit(links, nameof(links))));

    /// <summary>A circle of three or more nodes, each linked to its two nearest neighbours.</summary>
    public static Graph Ring(int nodes)
    {
        Require.Within(nodes, 3, MostNodes);
        return Undirected(nodes, Enumerable.Range(0, nodes).Select(node => new Edge(node, (node + 1) % nodes)));
    }

    /// <summary>Every node acts on every other: N (N − 1) edges, so at most 10,000 nodes.</summary>
    public static Graph Complete(int nodes)
    {
        Require.Within(nodes, 1, MostNodes);
        RequireRoomFor(nodes * (nodes - 1.0), nameof(nodes));
        return Undirected(nodes, AllLinks(nodes));
    }

    /// <summary>
    /// This graph with each weight divided by the number of edges into its target, wᵢⱼ / kᵢ. A neuron then feels the mean of its
    /// synapses' currents, so that a hub is driven no harder than any other cell.
    /// </summary>
    public Graph Normalised()
    {
        int[] inputs = new int[Nodes];
        foreach (var edge in Edges)
            inputs[edge.To]++;
        return new(Nodes, Edges.Select(edge => edge with { Weight = edge.Weight / inputs[edge.To] }));
    }

    /// <summary>Each pair of nodes once, with the lower as <see cref="Edge.From"/>.</summary>
    private static IEnumerable<Edge> AllLinks(int nodes) =>
        from lower in Enumerable.Range(0, nodes)
        from higher in Enumerable.Range(lower + 1, nodes - lower - 1)
        select new Edge(lower, higher);

    /// <summary>The one form of the link between two nodes, by which a set of links knows it.</summary>
    private static (int Lower, int Higher) Link(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    private static IEnumerable<Edge> BothWays(IEnumerable<Edge> links)
    {
        foreach (var link in links)
        {
            yield return link;
            if (link.From != link.To)
                yield return link with { From = link.To, To = link.From };
        }
    }

    /// <summary>Refuses too many edges: at once if their number is known, and else as soon as it is reached.</summary>
    private static IEnumerable<Edge> WithinLimit(IEnumerable<Edge> edges, string name)
    {
        ArgumentNullException.ThrowIfNull(edges, name);
        if (!edges.TryGetNonEnumeratedCount(out int count))
            return edges.Select(Counted);
        RequireRoomFor(count, name);
        return edges;

        Edge Counted(Edge edge, int index) =>
            index < MostEdges ? edge : throw Require.Bad(name, $"gives more edges than a graph's limit of {MostEdges:N0}");
    }

    private static void RequireRoomFor(double edges, string name)
    {
        if (edges > MostEdges)
            throw Require.Bad(name, $"gives {edges:N0} edges, and a graph's limit is {MostEdges:N0}");
    }
}
