using Bursting.Equations;

namespace Bursting.Models;

/// <summary>A neuron in continuous time, ds/dt = F(s, I).</summary>
public abstract record FlowNeuron : Neuron
{
    /// <summary>The rate of change of each variable, per unit of time.</summary>
    /// <param name="state">One lane per variable.</param>
    /// <param name="input">The sum I of the synaptic currents and stimuli; a positive one depolarises.</param>
    public abstract Lane[] Rates(Lane[] state, Lane input);

    /// <summary>
    /// A jump made after each time step, such as wrapping an angle. None by default. A reset from a threshold made here comes up
    /// to one step late, which a <see cref="SpikingNeuron"/> avoids.
    /// </summary>
    public virtual Lane[] Reset(Lane[] state) => state;

    internal sealed override Lane[] Rule(Lane[] state, Lane input) => Rates(state, input);
}
