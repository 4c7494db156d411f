using Bursting.Coupling;
using CsCheck;

namespace Bursting.Tests.Coupling;

public class RandomRegularTests
{
    [Fact]
    public void Every_node_has_its_degree_and_no_link_repeats() => Gen.Select(Gen.Int[1, 40], Gen.Int[0, 39], Gen.Long)
        .Where((nodes, degree, _) => degree < nodes && nodes * degree % 2 == 0)
        .Sample(
            (nodes, degree, seed) =>
            {
                var edges = Graph.RandomRegular(nodes, degree, seed).Edges;
                Assert.Equal(nodes * degree, edges.Distinct().Count(edge => edge.From != edge.To));
                Assert.All(edges.CountBy(edge => edge.To), node => Assert.Equal(degree, node.Value));
                Assert.Equal(edges, Graph.RandomRegular(nodes, degree, seed).Edges);
            },
            seed: "0000000000a1", threads: 1);

    [Fact]
    public void All_twelve_pentagons_are_drawn_equally_often()
    {
        var counts = Enumerable.Range(0, 2400).CountBy(seed => string.Concat(Graph.RandomRegular(5, 2, seed).Edges)).ToList();
        Assert.Equal(12, counts.Count);
        Assert.All(counts, count => Assert.InRange(count.Value, 200 - 4 * 14, 200 + 4 * 14));
    }

    [Theory]
    [InlineData(5, 3)]
    [InlineData(4, 4)]
    public void An_impossible_degree_is_refused(int nodes, int degree) =>
        Assert.Throws<ArgumentException>(nameof(degree), () => Graph.RandomRegular(nodes, degree, 1));
}
