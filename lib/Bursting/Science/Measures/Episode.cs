using Bursting.Numerics;

namespace Bursting.Measures;

/// <summary>What a pair of neurons does in an <see cref="Episode"/>, after Franović and Miljković (2010), Sec. 2.</summary>
public enum EpisodeKind
{
    /// <summary>Both neurons are dead: depolarised, but no longer spiking.</summary>
    CommonDeath,

    /// <summary>One neuron is dead while the other is silent.</summary>
    PartialDeath,

    /// <summary>One neuron lies far below rest while the other is active.</summary>
    Hyperpolarisation,

    /// <summary>Both neurons are silent.</summary>
    Quiescence,
}

/// <summary>An unbroken stretch of time in which a pair of neurons meets one of the <see cref="EpisodeRules"/>.</summary>
/// <param name="Kind">The rule that it meets.</param>
/// <param name="Neuron">The neuron that is dead or hyperpolarised; null where both do the same.</param>
/// <param name="Start">When it begins, in the neurons' unit of time; 0 if it was under way when the observation began.</param>
/// <param name="End">When it ends, or when the observation does.</param>
public readonly record struct Episode(EpisodeKind Kind, int? Neuron, double Start, double End);

/// <summary>
/// What counts as an <see cref="Episode"/>. Levels are in the unit of the voltage, and durations in the neurons' unit of time.
/// The defaults suit the chaotic Rulkov map at α = 4.15.
/// </summary>
/// <param name="Threshold">A neuron is silent while x is below this, and active otherwise.</param>
/// <param name="Depolarised">A neuron is dead while x is above this and it is still.</param>
/// <param name="Still">A neuron is still while |Δx / Δt| is below this.</param>
/// <param name="Hyperpolarised">A neuron is hyperpolarised while x is below this.</param>
/// <param name="CommonDeath">The shortest common death.</param>
/// <param name="PartialDeath">
/// The shortest partial death. Add the synaptic delay: for that long a dead neuron cannot know that its partner has fallen
/// silent.
/// </param>
/// <param name="Hyperpolarisation">The shortest hyperpolarisation.</param>
/// <param name="Quiescence">The shortest quiescence.</param>
public sealed record EpisodeRules(
    double Threshold = -1.4,
    double Depolarised = -0.5,
    double Still = 0.1,
    double Hyperpolarised = -2.8,
    double CommonDeath = 20,
    double PartialDeath = 40,
    double Hyperpolarisation = 50,
    double Quiescence = 200)
{
    internal void Validate()
    {
        Require.FiniteParameters(this);
        Require.Positive(Still);
        Require.Positive(CommonDeath);
        Require.Positive(PartialDeath);
        Require.Positive(Hyperpolarisation);
        Require.Positive(Quiescence);
        if (!(Hyperpolarised <= Threshold && Threshold <= Depolarised))
            throw Require.Bad(nameof(Threshold), $"must lie from Hyperpolarised to Depolarised, but is {Threshold}");
    }
}
