using Bursting.Data;
using CsCheck;

namespace Bursting.Tests.Data;

public class NetworkFormatTests
{
    private const string Market = "%%MatrixMarket matrix ";
    private const string Typed = "pre,post,weight,kind\nA,B,3,chemical\nC,B,1,Gap\nA,B,2,gap\nB,D,2,chemical\n";

    private static EdgeList Read(string text, bool directed = true, TableFormat? format = null, string? weight = null) =>
        ScratchFile.Read(text, path => EdgeList.Read(path, directed, weight: weight, format: format));

    private static string Describe(EdgeList list) => string.Join(' ', list.Names) + ": " + string.Join(' ', list.Graph.Edges
        .OrderBy(edge => (edge.From, edge.To))
        .Select(edge => FormattableString.Invariant($"{list.Names[edge.From]}>{list.Names[edge.To]}={edge.Weight}")));

    [Theory]
    [InlineData("\"V1\" \"V2\"\n\"1\" 7 5\n\"2\" 5 6\n", "5 6 7: 5>6=1 7>5=1")]
    [InlineData("\"V1\" \"V2\"\n\"1\" 7 5\n\"2\" 2 6\n\"3\" 3 7\n", "2 3 5 6 7: 2>6=1 3>7=1 7>5=1")]
    [InlineData("\"V1\" \"V2\" \"V3\"\n\"1\" 7 5 2\n\"2\" 5 6 3\n", "5 6 7: 5>6=3 7>5=2")]
    [InlineData("\"a\" \"b\"\n\"1\" \"PD\" \"LP\"\n\"2\" \"LP\" \"AB\"\n", "PD LP AB: PD>LP=1 LP>AB=1")]
    [InlineData(",0,1\n0,7,5\n1,5,6\n2,6,7\n", "5 6 7: 5>6=1 6>7=1 7>5=1")]
    [InlineData("1 2 0.5\n2 3 1\n3 1 2\n", "1 2 3: 1>2=0.5 2>3=1 3>1=2")]
    [InlineData(Market + "coordinate real general\n% note\n4 4 2\n1 2 0.5\n3 1 -2\n", "1 2 3 4: 1>2=0.5 3>1=-2")]
    [InlineData(Market + "coordinate pattern symmetric\n3 3 2\n3 1\n2 2\n", "1 2 3: 1>3=1 2>2=1 3>1=1")]
    [InlineData(Market + "coordinate integer skew-symmetric\n2 2 1\n2 1 4\n", "1 2: 1>2=-4 2>1=4")]
    [InlineData(Market + "array real general\n2 2\n0\n3\n0\n0\n", "1 2: 2>1=3")]
    [InlineData(Market + "array real symmetric\n2 2\n0\n3\n1\n", "1 2: 1>2=3 2>1=3 2>2=1")]
    [InlineData("*Network x\n*Vertices 3\n1 \"V D\" 0.1 0.2 box\n2 LP\n*Arcs\n1 2 2.5 c Red\n*Edges\n2 3 c Blue\n",
        "V D LP 3: V D>LP=2.5 LP>3=1 3>LP=1")]
    [InlineData("*vertices 3\n*arcslist\n1 2 3\n", "1 2 3: 1>2=1 1>3=1")]
    [InlineData("*Vertices 2\n*Matrix\n0 2\n0 0\n", "1 2: 1>2=2")]
    [InlineData("3 1 {'weight': 0.5, 'kind': 'a, b'}\n1 2 {}\n2 3 {'weight': np.float64(2.0)}\n", "1 2 3: 1>2=1 2>3=2 3>1=0.5")]
    [InlineData("a,b,{'kind': 'gap', 'weight': 2}\n", "a b: a>b=2")]
    [InlineData("0 0.5 0\n0 0 2\n0 0 0\n", "1 2 3: 1>2=0.5 2>3=2")]
    [InlineData("0,1,0,0\n0,0,0,0\n0,0,0,0\n1,0,0,0\n", "1 2 3 4: 1>2=1 4>1=1")]
    [InlineData(",A,B\nA,0,2\nB,0,0\n", "A B: A>B=2")]
    [InlineData("cell,A,B,C\nC,1,,\nA,,2,\n", "A B C: A>B=2 C>A=1")]
    [InlineData("\"A\" \"B\"\n\"A\" 0 2\n\"B\" 0 0\n", "A B: A>B=2")]
    [InlineData("A,B,C\n0,2,0\n0,0,0\n0,0,0\n", "A B C: A>B=2")]
    [InlineData("A,0,2,0\nB,0,0,0\nC,0,0,0\n", "A B C: A>B=2")]
    [InlineData(",0,1,2\n0,0,0.5,0\n1,0,0,1\n2,1,0,0\n", "0 1 2: 0>1=0.5 1>2=1 2>0=1")]
    [InlineData("\"V1\" \"V2\" \"V3\"\n\"1\" 0 2 0\n\"2\" 0 0 0\n\"3\" 0 0 0\n", "1 2 3: 1>2=2")]
    [InlineData("from,to\nZo\u00EB,b\nb,Zoe\u0308\n", "Zo\u00EB b: Zo\u00EB>b=1 b>Zo\u00EB=1")]
    public void What_the_tools_write_is_read_with_no_options(string text, string network) =>
        Assert.Equal(network, Describe(Read(text)));

