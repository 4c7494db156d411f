using System.Globalization;
using Bursting.Coupling;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A network as nodes and links.</summary>
internal sealed record GraphLayer : Layer
{
    private static readonly Ink[] Fills =
        [Plots.Ink.Sky, Plots.Ink.Orange, Plots.Ink.LightGrey, Plots.Ink.Yellow, Plots.Ink.Purple, Plots.Ink.Green];

    private readonly (int From, int To)[] links;
    private readonly (double X, double Y)[] places;
    private readonly string[] groupOf, groups;

    public GraphLayer(Graph graph, Func<int, string>? group, IEnumerable<(double X, double Y)>? positions)
    {
        int nodes = graph.Nodes;
        (links, Ink) = ([.. graph.Edges.Select(edge => (edge.From, edge.To))], Plots.Ink.Grey);
        groupOf = [.. Enumerable.Range(0, nodes).Select(node => group?.Invoke(node) ?? "")];
        groups = [.. groupOf.Distinct()];
        places = positions?.ToArray() ?? OnCircle();
        if (places.Length != nodes)
            throw new ArgumentException($"There are {nodes} nodes, but {places.Length} positions.", nameof(positions));
    }

    public override Extent X => new(places.Select(place => place.X), Fit.Loose);

    public override Extent Y => new(places.Select(place => place.Y), Fit.Loose);

    public override IEnumerable<LegendEntry> LegendEntries => groups.Where(name => name != "")
        .Select(name => new LegendEntry(name, "markers", null, new { size = 12, color = Fill(name) }));

    public override void Draw(Canvas canvas)
    {
        double size = Math.Round(Math.Clamp(1.9 * canvas.X.Pixels / places.Length, 4, 24));
        var all = links.ToHashSet();
        var drawn = links.Where(link => link.From < link.To || IsOneWay(link)).ToList();
        bool directed = drawn.Exists(IsOneWay);
        var ends = drawn
            .SelectMany(link => new[] { places[link.From], places[link.To], (X: double.NaN, Y: double.NaN) }).ToList();
        canvas.Trace("scatter", new
        {
            x = canvas.X.Numbers([.. ends.Select(end => end.X)]),
            y = canvas.Y.Numbers([.. ends.Select(end => end.Y)]),
            mode = directed ? "lines+markers" : "lines",
            line = new { color = Colour.Faded(0.7).ToString(), width = 1 },
            marker = !directed ? null : new
            {
                symbol = "arrow",
                angleref = "previous",
                standoff = size / 2,
                color = Colour.ToString(),
                size = ends.Select((_, i) => i % 3 == 1 && IsOneWay(drawn[i / 3]) ? 9 : 0).ToArray(),
            },
            hoverinfo = "skip",
        });
        canvas.Trace("scatter", new
        {
            x = canvas.X.Numbers([.. places.Select(place => place.X)]),
            y = canvas.Y.Numbers([.. places.Select(place => place.Y)]),
            mode = size >= 16 ? "markers+text" : "markers",
            text = places.Select((_, node) => (node + 1).ToString(CultureInfo.InvariantCulture)).ToArray(),
            textfont = new { size = 11 },
            marker = new
            {
                size,
                color = groupOf.Select(Fill).ToArray(),
                line = new { color = Plots.Ink.Black.ToString(), width = 1 },
            },
            cliponaxis = false,
            hoverinfo = "text",
        });

        bool IsOneWay((int From, int To) link) => !all.Contains((link.To, link.From));
    }

    public override IEnumerable<CsvColumn> Columns(string x, string y) =>
    [
        CsvColumn.Of("from", [.. links.Select(link => link.From + 1.0)]),
        CsvColumn.Of("to", [.. links.Select(link => link.To + 1.0)]),
        CsvColumn.Of("group of from", [.. links.Select(link => groupOf[link.From])]),
        CsvColumn.Of("group of to", [.. links.Select(link => groupOf[link.To])]),
    ];

    private string Fill(string group) => Fills[Array.IndexOf(groups, group) % Fills.Length].ToString();

    private (double X, double Y)[] OnCircle()
    {
        var circle = new (double X, double Y)[groupOf.Length];
        foreach (var (rank, node) in Enumerable.Range(0, circle.Length).OrderBy(n => Array.IndexOf(groups, groupOf[n])).Index())
            circle[node] = double.SinCosPi((2.0 * rank + 1) / circle.Length);
        return circle;
    }
}
