using Bursting.Notebooks.Plots.Layers;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots;

// What a panel shows once its sliders have moved, and what a click on it does.
public sealed partial class Panel
{
    /// <summary>
    /// Keeps all that is on the panel so far, and its title, when its sliders move. Otherwise only its signals and the overlays
    /// that follow the sliders are shown then, since the rest is true of the opening values alone.
    /// </summary>
    public Panel Keep() => new(Spec with
    {
        Layers = Spec.Layers.ConvertAll(layer => layer with { Motion = layer.Motion ?? new Motion.Kept() }),
        KeptTitle = Spec.Title,
    });

    /// <summary>
    /// Lays over this panel another that depends on some of the sliders, such as a threshold or nullclines. It is drawn now for
    /// each combination of their stops and stored with the figure, so it should follow one slider, or two that have few stops.
    /// </summary>
    /// <param name="sliders">The panel's sliders.</param>
    /// <param name="axes">Those of them that the overlay depends on.</param>
    /// <param name="overlay">What to draw, at a point that has just those axes.</param>
    public Panel Follow(Sliders sliders, IEnumerable<Axis> axes, Func<Point, Panel> overlay)
    {
        int[] followed = [.. axes.Select(sliders.IndexOf).Distinct()];
        var opening = followed.Select(index => sliders.Axes[index])
            .Aggregate(Sweeps.Point.Empty, (point, axis) => point.With(axis, sliders.Opening[axis]));
        var first = overlay(opening).Spec;
        var replaced = first.Layers.ConvertAll(layer => layer with { Motion = new Motion.Replaced() });
        return Add(new UnseenLayer(new Motion.Overlay(sliders, followed, point => overlay(point).Spec.Layers)))
            .With(new(first with { Layers = replaced }));
    }

    /// <summary>Lays over this panel another that shows only once the sliders have moved. Give its series their inks.</summary>
    public Panel WhenMoved(Panel overlay) =>
        overlay.Spec.Layers.Aggregate(this, (panel, layer) => panel.Add(new UnseenLayer(new Motion.Appears(layer))));

    /// <summary>Lets a click on this panel set sliders to the nearest values, and show a plot beneath the figure.</summary>
    /// <param name="view">A plot of signals, all of one <see cref="Sliders"/>. It is never printed.</param>
    /// <param name="x">The slider that the place across the panel sets.</param>
    /// <param name="y">The slider that the height sets.</param>
    /// <param name="lines">The slider that the nearest named line sets, with a value for each such line in order.</param>
    public Panel OnClick(Plot view, Axis? x = null, Axis? y = null, Axis? lines = null) => (x ?? y ?? lines) is null
        ? throw new ArgumentException("Say which sliders a click sets: give x, y or lines.", nameof(x))
        : new(Spec with { Click = new(view.Node, x, y, lines) });
}
