using Bursting.Equations;

namespace Bursting.Models;

/// <summary>A neuron in discrete time, s(n + 1) = F(s(n), I(n)). Time counts steps.</summary>
public abstract record MapNeuron : Neuron
{
    /// <summary>The state one step later.</summary>
    /// <param name="state">One lane per variable.</param>
    /// <param name="input">The sum I of the synaptic currents and stimuli; a positive one depolarises.</param>
    public abstract Lane[] Next(Lane[] state, Lane input);

    internal sealed override Lane[] Rule(Lane[] state, Lane input) => Next(state, input);
}
