using System.Collections;
using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>One result for each point of a sweep, in the sweep's order.</summary>
/// <typeparam name="T">What was measured.</typeparam>
public sealed class SweepResult<T> : IEnumerable<(Point Point, T Value)>
{
    private readonly int[] diverged;

    internal SweepResult(IReadOnlyList<Axis> axes, IReadOnlyList<Point> points, T[] values, int[] diverged) =>
        (Axes, Points, Values, this.diverged) = (axes, points, values, diverged);

    /// <summary>The axes that were swept.</summary>
    public IReadOnlyList<Axis> Axes { get; }

    /// <summary>The points.</summary>
    public IReadOnlyList<Point> Points { get; }

    /// <summary>The result at each point.</summary>
    public IReadOnlyList<T> Values { get; }

    /// <summary>How many trials diverged.</summary>
    public int Diverged => diverged.Sum();

    /// <summary>How many trials diverged at each point.</summary>
    internal IReadOnlyList<int> DivergedByPoint => diverged;

    /// <summary>The result at the point with these values, one for each axis in order.</summary>
    public T At(params double[] coordinates) => coordinates.Length == Axes.Count
        ? Axes.Zip(coordinates).Aggregate(this, (rest, axis) => rest.Where(axis.First, axis.Second)).Values[0]
        : throw Require.Bad(nameof(coordinates), $"must be one for each of the axes: {string.Join(", ", Axes)}");

    /// <summary>The slice at one value of an axis, over the other axes.</summary>
    public SweepResult<T> Where(Axis axis, double value)
    {
        // Forgives the rounding of a value that was computed, such as 0.1 + 0.2.
        int[] kept =
            [.. Enumerable.Range(0, Points.Count).Where(i => Math.Abs(Points[i][axis] - value) <= 1e-12 * Math.Abs(value))];
        if (kept.Length == 0)
        {
            throw Require.Bad(
                axis.Name, $"was not swept at {value}; the nearest is {Points.MinBy(p => Math.Abs(p[axis] - value))![axis]}");
        }

        return new(
            [.. Axes.Where(other => other.Name != axis.Name)],
            [.. kept.Select(i => Points[i].Without(axis))],
            [.. kept.Select(i => Values[i])],
            [.. kept.Select(i => diverged[i])]);
    }

    /// <summary>A function of each point's result. Where it is a number and a trial diverged, it is NaN.</summary>
    public SweepResult<TResult> Map<TResult>(Func<T, TResult> selector) => Map((_, value) => selector(value));

    /// <summary>A function of each point and its result. Where it is a number and a trial diverged, it is NaN.</summary>
    public SweepResult<TResult> Map<TResult>(Func<Point, T, TResult> selector) =>
        new(Axes, Points, [.. Values.Select((v, i) => Divergence.Mask(selector(Points[i], v), diverged[i] > 0))], diverged);

    /// <summary>
    /// Reduces each line along one axis to one result, such as its peak, which leaves a result over the other axes.
    /// </summary>
    public SweepResult<TResult> Along<TResult>(Axis axis, Func<SweepResult<T>, TResult> reduce)
    {
        var lines = Enumerable.Range(0, Points.Count).GroupBy(i => Points[i].Without(axis)).ToList();
        return new(
            [.. Axes.Where(other => other.Name != axis.Name)],
            [.. lines.Select(line => line.Key)],
            [.. lines.Select(line => reduce(Line(axis, [.. line])))],
            [.. lines.Select(line => line.Sum(i => diverged[i]))]);
    }

    /// <summary>Each point with its result.</summary>
    public IEnumerator<(Point Point, T Value)> GetEnumerator() => Points.Zip(Values).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The results at some places, which differ only on one axis, as a result over that axis.</summary>
    private SweepResult<T> Line(Axis axis, int[] places) => new(
        [Axis.Of(axis.Name, places.Select(i => Points[i][axis]))],
        [.. places.Select(i => Point.Empty.With(axis, Points[i][axis]))],
        [.. places.Select(i => Values[i])],
        [.. places.Select(i => diverged[i])]);
}
