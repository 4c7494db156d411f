using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// The oscillation deaths, hyperpolarisations and quiescences of two neurons, in the order in which they begin. Each step
    /// is judged by the voltage at its end. A trial that diverged has none.
    /// </summary>
    public static Measure<Episode[]> Episodes(EpisodeRules rules, int first = 0, int second = 1)
    {
        rules.Validate();
        if (first == second)
            throw Require.Bad(nameof(second), $"must be another neuron than the first, but both are {first}");

        return From<Episode[]>(probe =>
        {
            Func<Readings, IEnumerable<Episode>>[] watchers =
            [
                Watch(probe, EpisodeKind.CommonDeath, null, Dead(first) & Dead(second), rules.CommonDeath),
                Watch(probe, EpisodeKind.PartialDeath, first, Dead(first) & Silent(second), rules.PartialDeath),
                Watch(probe, EpisodeKind.PartialDeath, second, Dead(second) & Silent(first), rules.PartialDeath),
                Watch(probe, EpisodeKind.Hyperpolarisation, first, Deep(first) & !Silent(second), rules.Hyperpolarisation),
                Watch(probe, EpisodeKind.Hyperpolarisation, second, Deep(second) & !Silent(first), rules.Hyperpolarisation),
                Watch(probe, EpisodeKind.Quiescence, null, Silent(first) & Silent(second), rules.Quiescence),
            ];
            return readings => readings.Diverged ? [] : [.. watchers.SelectMany(read => read(readings)).OrderBy(e => e.Start)];

            Condition Silent(int neuron) => probe.After(neuron) < rules.Threshold;

            Condition Deep(int neuron) => probe.After(neuron) < rules.Hyperpolarised;

            Condition Dead(int neuron) => probe.After(neuron) > rules.Depolarised
                & Lane.Abs(probe.After(neuron) - probe.Before(neuron)) < rules.Still * probe.Experiment.Dt;
        });
    }

    private static Func<Readings, IEnumerable<Episode>> Watch(
        Probe probe, EpisodeKind kind, int? neuron, Condition holds, double shortest)
    {
        double dt = probe.Experiment.Dt, last = probe.End, fewestSteps = shortest / dt * (1 - 1e-14);
        var run = probe.Keep();
        run.Next = Lane.If(holds, run.Value + 1, 0);
        var over = !holds & run.Value >= fewestSteps;
        var (ends, lengths) = (probe.Log(probe.Time, over), probe.Log(run.Value, over));

        return readings => readings[ends].Zip(readings[lengths], (end, steps) => (End: end, Steps: steps))
            .Append((End: last, Steps: readings[run]))
            .Where(spell => spell.Steps >= fewestSteps)
            .Select(spell => new Episode(kind, neuron, spell.End - spell.Steps * dt, spell.End));
    }
}
