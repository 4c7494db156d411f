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
        return From(probe => new EpisodeWatch(probe, rules).Attach(first, second));
    }
}
