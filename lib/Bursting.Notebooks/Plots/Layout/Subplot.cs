using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Tree;
using LinearAxisId = Plotly.NET.StyleParam.LinearAxisId;
using SubPlotId = Plotly.NET.StyleParam.SubPlotId;

namespace Bursting.Notebooks.Plots.Layout;

/// <summary>A panel within its figure: numbered, lettered, and with its colours and legend settled.</summary>
internal sealed class Subplot(PanelNode panel, int number, IReadOnlyList<Layer> layers)
{
    public PanelNode Panel => panel;

    /// <summary>From 1, in reading order, with insets after their panel.</summary>
    public int Number => number;

    public IReadOnlyList<Layer> Layers => layers;

    /// <summary>The letter of the group that it is in, which only the group's first panel shows; or empty.</summary>
    public string Letter { get; set; } = "";

    public bool ShowsLetter { get; set; }

    public IReadOnlyList<LegendEntry> LegendEntries { get; set; } = [];

    public List<Subplot> Insets { get; } = [];

    public bool IsInset { get; init; }

    /// <summary>The panels that share its x axis, from the top, with itself among them; empty if it is in no stack.</summary>
    public IReadOnlyList<Subplot> Stack { get; set; } = [];

    /// <summary>Such as "x against t".</summary>
    public string Description => $"{panel.Y.Label} against {panel.X.Label}";

    public bool ShowsX => Stack.Count == 0 || Stack[^1] == this;

    public HeatmapLayer? Shaded => layers.OfType<HeatmapLayer>().FirstOrDefault();

    public LinearAxisId XAxis => LinearAxisId.NewX(number);

    public LinearAxisId YAxis => LinearAxisId.NewY(number);

    public LinearAxisId RightAxis => LinearAxisId.NewY(RightNumber);

    public SubPlotId ColourAxis => SubPlotId.NewColorAxis(number);

    /// <summary>The number that Plotly knows its right axis by.</summary>
    public int RightNumber => 100 + number;

    /// <summary>The number that Plotly knows one row of its legend by.</summary>
    public int LegendNumber(int row) => 100 * number + row;

    /// <summary>The name that plotly.js has for one of its parts: "x", "x2", "xaxis2", "coloraxis2".</summary>
    public string Id(string part) => Numbered(part, number);

    /// <summary>The same for its right axis.</summary>
    public string RightId(string part) => Numbered(part, RightNumber);

    private static string Numbered(string part, int number) =>
        number == 1 ? part : FormattableString.Invariant($"{part}{number}");
}
