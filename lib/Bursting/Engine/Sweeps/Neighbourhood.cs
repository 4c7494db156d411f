using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>Looks at each point of a sweep together with the points around it, to map domains where outcomes are mixed.</summary>
public static class Neighbourhood
{
    /// <summary>
    /// For each point, its own result and those of the points that lie at most <paramref name="reach"/> places away on every
    /// axis: nine in the middle of a map, and fewer at its edge or beside points that were not swept.
    /// </summary>
    /// <example><c>shares.Neighbourhoods().Map(around => around.Average())</c> is a moving average.</example>
    public static SweepResult<T[]> Neighbourhoods<T>(this SweepResult<T> sweep, int reach = 1)
    {
        Require.Within(reach, 0, Sweep.MostPoints);
        var results = sweep.ToLookup(result => result.Point, result => result.Value);
        double[][] sorted = [.. sweep.Axes.Select(axis => axis.Values.Distinct().Order().ToArray())];
        return sweep.Map((point, _) => Around(point).SelectMany(near => results[near]).ToArray());

        IEnumerable<Point> Around(Point centre)
        {
            IEnumerable<Point> points = [centre];
            foreach (var (axis, values) in sweep.Axes.Zip(sorted))
            {
                int place = Array.BinarySearch(values, centre[axis]);
                double[] near = values[Math.Max(0, place - reach)..Math.Min(values.Length, place + reach + 1)];
                points = points.SelectMany(_ => near, (point, value) => point.With(axis, value));
            }

            return points;
        }
    }

    /// <summary>
    /// Runs more trials at each point whose neighbourhood holds more than one kind of outcome, so that they are spent on the
    /// borders of domains and where domains overlap. A domain that none of the earlier trials met stays unseen.
    /// </summary>
    /// <param name="sweep">The trials so far, counted from 0. They are kept, and not run again.</param>
    /// <param name="kind">The kind of outcome that a trial had.</param>
    /// <param name="trials">How many to add at each such point.</param>
    /// <param name="run">Collects the new trials as the old ones were collected.</param>
    public static SweepResult<T[]> AddTrialsWhereMixed<T, TKind>(
        this SweepResult<T[]> sweep, Func<T, TKind> kind, int trials, Func<Sweep, SweepResult<T[]>> run)
    {
        Require.Within(trials, 1, int.MaxValue);
        var kindsNearby = sweep.Neighbourhoods().Map(around => around.SelectMany(own => own).Select(kind).Distinct().Count());
        int[] mixed = [.. Enumerable.Range(0, sweep.Points.Count).Where(index => kindsNearby.Values[index] > 1)];
        if (mixed.Length == 0)
            return sweep;

        int trialsSoFar = sweep.Values.Max(own => own.Length);
        var wanted = Sweep.At(mixed.Select(index => sweep.Points[index])).Trials(trials, first: trialsSoFar);
        var added = run(wanted);
        if (!added.Points.SequenceEqual(wanted.Points))
            throw Require.Bad(nameof(run), $"must run the sweep that it is given, but gave results at other points");

        T[][] results = [.. sweep.Values];
        int[] diverged = [.. sweep.DivergedByPoint];
        foreach (var (place, index) in mixed.Index())
        {
            results[index] = [.. results[index], .. added.Values[place]];
            diverged[index] += added.DivergedByPoint[place];
        }

        return new(sweep.Axes, sweep.Points, results, diverged);
    }
}
