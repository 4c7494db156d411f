using Bursting.Equations;

namespace Bursting.Measures;

/// <summary>Applies <see cref="EpisodeRules"/> to each step of a run, and logs the episodes as they end.</summary>
internal sealed class EpisodeWatch(Probe probe, EpisodeRules rules)
{
    /// <summary>Watches two neurons, and returns how to read their episodes in the order in which they begin.</summary>
    public Func<Readings, Episode[]> Attach(int first, int second)
    {
        Func<Readings, IEnumerable<Episode>>[] readers =
        [
            Watch(EpisodeKind.CommonDeath, null, IsDead(first) & IsDead(second), rules.CommonDeath),
            Watch(EpisodeKind.PartialDeath, first, IsDead(first) & IsSilent(second), rules.PartialDeath),
            Watch(EpisodeKind.PartialDeath, second, IsDead(second) & IsSilent(first), rules.PartialDeath),
            Watch(EpisodeKind.Hyperpolarisation, first, IsDeep(first) & !IsSilent(second), rules.Hyperpolarisation),
            Watch(EpisodeKind.Hyperpolarisation, second, IsDeep(second) & !IsSilent(first), rules.Hyperpolarisation),
            Watch(EpisodeKind.Quiescence, null, IsSilent(first) & IsSilent(second), rules.Quiescence),
        ];
        return readings => readings.Diverged ? [] : [.. readers.SelectMany(read => read(readings)).OrderBy(e => e.Start)];
    }

    private Condition IsSilent(int neuron) => probe.After(neuron) < rules.Threshold;

    private Condition IsDeep(int neuron) => probe.After(neuron) < rules.Hyperpolarised;

    private Condition IsDead(int neuron) => probe.After(neuron) > rules.Depolarised
        & Lane.Abs(probe.After(neuron) - probe.Before(neuron)) < rules.Still * probe.Experiment.Dt;

    /// <summary>The episodes in which a condition holds for at least the shortest time. The last may outlast the run.</summary>
    private Func<Readings, IEnumerable<Episode>> Watch(EpisodeKind kind, int? neuron, Condition holds, double shortest)
    {
        double dt = probe.Experiment.Dt, endOfRun = probe.End;
        double fewestSteps = shortest / dt * (1 - 1e-14);
        var stepsHeld = probe.Keep();
        stepsHeld.Next = Lane.If(holds, stepsHeld.Value + 1, 0);
        var isOver = !holds & stepsHeld.Value >= fewestSteps;
        var (ends, lengths) = (probe.Log(probe.Time, isOver), probe.Log(stepsHeld.Value, isOver));

        return readings => readings[ends].Zip(readings[lengths], (end, steps) => (End: end, Steps: steps))
            .Append((End: endOfRun, Steps: readings[stepsHeld]))
            .Where(spell => spell.Steps >= fewestSteps)
            .Select(spell => new Episode(kind, neuron, spell.End - spell.Steps * dt, spell.End));
    }
}
