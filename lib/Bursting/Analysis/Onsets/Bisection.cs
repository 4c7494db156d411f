using Bursting.Numerics;
using Bursting.Sweeps;

namespace Bursting.Analysis;

/// <summary>Finds where a behaviour sets in, at all points of a sweep together.</summary>
public static class Bisection
{
    /// <summary>Enough trials to fill the widest kernel on two cores.</summary>
    private const int TrialsInRound = 64;

    /// <summary>
    /// At each point, goes through the values of <paramref name="axis"/> in their order until the behaviour first holds, then
    /// halves that last step until it is at most <paramref name="resolution"/> wide.
    /// </summary>
    /// <remarks>
    /// Each round is one sweep over the guesses of all open brackets. While they are too few to fill the vectors, a round also
    /// runs the guesses that later rounds may need. That changes the time and never the answer: a point alone gets the bracket
    /// that it gets among others. Where the behaviour comes and goes within one step of the axis, any of its onsets there may be
    /// found. A trial that diverges ends its point's search, with NaN at both ends.
    /// </remarks>
    /// <example>
    /// <code>
    /// var onsets = Sweep.Over(gsr).Bracket(gc, 1e-4, guesses => guesses.Run(Pair, Measure.Correlation()), c => c > 0.9);
    /// </code>
    /// </example>
    /// <param name="sweep">The points, with the trials and options for every round. <c>Sweep.Over()</c> makes one search.</param>
    /// <param name="axis">The parameter, and at least two values of it, rising or falling.</param>
    /// <param name="resolution">The greatest width of a bracket, in the unit of the axis.</param>
    /// <param name="run">Runs a sweep of guesses, whose points have the axis as well.</param>
    /// <param name="holds">Whether a result shows the behaviour.</param>
    public static SweepResult<Bracket<T>> Bracket<T>(
        this Sweep sweep, Axis axis, double resolution, Func<Sweep, SweepResult<T>> run, Func<T, bool> holds)
    {
        Require.Positive(resolution);
        int[] directions = [.. axis.Values.Zip(axis.Values.Skip(1), (a, b) => Math.Sign(b - a)).Distinct()];
        if (directions is not ([1] or [-1]))
            throw Require.Bad(nameof(axis), $"'{axis.Name}' must have two or more values that only rise or only fall");
        if (sweep.Axes.Any(other => other.Name == axis.Name))
            throw Require.Bad(nameof(axis), $"'{axis.Name}' is searched, so it cannot also be an axis of the sweep");

        Search<T>[] searches = [.. sweep.Points.Select(point => new Search<T>(point, axis.Values, resolution))];
        for (int round = 1; searches.Where(search => search.Next is not null).ToList() is { Count: > 0 } open; round++)
        {
            int each = Math.Max(1, TrialsInRound / sweep.TrialCount / open.Count);
            var guesses = open.SelectMany(search => search.Guesses(each), (search, value) => (search, value)).ToList();
            var next = Sweep.At(guesses.Select(guess => guess.search.Point.With(axis, guess.value)))
                .Trials(sweep.TrialCount, sweep.FirstTrial)
                .With(sweep.Options);
            var results = run(sweep.GivenName is { } name ? next.Named($"{name}, round {round}") : next);
            if (results.Points.Count != guesses.Count)
                throw Require.Bad(nameof(run), $"must give a result for each of the {guesses.Count} points that it is handed");

            // The guesses are in the order in which they can fall due. Map puts NaN where a trial diverged.
            foreach (var ((search, value), result, finite) in guesses.Zip(results.Values, results.Map(_ => 0.0).Values))
            {
                if (search.Next == value)
                    search.Take(result, double.IsNaN(finite) ? null : holds(result));
            }
        }

        return new(sweep.Axes, sweep.Points, [.. searches.Select(s => s.Bracket)], [.. searches.Select(s => s.Diverged ? 1 : 0)]);
    }

    /// <summary>One point's scan and bisection, taken a result at a time.</summary>
    private sealed class Search<T>(Point point, IReadOnlyList<double> scan, double resolution)
    {
        private int scanned;

        public Point Point => point;

        public Bracket<T> Bracket { get; private set; } = new(double.NaN, double.NaN, default!);

        public bool Diverged { get; private set; }

        /// <summary>The value whose result is due; null when the search is over.</summary>
        public double? Next { get; private set; } = scan[0];

        private bool Scanning => double.IsNaN(Bracket.After);

        /// <summary>Up to that many values from <see cref="Next"/> on: the rest of the scan, or levels of midpoints.</summary>
        public IEnumerable<double> Guesses(int count) =>
            Scanning ? scan.Skip(scanned).Take(count) : Midpoints(Bracket.Before, Bracket.After, int.Log2(count + 1));

        /// <summary>Takes the result at <see cref="Next"/>, and whether it shows the behaviour; null if it diverged.</summary>
        public void Take(T result, bool? holds)
        {
            Diverged = holds is null;
            Bracket = holds switch
            {
                null => new(double.NaN, double.NaN, result),
                true => Bracket with { After = Next!.Value, Result = result },
                false => Bracket with { Before = Next!.Value, Result = Scanning ? result : Bracket.Result },
            };
            Next = !Scanning ? Middle(Bracket.Before, Bracket.After) : !Diverged && ++scanned < scan.Count ? scan[scanned] : null;
        }

        private IEnumerable<double> Midpoints(double a, double b, int levels) => levels > 0 && Middle(a, b) is { } middle
            ? [middle, .. Midpoints(a, middle, levels - 1), .. Midpoints(middle, b, levels - 1)]
            : [];

        /// <summary>Null once the ends are near enough, or are neighbouring doubles.</summary>
        private double? Middle(double a, double b) =>
            Math.Abs(b - a) > resolution * (1 + 1e-9) && (a + b) / 2 is var middle && middle != a && middle != b ? middle : null;
    }
}
