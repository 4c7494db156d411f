using Bursting.Numerics;

namespace Bursting.Coupling;

public sealed partial class Graph
{
    /// <summary>
    /// The scale-free graph of Barabási and Albert (1999). It grows from m + 1 nodes that are all linked. Each later node joins
    /// m different earlier ones, drawn in proportion to their degrees, so the hubs have low numbers. The share of nodes of degree
    /// k ≥ m tends to 2 m (m + 1) / (k (k + 1) (k + 2)). The time is linear in the edges.
    /// </summary>
    /// <param name="nodes">The number of nodes, at least 2.</param>
    /// <param name="linksPerNode">m: at least 1, and below the number of nodes. The mean degree is nearly 2 m.</param>
    /// <param name="seed">The same seed gives the same graph on any machine.</param>
    public static Graph ScaleFree(int nodes, int linksPerNode, long seed)
    {
        Require.Within(nodes, 2, MostNodes);
        Require.Within(linksPerNode, 1, nodes - 1);
        double edges = linksPerNode * (2.0 * nodes - linksPerNode - 1);
        RequireRoomFor(edges, nameof(linksPerNode));

        var random = new RandomStream(seed);
        var links = new List<Edge>((int)edges / 2);
        links.AddRange(AllLinks(linksPerNode + 1));
        int[] lastChosenBy = new int[nodes];
        for (int newcomer = linksPerNode + 1; newcomer < nodes; newcomer++)
        {
            int earlierLinks = links.Count;
            while (links.Count < earlierLinks + linksPerNode)
            {
                int chosen = RandomEnd(links, earlierLinks, random);
                if (lastChosenBy[chosen] == newcomer)
                    continue;
                lastChosenBy[chosen] = newcomer;
                links.Add(new(chosen, newcomer));
            }
        }

        return Undirected(nodes, links);
    }

    /// <summary>One end of one of the first links, which is a node drawn in proportion to its degree among them.</summary>
    private static int RandomEnd(List<Edge> links, int count, RandomStream random)
    {
        int end = random.Below(2 * count);
        var link = links[end / 2];
        return end % 2 == 0 ? link.From : link.To;
    }
}
