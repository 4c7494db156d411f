using System.Text.Json.Nodes;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>
/// Parameters that a reader can move, each along an axis, and the values at which they open. What is recorded through them can be
/// computed again at any of their values by a program that has none of this library, such as a web page.
/// </summary>
/// <example>
/// <code>
/// var sigma = Axis.Range("σ", -0.4, 0.6, 0.01);
/// var run = Sliders.At((sigma, 0.14)).Record(p => new Experiment(Network.Of(new RulkovMap(4.5, p[sigma])), 2000));
/// </code>
/// </example>
public sealed class Sliders
{
    private const int MostSliders = 8;

    private Sliders(Axis[] axes, Point opening) => (Axes, Opening) = (axes, opening);

    /// <summary>The values that each slider stops at, rising. They include the one at which it opens.</summary>
    public IReadOnlyList<Axis> Axes { get; }

    /// <summary>The values at which they open.</summary>
    public Point Opening { get; }

    /// <summary>A slider for each axis. An opening value that the axis lacks is added to it.</summary>
    public static Sliders At(params IEnumerable<(Axis Axis, double Opening)> sliders)
    {
        var opening = Point.Empty;
        List<Axis> axes = [];
        foreach (var (axis, value) in sliders)
        {
            if (axes.Exists(other => other.Name == axis.Name))
                throw Require.Bad(nameof(sliders), $"must have different names, but {axis.Name} stands twice");
            opening = opening.With(axis, value);
            axes.Add(Axis.Of(axis.Name, axis.Values.Prepend(value).Distinct().Order()));
        }

        return axes.Count is > 0 and <= MostSliders
            ? new([.. axes], opening)
            : throw Require.Bad(nameof(sliders), $"must be from 1 to {MostSliders}, but are {axes.Count}");
    }

    /// <summary>One trial of an experiment that depends on the sliders.</summary>
    /// <param name="experiment">
    /// The experiment at any of their values. It is asked for at a few hundred of them, so it should simulate nothing itself.
    /// </param>
    /// <param name="every">The number of steps from one sample to the next.</param>
    /// <param name="trial">Which trial, as <see cref="SingleRuns.Collect"/> counts them.</param>
    /// <param name="asTrialOf">
    /// The axes of a sweep, to draw the random numbers of that sweep's own trial at each point. Each must be among the sliders.
    /// By default the random numbers are those of <see cref="SingleRuns.Record"/>, and stay as the sliders move.
    /// </param>
    public LiveRun Record(Func<Point, Experiment> experiment, int every = 1, int trial = 0, IEnumerable<Axis>? asTrialOf = null)
    {
        int[] swept = [.. (asTrialOf ?? []).Select(IndexOf)];
        Require.Within(every, 1, int.MaxValue);
        Require.Within(trial, 0, int.MaxValue);
        return new(new LiveTrial(this, experiment, every, trial, swept), double.NegativeInfinity, double.PositiveInfinity);
    }

    /// <summary>Evenly spaced values with both ends included, over which <see cref="Signal"/>'s Map draws a function.</summary>
    public Signal Range(double from, double to, int count) =>
        new(this, new Recipe.Given([.. Axis.Even("the range", from, to, count).Values]));

    /// <summary>The place of an axis among <see cref="Axes"/>. Axes are told apart by name.</summary>
    public int IndexOf(Axis axis)
    {
        int index = Array.IndexOf(Opening.Names, axis.Name);
        return index >= 0
            ? index
            : throw Require.Bad(nameof(axis), $"'{axis.Name}' has no slider; the sliders are: {string.Join(", ", Axes)}");
    }

    /// <summary>
    /// All that it takes to compute the signals at any values of the sliders, to the bit: the recorded steps, and tables of their
    /// constants. The format has a version, and is described in the manual's page on live figures.
    /// </summary>
    public JsonObject ToJson(IEnumerable<Signal> signals) => new LiveModelWriter(this).Write(signals);

    /// <summary>The stop of each slider at which it opens.</summary>
    internal int[] OpeningStops => [.. Axes.Select(axis => axis.Values.Index().First(stop => stop.Item == Opening[axis]).Index)];

    /// <summary>The values at one stop of each slider.</summary>
    internal Point PointAt(int[] stops) => new(Opening.Names, [.. Axes.Zip(stops, (axis, stop) => axis.Values[stop])]);
}
