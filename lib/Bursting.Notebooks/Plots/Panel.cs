using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Plots.Tree;

namespace Bursting.Notebooks.Plots;

/// <summary>
/// One pair of axes. Each drawing method lays something over what is there. What has a name appears in the legend, and what has
/// no ink takes the next colour, or the colour that its name has elsewhere in the figure. NaN leaves a gap.
/// </summary>
public sealed partial class Panel : Plot
{
    internal Panel(PanelNode node) : base(node)
    {
    }

    private PanelNode Spec => (PanelNode)Node;

    /// <summary>Sets the x axis. A null limit is fitted to the data.</summary>
    public Panel X(double? min = null, double? max = null, bool log = false, bool reversed = false) =>
        new(Spec with { X = Limited(Spec.X, min, max, log, reversed) });

    /// <summary>Sets the y axis, or after <see cref="RightAxis"/> the right one. A null limit is fitted to the data.</summary>
    public Panel Y(double? min = null, double? max = null, bool log = false, bool reversed = false) =>
        WithY(axis => Limited(axis, min, max, log, reversed));

    /// <summary>Puts the x axis's ticks at these places, with these labels.</summary>
    public Panel XTicks(params IEnumerable<(double At, string Label)> ticks) =>
        new(Spec with { X = Spec.X with { Ticks = [.. ticks] } });

    /// <summary>Puts the y axis's ticks at these places, with these labels.</summary>
    public Panel YTicks(params IEnumerable<(double At, string Label)> ticks) => WithY(axis => axis with { Ticks = [.. ticks] });

    /// <summary>Replaces the axis labels; null keeps one.</summary>
    public Panel Labels(string? x = null, string? y = null) =>
        new Panel(Spec with { X = Spec.X with { Label = x ?? Spec.X.Label } })
            .WithY(axis => axis with { Label = y ?? axis.Label });

    /// <summary>Adds a second y axis. All that is drawn from here on belongs to it.</summary>
    public Panel RightAxis(string label) => new(Spec with { Right = new(label) });

    /// <summary>A line above the panel, such as its parameters.</summary>
    public Panel Title(string title) => new(Spec with { Title = title });

    /// <summary>Gives the panel this letter, such as "c", or none for "". Later letters follow on from it.</summary>
    public new Panel Letter(string letter) => new(Spec with { Letter = ValidLetter(letter) });

    /// <summary>The least height of the area inside the axes, in CSS pixels.</summary>
    public Panel Height(double pixels) => pixels is >= 20 and <= 2000
        ? new(Spec with { Height = pixels })
        : throw new ArgumentOutOfRangeException(nameof(pixels), pixels, "A panel is from 20 to 2000 pixels high.");

    /// <summary>Makes the area inside the axes square.</summary>
    public Panel Square() => new(Spec with { IsSquare = true });

    /// <summary>Leaves out the legend, where another panel's serves. Names still label the data.</summary>
    public Panel NoLegend() => new(Spec with { HasLegend = false });

    /// <summary>Lays all that another panel has drawn over this one, on this one's axes.</summary>
    public Panel With(Panel other) => other.Spec.Right is null
        ? other.Spec.Layers.Aggregate(this, (panel, layer) => panel.Add(layer))
        : throw new ArgumentException("A panel with a right axis can only be the lower one of an overlay.", nameof(other));

    /// <summary>Draws once for each item, as in Each(gains, (panel, g) => panel.Line(...)).</summary>
    public Panel Each<T>(IEnumerable<T> items, Func<Panel, T, Panel> draw) => items.Aggregate(this, draw);

    /// <summary>
    /// Puts a small panel inside this one. Its axes' corner and size are fractions of this panel's, from 0 to 1.
    /// </summary>
    public Panel Inset(Panel inset, double left, double bottom, double width = 0.3, double height = 0.3)
    {
        if (!LiesInside(left, width) || !LiesInside(bottom, height))
            throw new ArgumentException("An inset must lie inside its panel: left + width and bottom + height are at most 1.");
        if (!inset.Spec.Insets.IsEmpty)
            throw new ArgumentException("An inset cannot hold another.", nameof(inset));
        return new(Spec with { Insets = Spec.Insets.Add(new(inset.Spec, left, bottom, width, height)) });

        static bool LiesInside(double start, double length) => start >= 0 && length > 0 && start + length <= 1.001;
    }

    private Panel Add(Layer layer) =>
        new(Spec with { Layers = Spec.Layers.Add(layer with { OnRight = Spec.Right is not null }) });

    private Panel WithY(Func<AxisOptions, AxisOptions> change) =>
        new(Spec.Right is { } right ? Spec with { Right = change(right) } : Spec with { Y = change(Spec.Y) });

    private static AxisOptions Limited(AxisOptions axis, double? min, double? max, bool log, bool reversed)
    {
        if (!double.IsFinite(min ?? 0) || !double.IsFinite(max ?? 0) || min >= max)
            throw new ArgumentException($"The limits of the axis \"{axis.Label}\" must be finite, with min below max.");
        axis = axis with
        {
            Min = min ?? axis.Min,
            Max = max ?? axis.Max,
            Log = log || axis.Log,
            Reversed = reversed || axis.Reversed,
        };
        return axis.Log && (axis.Min <= 0 || axis.Max <= 0)
            ? throw new ArgumentException($"The axis \"{axis.Label}\" is logarithmic, so its limits must be above 0.")
            : axis;
    }
}
