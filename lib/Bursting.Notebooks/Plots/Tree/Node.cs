using System.Collections.Immutable;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots.Tree;

/// <summary>What a plot is made of, before it has a size.</summary>
internal abstract record Node
{
    /// <summary>The letter that all of it goes by: null for the next one, empty for none.</summary>
    public string? Letter { get; init; }
}

/// <summary>One pair of axes, with its layers from back to front.</summary>
internal sealed record PanelNode(AxisOptions X, AxisOptions Y) : Node
{
    public AxisOptions? Right { get; init; }

    public ImmutableList<Layer> Layers { get; init; } = [];

    public ImmutableList<InsetNode> Insets { get; init; } = [];

    public string Title { get; init; } = "";

    public double? Height { get; init; }

    public bool IsSquare { get; init; }

    public bool HasLegend { get; init; } = true;

    /// <summary>The title that stays when the panel's sliders move; any other gives way to their values.</summary>
    public string KeptTitle { get; init; } = "";

    public ClickTarget? Click { get; init; }
}

/// <summary>What a click on a panel shows, and the sliders that it sets by its place and by the nearest line.</summary>
internal sealed record ClickTarget(Node View, Axis? X, Axis? Y, Axis? Lines);

/// <summary>A panel inside another, at fractions of the outer one's width and height.</summary>
internal sealed record InsetNode(PanelNode Panel, double Left, double Bottom, double Width, double Height);

/// <summary>Plots side by side. Weights beyond the last plot leave empty places.</summary>
internal sealed record RowNode(IReadOnlyList<Node> Children, IReadOnlyList<double> Weights) : Node;

/// <summary>Plots one above another. A stack's are panels that share their x axis and their letter.</summary>
internal sealed record ColumnNode(IReadOnlyList<Node> Children, bool IsStack) : Node;

/// <summary>A plot for each value of a parameter, of which the one at <paramref name="Start"/> shows first.</summary>
internal sealed record SliderNode(string Label, IReadOnlyList<double> Values, IReadOnlyList<Node> Frames, int Start) : Node;