    [Fact]
    public void A_table_that_could_be_edges_or_a_matrix_is_read_as_its_layout_says()
    {
        const string Text = "0,2,0\n1,0,3\n2,1,0\n";

        ScratchFile.Refused(Text, path => EdgeList.Read(path, true), 1, "Set NetworkLayout");
        Assert.Equal("0 1 2: 0>2=0 1>0=3 2>1=0", As(NetworkLayout.EdgePerRow));
        Assert.Equal("1 2 3: 1>2=2 2>1=1 2>3=3 3>1=2 3>2=1", As(NetworkLayout.RowsAreSources));
        Assert.Equal("1 2 3: 1>2=1 1>3=2 2>1=2 2>3=1 3>2=3", As(NetworkLayout.RowsAreTargets));

        static string As(NetworkLayout layout) => Describe(Read(Text, format: new() { NetworkLayout = layout }));
    }

    [Theory]
    [InlineData(",A,B\nA,0,2\nB,2,0\n")]
    [InlineData(",A,B\nA,0,2\nB,0,0\n")]
    [InlineData("*Vertices 2\n1 A\n2 B\n*Edges\n1 2 2\n")]
    public void An_undirected_link_is_counted_once(string text) => Assert.Equal("A B: A>B=2 B>A=2", Describe(Read(text, false)));

    [Fact]
    public void Rows_are_chosen_by_a_column_and_both_graphs_number_the_nodes_alike()
    {
        ScratchFile.Refused(Typed, path => EdgeList.Read(path, true), 4, "Where = (\"kind\", \"chemical\")");
        Assert.Equal("A B C D: A>B=3 B>D=2", Describe(Read(Typed, true, new() { Where = ("kind", "chemical") })));
        Assert.Equal("A B C D: A>B=2 B>A=2 B>C=1 C>B=1", Describe(Read(Typed, false, new() { Where = ("kind", "gap") })));
        Assert.Equal("a b c: b>c=1", Describe(Read("a b {'k': 'x'}\nb c {'k': 'y'}\n", true, new() { Where = ("k", "y") })));
        Assert.Contains(
            "such as 'chemical'",
            Assert.Throws<InvalidDataException>(() => Read(Typed, true, new() { Where = ("kind", "chem") })).Message);
    }

    [Fact]
    public void A_matrix_takes_the_given_nodes_and_can_drop_its_weights()
    {
        const string Text = ",A,B\nA,0,2\nB,0,0\n";

        Assert.Equal("B Z A: A>B=1", Describe(ScratchFile.Read(Text, path => EdgeList.Read(path, true, ["B", "Z", "A"], ""))));
        Assert.Throws<InvalidDataException>(() => ScratchFile.Read(Text, path => EdgeList.Read(path, true, ["A"])));
    }

