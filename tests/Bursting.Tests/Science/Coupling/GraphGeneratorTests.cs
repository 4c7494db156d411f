using Bursting.Coupling;
using CsCheck;
using MathNet.Numerics.Statistics;

namespace Bursting.Tests.Coupling;

public class GraphGeneratorTests
{
    [Fact]
    public void A_complete_graph_of_three_has_all_six_edges() => Assert.Equal(
        [new(0, 1), new(1, 0), new(0, 2), new(2, 0), new(1, 2), new(2, 1)], Graph.Complete(3).Edges);

    [Fact]
    public void Each_kind_is_undirected_and_simple_with_its_number_of_edges() =>
        Gen.Select(Gen.Int[3, 30], Gen.Int[1, 14], Gen.Double[0, 1], Gen.Long)
            .Where((nodes, half, _, _) => 2 * half < nodes)
            .Sample(
                (nodes, half, probability, seed) =>
                {
                    Assert.Equal(nodes * 2 * half, SimpleEdges(Graph.SmallWorld(nodes, 2 * half, probability, seed)));
                    Assert.Equal(half * (2 * nodes - half - 1), SimpleEdges(Graph.ScaleFree(nodes, half, seed)));
                    Assert.InRange(SimpleEdges(Graph.Random(nodes, probability, seed)), 0, nodes * (nodes - 1));
                    Assert.Equal(nodes * (nodes - 1), SimpleEdges(Graph.Random(nodes, 1, seed)));
                    Assert.Empty(Graph.Random(nodes, 0, seed).Edges);
                },
                seed: "0000000000a1", threads: 1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_pair_of_a_random_graph_is_linked_with_the_probability(bool directed)
    {
        var counts = Enumerable.Range(0, 4000).SelectMany(seed => Graph.Random(5, 0.3, seed, directed).Edges).CountBy(e => e);
        double error = Math.Sqrt(4000 * 0.3 * 0.7);
        Assert.Equal(20, counts.Count());
        Assert.All(counts, count => Assert.InRange(count.Value, 1200 - 4 * error, 1200 + 4 * error));
    }

    [Fact]
    public void The_two_directions_of_a_directed_random_graph_are_independent()
    {
        var edges = Graph.Random(300, 0.2, seed: 1, directed: true).Edges.ToHashSet();
        double answered = edges.Average(edge => edges.Contains(new(edge.To, edge.From)) ? 1.0 : 0.0);
        Assert.Equal(0.2, answered, tolerance: 4 * Math.Sqrt(2 * 0.2 * 0.8 / edges.Count));
    }

    [Fact]
    public void The_degrees_of_a_sparse_random_graph_follow_Poisson()
    {
        // Its five billion pairs could not be tried one by one.
        const int Nodes = 100_000;
        double[] degrees = [.. Neighbours(Graph.Random(Nodes, 3.0 / (Nodes - 1), seed: 1)).Select(set => (double)set.Count)];
        Assert.Equal(3, degrees.Mean(), tolerance: 4 * Math.Sqrt(2 * 3.0 / Nodes));
        Assert.Equal(3, degrees.Variance(), tolerance: 4 * Math.Sqrt((2 * 3 + 2 * 9.0) / Nodes));
        Assert.Equal(Math.Exp(-3), degrees.Count(degree => degree == 0) / (double)Nodes, tolerance: 4 * Math.Sqrt(0.06 / Nodes));
    }

    [Fact]
    public void A_small_world_without_rewiring_is_the_ring() =>
        Assert.Equal(Graph.Ring(9).Edges, Graph.SmallWorld(9, 2, rewiring: 0, seed: 1).Edges);

    // Barrat and Weigt, Eur. Phys. J. B 13, 547 (2000): a triangle of the ring survives if its three links do.
    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    [InlineData(0.5)]
    public void The_clustering_of_a_small_world_falls_as_the_cube(double rewiring)
    {
        var neighbours = Neighbours(Graph.SmallWorld(10_000, 10, rewiring, seed: 1));
        double closed = neighbours.Sum(set => set.Sum(other => neighbours[other].Count(set.Contains)));
        double triples = neighbours.Sum(set => set.Count * (set.Count - 1));

        // Rewiring also spreads the degrees, by a variance of (k / 2) p (2 − p), and so adds triples.
        double expected = 60 * Math.Pow(1 - rewiring, 3) / (90 + 5 * rewiring * (2 - rewiring));
        Assert.Equal(expected, closed / triples, tolerance: 0.008);
    }

    [Fact]
    public void A_few_shortcuts_make_the_world_small()
    {
        // From one node of the plain ring, ten lie at each distance from 1 to 99, and nine at 100.
        Assert.Equal(50_400 / 999.0, MeanDistance(Graph.SmallWorld(1000, 10, rewiring: 0, seed: 1)), precision: 10);
        Assert.InRange(MeanDistance(Graph.SmallWorld(1000, 10, rewiring: 0.1, seed: 1)), Math.Log10(1000), 2 * Math.Log10(1000));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_degrees_of_a_scale_free_graph_follow_their_closed_form(int m)
    {
        const int Nodes = 50_000;
        var neighbours = Neighbours(Graph.ScaleFree(Nodes, m, seed: 1));
        foreach (int k in new[] { m, m + 1, 10, 30 })
        {
            double atLeastK = Nodes * m * (m + 1.0) / (k * (k + 1));
            Assert.Equal(atLeastK, neighbours.Count(set => set.Count >= k), tolerance: 4 * Math.Sqrt(atLeastK));
        }
    }

    [Fact]
    public void A_seed_gives_the_same_graph_everywhere()
    {
        Graph[] graphs =
        [
            Graph.Random(200, 0.05, seed: 7), Graph.SmallWorld(200, 4, 0.3, seed: 7), Graph.ScaleFree(200, 2, seed: 7),
            Graph.RandomRegular(20, 4, seed: 7), Graph.RandomRegular(20, 15, seed: 7),
        ];
        var edges = graphs.SelectMany(graph => graph.Edges).Select(edge => 1000.0 * edge.From + edge.To);
        Assert.Equal("0b4da965d76e6fa1", Fingerprint.Of(edges));
    }

    [Fact]
    public void Normalising_divides_each_weight_by_the_inputs_of_its_target() => Assert.Equal(
        [new(0, 2, 0.5), new(1, 2, 3), new(2, 0, 4)], new Graph(3, [new(0, 2), new(1, 2, 6), new(2, 0, 4)]).Normalised().Edges);

    [Fact]
    public void A_graph_beyond_the_limit_is_refused_before_it_takes_memory()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<ArgumentException>("nodes", () => Graph.Ring(1_000_000_000));
        Assert.Throws<ArgumentException>("nodes", () => new Graph(10_000_001, []));
        Assert.Throws<ArgumentException>("edges", () => new Graph(2, Enumerable.Repeat(new Edge(0, 1), 100_000_001)));
        Assert.Throws<ArgumentException>("links", () => Graph.Undirected(2, Enumerable.Repeat(new Edge(0, 1), int.MaxValue)));
        Assert.Throws<ArgumentException>("probability", () => Graph.Random(1_000_000, 0.1, seed: 1));
        Assert.Throws<ArgumentException>("degree", () => Graph.SmallWorld(10_000_000, 1000, 0.1, seed: 1));
        Assert.Throws<ArgumentException>("degree", () => Graph.RandomRegular(10_000_000, 1000, seed: 1));
        Assert.Throws<ArgumentException>("linksPerNode", () => Graph.ScaleFree(10_000_000, 6, seed: 1));
        var refusal = Assert.Throws<ArgumentException>("nodes", () => Graph.Complete(100_000));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
        Assert.StartsWith("nodes gives 9,999,900,000 edges, and a graph's limit is 100,000,000.", refusal.Message);
    }

    [Fact]
    public void Impossible_parameters_are_refused_by_name()
    {
        Assert.Throws<ArgumentException>("degree", () => Graph.SmallWorld(10, 3, 0.1, seed: 1));
        Assert.Throws<ArgumentException>("degree", () => Graph.SmallWorld(10, 10, 0.1, seed: 1));
        Assert.Throws<ArgumentException>("rewiring", () => Graph.SmallWorld(10, 4, double.NaN, seed: 1));
        Assert.Throws<ArgumentException>("probability", () => Graph.Random(10, 4, seed: 1));
        Assert.Throws<ArgumentException>("linksPerNode", () => Graph.ScaleFree(10, 10, seed: 1));
    }

    /// <summary>The number of edges, once it is seen that none is a loop, comes twice or lacks its opposite.</summary>
    private static int SimpleEdges(Graph graph)
    {
        var edges = graph.Edges.ToHashSet();
        Assert.Equal(graph.Edges.Count, edges.Count(edge => edge.From != edge.To && edges.Contains(new(edge.To, edge.From))));
        return edges.Count;
    }

    private static HashSet<int>[] Neighbours(Graph graph)
    {
        HashSet<int>[] neighbours = [.. Enumerable.Range(0, graph.Nodes).Select(_ => new HashSet<int>())];
        foreach (var edge in graph.Edges)
            neighbours[edge.To].Add(edge.From);
        return neighbours;
    }

    /// <summary>The mean length of the shortest paths from node 0 to the others.</summary>
    private static double MeanDistance(Graph graph)
    {
        var neighbours = Neighbours(graph);
        Dictionary<int, int> distances = new() { [0] = 0 };
        Queue<int> reached = new([0]);
        while (reached.TryDequeue(out int node))
        {
            foreach (int next in neighbours[node])
            {
                if (distances.TryAdd(next, distances[node] + 1))
                    reached.Enqueue(next);
            }
        }

        return distances.Values.Sum() / (graph.Nodes - 1.0);
    }
}
