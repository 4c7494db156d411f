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
        long ends = (long)Require.Within(nodes, 1, MostNodes) * Require.Within(degree, 0, nodes - 1);
        if (ends % 2 == 1)
            throw Require.Bad(nameof(degree), $"{degree} on {nodes} nodes leaves one end free: one of the two must be even");
        RequireRoomFor(ends, nameof(degree));

        var random = new RandomStream(seed);
        if (degree <= nodes / 2)
        {
            var links = RegularLinks(nodes, degree, random);
            return Undirected(nodes, links.Order().Select(link => new Edge(link.Lower, link.Higher)));
        }

        // Dead ends are common in a dense graph, so it is drawn by the links that it lacks.
        var lacking = RegularLinks(nodes, nodes - 1 - degree, random);
        return Undirected(nodes, AllLinks(nodes).Where(link => !lacking.Contains((link.From, link.To))));
    }

    private static HashSet<(int Lower, int Higher)> RegularLinks(int nodes, int degree, RandomStream random)
    {
        while (true)
        {
            if (TryJoinFreeEnds(nodes, degree, random) is { } links)
                return links;
        }
    }

    /// <summary>One attempt; null once 100 draws in a row have given a loop or a double link.</summary>
    private static HashSet<(int, int)>? TryJoinFreeEnds(int nodes, int degree, RandomStream random)
    {
        const int MostRefusals = 100;
        int[] ends = [.. Enumerable.Range(0, nodes * degree).Select(end => end / degree)];
        HashSet<(int, int)> links = [];
        int free = ends.Length, refusals = 0;
        while (free > 0 && refusals < MostRefusals)
        {
            int one = DrawInto(free - 1), other = DrawInto(free - 2);
            if (one != other && links.Add(Link(one, other)))
                (free, refusals) = (free - 2, 0);
            else
                refusals++;
        }

        return free == 0 ? links : null;

        int DrawInto(int last)
        {
            int chosen = random.Below(last + 1);
            (ends[chosen], ends[last]) = (ends[last], ends[chosen]);
            return ends[last];
        }
    }
}