    [Fact]
    public void A_row_of_totals_is_no_node() =>
        Assert.Contains("or a sum", Assert.Throws<InvalidDataException>(() => Read(",A,B\nA,0,2\nB,0,0\nTotal,0,2\n")).Message);

    [Theory]
    [InlineData(Market + "coordinate real general\n2 3 1\n1 2 1\n", 2, "not square")]
    [InlineData(Market + "coordinate real general\n3 3 2\n1 2 1\n", 3, "ends before")]
    [InlineData(Market + "coordinate real general\n3 3 1\n1 2 1\n2 3 1\n", 4, "more entries")]
    [InlineData(Market + "coordinate real general\n3 3 1\n0 2 1\n", 3, "from 1 to 3")]
    [InlineData(Market + "coordinate complex general\n2 2 1\n1 2 1 0\n", 1, "only a real")]
    [InlineData(Market + "coordinate real general\n2000000000 2000000000 0\n", 2, "from 1 to 10000000")]
    [InlineData("*Vertices 2\n*Arcs :1 \"a\"\n1 2\n*Arcs :2 \"b\"\n2 1\n", 4, "second relation")]
    [InlineData("*Vertices 2\n*Arcs\n1 3\n", 3, "from 1 to 2")]
    [InlineData("*Vertices 2\n*Matrix\n0 1\n", 3, "1 rows for 2")]
    [InlineData("0 1 {'synapses': 4}\n", 1, "could be the weight")]
    [InlineData("0 1 {'weight': inf}\n", 1, "no finite number")]
    [InlineData(",A,B\nA,0,2\nB,3,0\n", 2, "directed: true")]
    [InlineData(",A,B\nA,0,NA\nB,3,0\n", 2, "missing")]
    [InlineData("sender\ttime_ms\n1\t2\n2\t3\n", 1, "SpikeTimes.Read")]
    [InlineData("a,b,1\nb,c,inf\nc,d,2\n", 2, "Give the weight")]
    public void A_faulty_network_is_refused(string text, int line, string cause) =>
        ScratchFile.Refused(text, path => EdgeList.Read(path, directed: false), line, cause);

    [Fact]
    public void Any_matrix_gives_one_network_in_every_format() => Gen.Int[4, 9].SelectMany(n => Gen.Int[0, 2].Array[n].Array[n])
        .Sample(matrix =>
        {
            int n = matrix.Length;
            for (int i = 0; i < n; i++)
                matrix[i][i] = 0;
            var entries = matrix.SelectMany((row, i) => row.Select((w, j) => (From: i + 1, To: j + 1, Weight: w)))
                .Where(entry => entry.Weight != 0).ToList();
            string lines = string.Concat(entries.Select(e => $"{e.From} {e.To} {e.Weight}\n"));
            string expected = $"{string.Join(' ', Enumerable.Range(1, n))}: "
                + string.Join(' ', entries.Select(e => $"{e.From}>{e.To}={e.Weight}"));

            Assert.Equal(expected, Describe(Read(string.Join('\n', matrix.Select(row => string.Join(',', row))))));
            Assert.Equal(expected, Describe(Read($"{Market}coordinate integer general\n{n} {n} {entries.Count}\n{lines}")));
            Assert.Equal(expected, Describe(Read($"*Vertices {n}\n*Arcs\n{lines}")));
        }, seed: "0000000000a1", threads: 1);

    [Fact]
    public void A_matrix_longer_than_the_preview_must_be_square_too()
    {
        var rows = Enumerable.Range(0, 600)
            .Select(i => string.Join(' ', Enumerable.Range(0, 600).Select(j => j == i + 1 ? 1 : 0)));

        Assert.Equal(599, Read(string.Join('\n', rows)).Graph.Edges.Count);
        ScratchFile.Refused(string.Join('\n', rows.Take(550)), path => EdgeList.Read(path, true), 550, "not square");
    }
}
