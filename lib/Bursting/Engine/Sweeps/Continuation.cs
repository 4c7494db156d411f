using Bursting.Equations;
using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>Follows an attractor along a parameter, so that hysteresis shows.</summary>
public static class Continuation
{
    /// <summary>
    /// Runs the values of an axis in their order, each starting where the last one ended, with its synapses, refractory times
    /// and delayed signals. Only the first, and any after a trial that diverged, uses the experiment's own start. Every run has
    /// its own transient and its own time 0.
    /// </summary>
    /// <example><c>Sweep.Over().Follow(current, p => Driven(p[current]), Measure.Firing(0, 1))</c></example>
    /// <param name="sweep">The points at which to follow, with one trial each; <c>Sweep.Over()</c> for a single line.</param>
    /// <param name="axis">The parameter to follow. Its values may turn round and come back.</param>
    /// <param name="experiment">The experiment at a point, which has the axis as well.</param>
    /// <param name="measure">What to measure at each value.</param>
    /// <returns>A result over the sweep's axes and then this one.</returns>
    public static SweepResult<T> Follow<T>(this Sweep sweep, Axis axis, Func<Point, Experiment> experiment, Measure<T> measure)
    {
        if (sweep.Axes.Any(other => other.Name == axis.Name))
            throw Require.Bad(nameof(axis), $"'{axis.Name}' is followed, so it cannot also be an axis of the sweep");
        if (sweep.TrialCount != 1)
            throw Require.Bad(nameof(sweep), $"has {sweep.TrialCount} trials a point, but an attractor is followed in one");
        if ((long)sweep.Points.Length * axis.Values.Count > Sweep.MostPoints)
            throw Require.Bad(nameof(axis), $"gives more points than the limit of {Sweep.MostPoints}");

        List<string> warnings = [];
        var options = sweep.Options with { Warn = warnings.Add, Progress = null };
        var measured = measure.And(new Measure<Handover?>(KeepEnd, unrolledFor: "following an attractor"));
        Dictionary<Point, Handover?> ends = [];
        List<Outcome<T>[]> rounds = [];
        foreach (double value in axis.Values)
        {
            var points = sweep.Points.Select(point => point.With(axis, value));
            var round = Sweep.At(points).Trials(1, sweep.FirstTrial).With(options).Run(GoingOn, measured);
            foreach (var (point, (_, end)) in round)
                ends[point.Without(axis)] = end;
            rounds.Add([.. round.Select(run => new Outcome<T>(run.Point, run.Value.First, Diverged: run.Value.Second is null))]);
            sweep.Options.Progress?.Report(new(sweep.GivenName ?? axis.Name, (double)rounds.Count / axis.Values.Count));
        }

        // Each value is a sweep of its own, but the first warning of each kind is enough.
        foreach (string warning in warnings.DistinctBy(KindOf))
            sweep.Options.Warn(warning);
        var outcomes = sweep.Points.SelectMany((_, line) => rounds.Select(round => round[line])).ToList();
        return new(
            [.. sweep.Axes, axis],
            [.. outcomes.Select(outcome => outcome.Point)],
            [.. outcomes.Select(outcome => Divergence.Mask(outcome.Result, outcome.Diverged))],
            [.. outcomes.Select(outcome => outcome.Diverged ? 1 : 0)]);

        Experiment GoingOn(Point point) => experiment(point) with { Handover = ends.GetValueOrDefault(point.Without(axis)) };
    }

    /// <summary>Warnings of one kind open with the same words, whatever numbers stand among them.</summary>
    private static string KindOf(string warning) =>
        string.Concat(warning.Split(' ').Where(word => word.All(char.IsLetter)).Take(2));

    /// <summary>All that the system remembers when the run ends; null if it diverged.</summary>
    private static Func<Readings, Handover?> KeepEnd(Probe probe)
    {
        var memory = probe.Step.Memory;
        var registers = memory.Registers.ToDictionary(key => key.Key, key => probe.Last(key.Value.Next));
        var lines = memory.Lines.ToDictionary(key => key.Key, key => Contents(key.Value));
        return readings => readings.Diverged ? null : Read(readings);

        Handover Read(Readings readings)
        {
            var contents = lines.ToDictionary(line => line.Key, line => readings[line.Value]);
            foreach (var (key, register) in registers)
                contents[key] = [readings[register]];
            return new(contents);
        }

        Log Contents(DelayLine line) => line.Lag < probe.Steps
            ? probe.Log(line.Input, probe.Step.Number >= probe.Steps - line.Lag)
            : throw Require.Bad(nameof(Experiment.Duration), $"must exceed every delay, for the next run to go on from it");
    }

    private sealed record Outcome<T>(Point Point, T Result, bool Diverged);
}
