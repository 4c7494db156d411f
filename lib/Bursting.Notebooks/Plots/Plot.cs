using Bursting.Coupling;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Rendering;
using Bursting.Notebooks.Plots.Rendering.Live;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Plotly.NET;

namespace Bursting.Notebooks.Plots;

/// <summary>
/// A chart of one or more panels. It never changes: each method returns a new one. As a cell's value it displays itself.
/// In any label, g_c and x_{1,n} are subscripts, and r^2 and 10^{-3} superscripts.
/// </summary>
public partial class Plot
{
    private protected Plot(Node node) => Node = node;

    internal Node Node { get; }

    /// <summary>An empty panel with these axis labels, to draw on.</summary>
    public static Panel Axes(string x, string y) => new(new(new(x), new(y)));

    /// <summary>Plots side by side, lettered (a), (b), ... On a narrow screen they go one above another.</summary>
    public static Plot Row(params IEnumerable<Plot> plots)
    {
        var nodes = Nodes(plots);
        return new(new RowNode(nodes, [.. nodes.Select(_ => 1.0)]));
    }

    /// <summary>Plots side by side, with widths in the given proportions.</summary>
    public static Plot Row(IReadOnlyList<double> widths, params IEnumerable<Plot> plots)
    {
        var nodes = Nodes(plots);
        return widths.Count == nodes.Length && widths.All(width => width > 0 && double.IsFinite(width))
            ? new(new RowNode(nodes, [.. widths]))
            : throw new ArgumentException($"Give one positive width for each of the {nodes.Length} plots.", nameof(widths));
    }

    /// <summary>Plots one above another, each with its own axes and letter.</summary>
    public static Plot Column(params IEnumerable<Plot> plots) => new(new ColumnNode(Nodes(plots), IsStack: false));

    /// <summary>Plots in rows of <paramref name="columns"/>, lettered along each row.</summary>
    public static Plot Grid(int columns, params IEnumerable<Plot> plots)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        double[] weights = [.. Enumerable.Repeat(1.0, columns)];
        return new(new ColumnNode([.. Nodes(plots).Chunk(columns).Select(row => new RowNode(row, weights))], IsStack: false));
    }

    /// <summary>Panels close above one another on one x axis, which zoom together and count as one lettered panel.</summary>
    public static Plot Stack(params IEnumerable<Panel> panels) => new(new ColumnNode(Nodes(panels), IsStack: true));

    /// <summary>A slider over frames that are all computed now. The axes stay fixed, and wide enough for every frame.</summary>
    /// <param name="label">The parameter's symbol.</param>
    /// <param name="values">Its values, one for each frame.</param>
    /// <param name="frame">The plot for a value. All frames must have the same panels.</param>
    /// <param name="start">The frame nearest to this value shows first, and in print. By default it is the first.</param>
    public static Plot Slider(string label, IEnumerable<double> values, Func<double, Plot> frame, double? start = null)
    {
        double[] all = [.. values];
        var frames = Nodes(all.Select(frame));
        return new(new SliderNode(label, all, frames, all.Index().MinBy(v => Math.Abs(v.Item - (start ?? all[0]))).Index));
    }

    /// <summary>A network as numbered nodes, from 1, and the links between them.</summary>
    /// <param name="graph">Its edges. One that has no reverse gets an arrowhead.</param>
    /// <param name="group">The name of the group of each node, counted from 0, for its colour and the legend.</param>
    /// <param name="positions">Where each node lies. By default they lie on a circle, group by group.</param>
    public static Panel Graph(Graph graph, Func<int, string>? group = null, IEnumerable<(double X, double Y)>? positions = null)
    {
        var hidden = new AxisOptions("") { Hidden = true };
        return new(new(hidden, hidden) { IsSquare = true, Layers = [new GraphLayer(graph, group, positions)] });
    }

    /// <summary>Gives all of this plot one letter, such as "c", or none for "". Later letters follow on from it.</summary>
    public Plot Letter(string letter) => new(Node with { Letter = ValidLetter(letter) });

    /// <summary>The Plotly.NET chart, to go on with in that library's own API. A slider gives its first shown frame.</summary>
    public GenericChart ToChart() => new PlotlyFigure(Node).Chart;

    internal FigureOutput ToOutput(
        FigureListing? listing = null, string caption = "", string? quickNote = null, string? alt = null, bool withData = false)
    {
        var figure = new PlotlyFigure(Node);
        var data = withData ? PlotData.Files(figure, listing?.Id) : [];
        if (LiveJson.Of(figure, isOfPaper: listing is { Label: not FigureListing.Extra }) is { } live)
            figure.Json[FigureOutput.LiveMember] = live;
        return new(listing, caption, quickNote, data, alt ?? figure.Description, figure.Json);
    }

    private protected static string ValidLetter(string letter) => letter.Length <= 3 && letter.All(char.IsAsciiLetterOrDigit)
        ? letter
        : throw new ArgumentException($"A panel's letter is bare, such as \"a\", but this is \"{letter}\".", nameof(letter));

    private static Node[] Nodes(IEnumerable<Plot> plots)
    {
        Node[] nodes = [.. plots.Select(plot => plot.Node)];
        if (nodes.Length == 0)
            throw new ArgumentException("There are no plots to arrange.", nameof(plots));
        if (nodes.Any(node => node is SliderNode))
            throw new ArgumentException("A slider moves a whole figure: arrange the panels inside its frames.", nameof(plots));
        return nodes;
    }
}
