using Bursting.Numerics;
using Bursting.Sweeps;

namespace Bursting.Analysis;

/// <summary>Finds where a behaviour sets in, at all points of a sweep together.</summary>
public static class Bisection
{
    /// <summary>Enough trials to fill the widest vectors on two cores.</summary>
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

        OnsetSearch<T>[] searches = [.. sweep.Points.Select(point => new OnsetSearch<T>(point, axis.Values, resolution))];
        for (int round = 1; searches.Any(search => search.IsOpen); round++)
        {
            var guesses = NextGuesses(searches, sweep.TrialCount);
            var points = guesses.Select(guess => guess.Search.Point.With(axis, guess.Value));
            var results = run(RoundOf(sweep, points, round));
            if (results.Points.Count != guesses.Count)
                throw Require.Bad(nameof(run), $"must give a result for each of the {guesses.Count} points that it is handed");
            HandOut(results, guesses, holds);
        }

        int[] diverged = [.. searches.Select(search => search.Diverged ? 1 : 0)];
        return new(sweep.Axes, sweep.Points, [.. searches.Select(search => search.Bracket)], diverged);
    }

    /// <summary>Open searches share a round equally. Each one's guesses are in the order in which they can fall due.</summary>
    private static List<Guess<T>> NextGuesses<T>(OnsetSearch<T>[] searches, int trialsPerGuess)
    {
        var open = searches.Where(search => search.IsOpen).ToList();
        int each = Math.Max(1, TrialsInRound / trialsPerGuess / open.Count);
        return [.. open.SelectMany(search => search.Guesses(each), (search, value) => new Guess<T>(search, value))];
    }

    private static Sweep RoundOf(Sweep sweep, IEnumerable<Point> points, int round)
    {
        var next = Sweep.At(points).Trials(sweep.TrialCount, sweep.FirstTrial).With(sweep.Options);
        return sweep.GivenName is { } name ? next.Named($"{name}, round {round}") : next;
    }

    /// <summary>Gives each search the results that it turns out to need. The rest were run in vain.</summary>
    private static void HandOut<T>(SweepResult<T> results, List<Guess<T>> guesses, Func<T, bool> holds)
    {
        // Map puts NaN where a trial diverged.
        var diverged = results.Map(_ => 0.0).Values.Select(double.IsNaN);
        foreach (var ((search, value), result, hasDiverged) in guesses.Zip(results.Values, diverged))
        {
            if (search.Next != value)
                continue;
            if (hasDiverged)
                search.GiveUp(result);
            else
                search.Take(result, holds(result));
        }
    }

    private sealed record Guess<T>(OnsetSearch<T> Search, double Value);
}
