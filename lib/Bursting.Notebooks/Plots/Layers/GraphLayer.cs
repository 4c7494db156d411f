using System.Globalization;
using Bursting.Coupling;
using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using Plotly.NET;
using static Plotly.NET.StyleParam;
using PlotlyMarker = Plotly.NET.TraceObjects.Marker;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A network as nodes and links.</summary>
internal sealed record GraphLayer : Layer
{
    private static readonly Ink[] Fills =
        [Plots.Ink.Sky, Plots.Ink.Orange, Plots.Ink.LightGrey, Plots.Ink.Yellow, Plots.Ink.Purple, Plots.Ink.Green];

    private static readonly (double X, double Y) Gap = (double.NaN, double.NaN);

    private readonly (int From, int To)[] links;
    private readonly (double X, double Y)[] places;
    private readonly string[] groupOf, groups;

    public GraphLayer(Graph graph, Func<int, string>? group, IEnumerable<(double X, double Y)>? positions)
    {
        int nodes = graph.Nodes;
        Ink = Plots.Ink.Grey;
        links = [.. graph.Edges.Select(edge => (edge.From, edge.To))];
        groupOf = [.. Enumerable.Range(0, nodes).Select(node => group?.Invoke(node) ?? "")];
        groups = [.. groupOf.Distinct()];
        places = positions?.ToArray() ?? OnCircle();
        if (places.Length != nodes)
            throw new ArgumentException($"There are {nodes} nodes, but {places.Length} positions.", nameof(positions));
    }

    public override Extent X => new(places.Select(place => place.X), Fit.Loose);

    public override Extent Y => new(places.Select(place => place.Y), Fit.Loose);

    public override IEnumerable<LegendEntry> LegendEntries => groups.Where(name => name != "")
        .Select(name => new LegendEntry(name, null, new(Marker.Circle, 12, Fill(name))));

    public override void Draw(Canvas canvas)
    {
        int nodeSize = (int)Math.Round(Math.Clamp(1.9 * canvas.X.Pixels / places.Length, 4, 24));
        DrawLinks(canvas, nodeSize);
        DrawNodes(canvas, nodeSize);
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y) =>
    [
        ValueColumn.Of("from", [.. links.Select(link => link.From + 1.0)]),
        ValueColumn.Of("to", [.. links.Select(link => link.To + 1.0)]),
        ValueColumn.Of("group of from", [.. links.Select(link => groupOf[link.From])]),
        ValueColumn.Of("group of to", [.. links.Select(link => groupOf[link.To])]),
    ];

    private void DrawLinks(Canvas canvas, int nodeSize)
    {
        var all = links.ToHashSet();
        var drawn = links.Where(link => link.From < link.To || IsOneWay(link)).ToList();

        // Each link is three points of one line: its start, its end and a gap. Only the end of a one-way link has an arrowhead.
        var points = drawn.SelectMany(link => new[] { places[link.From], places[link.To], Gap }).ToList();
        int[] headSizes = [.. drawn.SelectMany(link => new[] { 0, IsOneWay(link) ? 9 : 0, 0 })];
        var heads = drawn.Exists(IsOneWay) ? Arrowheads(headSizes, nodeSize) : null;
        canvas.Add(Traces.Scatter(
            canvas.X.Numbers([.. points.Select(point => point.X)]),
            canvas.Y.Numbers([.. points.Select(point => point.Y)]),
            heads is null ? Mode.Lines : Mode.Lines_Markers,
            new Stroke(Colour.Faded(0.7), 1).ToPlotly(),
            heads,
            hover: HoverInfo.Skip));

        bool IsOneWay((int From, int To) link) => !all.Contains((link.To, link.From));
    }

    private PlotlyMarker Arrowheads(int[] sizes, int nodeSize) => Make.Marker(
        symbol: MarkerSymbol.Arrow, angleRef: AngleRef.Previous, standOff: nodeSize / 2.0, color: Colour.ToPlotly(),
        multiSize: sizes);

    private void DrawNodes(Canvas canvas, int size)
    {
        var fills = Color.fromColors([.. groupOf.Select(group => Fill(group).ToPlotly())]);
        canvas.Add(Traces.Scatter(
            canvas.X.Numbers([.. places.Select(place => place.X)]),
            canvas.Y.Numbers([.. places.Select(place => place.Y)]),
            size >= 16 ? Mode.Markers_Text : Mode.Markers,
            marker: Make.Marker(size: size, color: fills, outline: new Stroke(Plots.Ink.Black, 1).ToPlotly()),
            texts: [.. places.Select((_, node) => (node + 1).ToString(CultureInfo.InvariantCulture))],
            textFont: Looks.Font(11),
            clipOnAxis: false,
            hover: HoverInfo.Text));
    }

    private Ink Fill(string group) => Fills[Array.IndexOf(groups, group) % Fills.Length];

    private (double X, double Y)[] OnCircle()
    {
        var circle = new (double X, double Y)[groupOf.Length];
        foreach (var (rank, node) in Enumerable.Range(0, circle.Length).OrderBy(n => Array.IndexOf(groups, groupOf[n])).Index())
            circle[node] = double.SinCosPi((2.0 * rank + 1) / circle.Length);
        return circle;
    }
}
