using Bursting.Numerics;

namespace Bursting.Coupling;

public sealed partial class Graph
{
    /// <summary>
    /// A random undirected graph in which every node has equally many neighbours, with no loop and no double link. Free ends
    /// are joined at random, starting afresh at a dead end (Steger and Wormald 1999), which is close to uniform over such graphs.
    /// </summary>
    /// <param name="nodes">The number of nodes.</param>
    /// <param name="degree">The neighbours of each. It or the number of nodes must be even.</param>
    /// <param name="seed">The same seed gives the same graph on any machine.</param>
    public static Graph RandomRegular(int nodes, int degree, long seed)
    {
        const long MostEdges = 100_000_000;
        long ends = (long)Require.Within(nodes, 1, int.MaxValue) * Require.Within(degree, 0, nodes - 1);
        if (ends % 2 == 1)
            throw Require.Bad(nameof(degree), $"{degree} on {nodes} nodes leaves one end free: one of the two must be even");
        if (ends > MostEdges)
            throw Require.Bad(nameof(degree), $"{degree} on {nodes} nodes gives {ends} edges, and the limit is {MostEdges}");

        // Dead ends are common in a dense graph, so it is drawn by the links that it lacks.
        bool dense = degree > nodes / 2;
        ulong draws = 0;
        int Below(int count) => (int)(RandomBits.At((ulong)seed, draws++) % (ulong)count);
        HashSet<(int, int)>? drawn = null;
        while (drawn is null)
            drawn = Pairing(nodes, dense ? nodes - 1 - degree : degree, Below);

        var links = dense
            ? Enumerable.Range(0, nodes).SelectMany(b => Enumerable.Range(0, b).Select(a => (a, b))).Except(drawn)
            : drawn;
        return Undirected(nodes, links.Order().Select(link => new Edge(link.Item1, link.Item2)));
    }

    /// <summary>Links as (lower node, higher node); null once 100 draws in a row have given a loop or a double link.</summary>
    private static HashSet<(int, int)>? Pairing(int nodes, int degree, Func<int, int> below)
    {
        int[] ends = [.. Enumerable.Range(0, nodes * degree).Select(end => end / degree)];
        HashSet<(int, int)> links = [];
        for (int free = ends.Length, refused = 0; free > 0;)
        {
            int a = DrawInto(free - 1), b = DrawInto(free - 2);
            if (a != b && links.Add((Math.Min(a, b), Math.Max(a, b))))
                (free, refused) = (free - 2, 0);
            else if (++refused == 100)
                return null;
        }

        return links;

        int DrawInto(int last)
        {
            int chosen = below(last + 1);
            (ends[chosen], ends[last]) = (ends[last], ends[chosen]);
            return ends[last];
        }
    }
}
