using Bursting.Coupling;
using Bursting.Data;

namespace Bursting.Tests.Data;

public class EdgeListTests
{
    private static EdgeList Read(string text, bool directed = true, string[]? nodes = null, string? weight = null) =>
        ScratchFile.Read(text, path => EdgeList.Read(path, directed, nodes, weight));

    [Theory]
    [InlineData("0 1\n1 2\n", "0 1 2")]
    [InlineData("0 1 {}\n1 2 {}\n", "0 1 2")]
    [InlineData("1,2.0\n2,1e1\n", "1 2 10")]
    [InlineData("# FromNodeId\tToNodeId\n720575940600000001\t720575940600000002\n720575940600000002\t720575940600000003\n",
        "720575940600000001 720575940600000002 720575940600000003")]
    [InlineData("PD LP\nLP AB\n", "PD LP AB")]
    [InlineData("My circuit\n\nPD,LP\nLP,AB\n", "PD LP AB")]
    [InlineData("Made by,me\nTarget,Source,Kind\nLP,PD,gap\nAB,LP,gap\n", "PD LP AB")]
    [InlineData("i;j\n5;6\n6;7\n", "5 6 7")]
    [InlineData("one,other,Weight\nPD,LP,1\nLP,AB,1\n", "PD LP AB")]
    public void A_chain_of_three_is_read_however_its_nodes_are_called(string text, string names)
    {
        var list = Read(text);

        Assert.Equal(names.Split(' '), list.Names);
        Assert.Equal([new Edge(0, 1), new Edge(1, 2)], list.Graph.Edges);
    }

    [Fact]
    public void Numbered_nodes_are_put_in_rising_order() =>
        Assert.Equal([new Edge(2, 0, 0.5), new Edge(0, 1, -2)], Read("10;1;0,5\n1;9;-2\n").Graph.Edges);

    [Fact]
    public void An_undirected_row_acts_both_ways() =>
        Assert.Equal([new Edge(0, 1, 3), new Edge(1, 0, 3)], Read("a b 3\n", directed: false).Graph.Edges);

    [Fact]
    public void Given_nodes_set_the_order_and_may_have_no_edge()
    {
        Graph graph = Read("from,to\na,b\n", nodes: ["b", "lonely", "a"]).Graph;

        Assert.Equal((3, new Edge(2, 0)), (graph.Nodes, graph.Edges.Single()));
        ScratchFile.Refused("from,to\na,c\n", path => EdgeList.Read(path, true, ["a", "b"]), 2, "'c'");
    }

    [Fact]
    public void A_column_that_may_be_the_weights_must_be_named_or_declined()
    {
        const string Text = "pre,post,synapses\na,b,4\n";

        ScratchFile.Refused(Text, path => EdgeList.Read(path, true), 1, "could be the weights");
        Assert.Equal(4, Read(Text, weight: "synapses").Graph.Edges[0].Weight);
        Assert.Equal(1, Read(Text, weight: "").Graph.Edges[0].Weight);
    }

    [Theory]
    [InlineData("one,other\na,b\nb,c\n", 1, "a header or data")]
    [InlineData("0,1\n1,2\n1,0\n", 3, "also on line 1")]
    [InlineData("from,to\nLP,PD\npd,AB\n", 3, "one node or two")]
    [InlineData("from,to\n0,1\n1,\n", 3, "missing")]
    [InlineData("a,b,\nb,c,1\nc,d,2\n", 1, "weight")]
    [InlineData("a,b,heavy\nb,c,1\nc,d,2\n", 1, "'heavy'")]
    [InlineData("0,1\n1,2.5\n", 2, "no node")]
    [InlineData("0,1\n1,2\n2,3x\n3,4\n", 3, "among numbered nodes")]
    [InlineData("from,to\na,b\nfrom,to\nb,c\n", 3, "header comes again")]
    [InlineData("a b x\nb c\nc a\nc d\n", 1, "3 cell")]
    [InlineData("to,other\n0,1\n", 1, "not clear")]
    public void What_could_be_another_network_is_refused(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => EdgeList.Read(path, directed: false), line, cause);
}
