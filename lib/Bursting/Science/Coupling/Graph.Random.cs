using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Coupling;

public sealed partial class Graph
{
    /// <summary>
    /// The Erdős–Rényi graph G(N, p): each pair of nodes is linked with the probability p, independently of the others, so the
    /// mean degree is p (N − 1). The gaps between linked pairs are drawn (Batagelj and Brandes 2005), which takes a time linear
    /// in the nodes and edges.
    /// </summary>
    /// <param name="nodes">N.</param>
    /// <param name="probability">p, from 0 to 1.</param>
    /// <param name="seed">The same seed gives the same graph on any machine.</param>
    /// <param name="directed">True to draw the two directions of each pair separately.</param>
    public static Graph Random(int nodes, double probability, long seed, bool directed = false)
    {
        Require.Within(nodes, 1, MostNodes);
        Require.Share(probability);
        RequireRoomFor(probability * nodes * (nodes - 1), nameof(probability));

        var random = new RandomStream(seed);
        if (!directed)
            return Undirected(nodes, RandomLinks(nodes, probability, random));

        var upward = RandomLinks(nodes, probability, random);
        var downward = RandomLinks(nodes, probability, random).Select(link => new Edge(link.To, link.From));
        return new(nodes, upward.Concat(downward));
    }

    /// <summary>Walks over the pairs (0, 1), (0, 2), (1, 2), (0, 3), … from one that is linked to the next.</summary>
    private static IEnumerable<Edge> RandomLinks(int nodes, double probability, RandomStream random)
    {
        // Lane's logarithm has the same last bit everywhere, which the system's has not.
        double logOfMiss = Lane.Log(1 - probability).Value;
        if (logOfMiss == 0)
            yield break;

        double lower = -1;
        int higher = 1;
        while (true)
        {
            double pairsMissed = Math.Floor(Lane.Log(1 - random.Uniform()).Value / logOfMiss);
            lower += 1 + pairsMissed;
            while (lower >= higher && higher < nodes)
            {
                lower -= higher;
                higher++;
            }

            if (higher >= nodes)
                yield break;
            yield return new((int)lower, higher);
        }
    }
}
