using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Protocol;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>Plotly's layout of a figure at one width: its axes, headings, legends and colour bars.</summary>
internal sealed class PlotlyLayout
{
    private readonly PixelLayout layout;
    private readonly List<Annotation> annotations;
    private readonly Dictionary<Subplot, int> titleIndices = [];

    public PlotlyLayout(SubplotSet subplotSet, PixelLayout layout, IReadOnlyList<SubplotScales> scales, Drawing drawing)
    {
        this.layout = layout;
        annotations = [.. drawing.Annotations];
        foreach (var subplot in subplotSet.Subplots)
            AddHeading(subplot);

        Value = WholeFigure(drawing);
        foreach (var (subplot, axes) in subplotSet.Subplots.Zip(scales))
        {
            PlotlyAxes.Add(Value, subplot, axes, layout);
            AddLegends(subplot);
            AddColourBar(subplot);
        }
    }

    public Plotly.NET.Layout Value { get; }

    /// <summary>The place of a subplot's title among the annotations, at any width; null if it has none.</summary>
    public int? TitleIndex(Subplot subplot) => titleIndices.TryGetValue(subplot, out int index) ? index : null;

    /// <summary>On a phone, a drag scrolls the page and does not zoom.</summary>
    private Plotly.NET.Layout WholeFigure(Drawing drawing) => Make.Layout(
        height: (int)(layout.Bottom + layout.BottomMargin),
        margin: Make.Margin(
            left: Block.LeftGutter, right: layout.RightMargin, top: 0, bottom: layout.BottomMargin, autoExpand: false),
        font: Make.Font(family: FontFamily.NewCustom(Theme.Font), size: 13, color: Ink.Black.ToPlotly()),
        paperBGColor: Ink.White.ToPlotly(),
        plotBGColor: Ink.White.ToPlotly(),
        hoverMode: HoverMode.Closest,
        hoverLabel: Make.Hoverlabel(nameLength: -1),
        dragMode: layout.Narrow ? DragMode.False : DragMode.Zoom,
        modeBar: Make.ModeBar(remove: layout.Narrow ? "toImage+zoom+pan+resetScale" : ""),
        barMode: BarMode.Overlay,
        showLegend: true,
        shapes: drawing.Shapes,
        annotations: annotations);

    private void AddHeading(Subplot subplot)
    {
        var heading = layout[subplot].Heading;
        string title = subplot.IsInset ? InsetTitle(subplot) : string.Join("<br>", heading.Title.Select(Markup.ToHtml));
        if (title != "")
        {
            titleIndices[subplot] = annotations.Count;
            if (subplot.IsInset)
                AddAbove(subplot, title, right: 0, up: 0, size: 11);
            else
                AddAbove(subplot, title, right: 0, up: 2 + heading.LegendHeight, size: 13);
        }
        if (subplot.ShowsLetter && !subplot.IsInset)
            AddAbove(subplot, $"<b>({subplot.Letter})</b>", right: 6 - Block.LeftGutter, up: 3, size: 14);
    }

    private static string InsetTitle(Subplot inset) =>
        (inset.ShowsLetter ? $"<b>({inset.Panel.Letter})</b> " : "") + Markup.ToHtml(inset.Panel.Title);

    /// <summary>A text at some pixels right of and up from the subplot's top left corner.</summary>
    private void AddAbove(Subplot subplot, string html, double right, double up, int size) => annotations.Add(Marks.Label(
        html,
        new($"{subplot.XAxis} domain", 0, XAnchorPosition.Left, (int)right),
        new($"{subplot.YAxis} domain", 1, YAnchorPosition.Bottom, (int)up),
        Looks.Font(size),
        align: AnnotationAlignment.Left));

    private void AddLegends(Subplot subplot)
    {
        var (box, heading) = layout[subplot];
        for (int row = 0; row < heading.Legends.Count; row++)
        {
            var legend = Make.Legend(
                orientation: Orientation.Horizontal,
                x: layout.X(box.Left),
                y: layout.Y(box.Top + 2 - heading.HeightBelow(row)),
                xAnchor: XAnchorPosition.Left,
                yAnchor: YAnchorPosition.Bottom,
                traceOrder: TraceOrder.Normal,
                bgColor: Color.fromString("rgba(0,0,0,0)"),
                font: Looks.Font(12));
            Plotly.NET.Layout.setLegend(SubPlotId.NewLegend(subplot.LegendNumber(row)), legend).Invoke(Value);
        }
    }

    private void AddColourBar(Subplot subplot)
    {
        if (subplot.Shaded is not { } map)
            return;
        var box = layout[subplot].Box;
        var bar = Make.ColorBar(
            title: Make.Title(text: Markup.ToHtml(map.Grid.Label), side: StyleParam.Side.Right, font: Looks.Font(13)),
            x: layout.X(box.Right),
            xPad: subplot.Panel.Right is null ? 7 : 60,
            y: layout.Y(box.Top),
            yAnchor: VerticalAlign.Top,
            yPad: 0,
            lenMode: UnitMode.Pixels,
            len: Math.Round(box.Height),
            thickness: 11,
            outlineColor: Theme.Frame.ToPlotly(),
            tickFont: Looks.Font(11),
            exponentFormat: ExponentFormat.Power);
        var axis = Make.ColorAxis(cMin: map.Low, cMax: map.High, colorScale: map.ColourScale, colorBar: bar);
        Plotly.NET.Layout.setColorAxis(subplot.ColourAxis, axis).Invoke(Value);
    }
}
