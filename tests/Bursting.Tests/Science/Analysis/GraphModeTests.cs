using Bursting.Analysis;
using Bursting.Coupling;

namespace Bursting.Tests.Analysis;

public class GraphModeTests
{
    [Fact]
    public void An_even_ring_splits_into_alternate_nodes()
    {
        var mode = GraphMode.Lowest(Graph.Ring(4));
        Assert.Equal(-2, mode.Eigenvalue, 1e-12);
        Assert.Equal([0.5, -0.5, 0.5, -0.5], mode.Components, (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(4, mode.Agreement([false, true, false, true]));
        Assert.Equal(3, mode.Agreement([true, false, true, true]));
        Assert.Equal(2, mode.Agreement([true, true, true, true]));
    }

    [Fact]
    public void The_mode_of_a_random_graph_solves_its_equation()
    {
        var graph = Graph.RandomRegular(16, 6, seed: 3);
        var mode = GraphMode.Lowest(graph);
        Assert.All(graph.Edges.GroupBy(edge => edge.To), inputs =>
            Assert.Equal(mode.Eigenvalue * mode.Components[inputs.Key], inputs.Sum(edge => mode.Components[edge.From]), 1e-10));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        Assert.Throws<ArgumentException>("graph", () => GraphMode.Lowest(new Graph(2, [new(0, 1)])));
        Assert.Throws<ArgumentException>("split", () => GraphMode.Lowest(Graph.Pair).Agreement([true]));
    }
}
