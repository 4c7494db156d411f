using Bursting.Numerics;

namespace Bursting.Coupling;

public sealed partial class Graph
{
    /// <summary>
    /// The small world of Watts and Strogatz (1998). On a ring, each node is linked to its k nearest neighbours. Each link then,
    /// with the probability p, keeps one end and moves the other to a random node, making no loop and no double link. The mean
    /// degree stays k, and the clustering is about (1 − p)³ · 3 (k − 2) / (4 (k − 1)). The time is linear in the edges while k
    /// is well below N.
    /// </summary>
    /// <param name="nodes">N, at least 3.</param>
    /// <param name="degree">k: even, at least 2, and below N.</param>
    /// <param name="rewiring">p, from 0 for the plain ring to 1 for a nearly random graph.</param>
    /// <param name="seed">The same seed gives the same graph on any machine.</param>
    public static Graph SmallWorld(int nodes, int degree, double rewiring, long seed)
    {
        Require.Within(nodes, 3, MostNodes);
        if (Require.Within(degree, 2, nodes - 1) % 2 == 1)
            throw Require.Bad(nameof(degree), $"must be even, with half of the neighbours on each side, but is {degree}");
        Require.Share(rewiring);
        RequireRoomFor((double)nodes * degree, nameof(degree));

        Edge[] links =
        [
            .. from distance in Enumerable.Range(1, degree / 2)
               from node in Enumerable.Range(0, nodes)
               select new Edge(node, (node + distance) % nodes),
        ];
        Rewire(links, nodes, degree, rewiring, new RandomStream(seed));
        return Undirected(nodes, links);
    }

    private static void Rewire(Edge[] links, int nodes, int degree, double rewiring, RandomStream random)
    {
        var linked = links.Select(link => Link(link.From, link.To)).ToHashSet();
        int[] degrees = [.. Enumerable.Repeat(degree, nodes)];
        for (int i = 0; i < links.Length; i++)
        {
            var (kept, old) = (links[i].From, links[i].To);
            bool hasStranger = degrees[kept] < nodes - 1;
            if (random.Uniform() >= rewiring || !hasStranger)
                continue;

            int stranger = random.Below(nodes);
            while (stranger == kept || linked.Contains(Link(kept, stranger)))
                stranger = random.Below(nodes);

            linked.Remove(Link(kept, old));
            linked.Add(Link(kept, stranger));
            degrees[old]--;
            degrees[stranger]++;
            links[i] = new(kept, stranger);
        }
    }
}
