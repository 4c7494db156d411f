using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Coupling;

/// <summary>
/// How one neuron acts on another. The presynaptic neuron releases a signal s, which arrives after the delay τ and drives the
/// current I(t) = Current(s(t − τ), x_post(t)). Before a run starts, s holds its starting value.
/// </summary>
/// <param name="Delay">τ, in the neurons' unit of time: whole steps for maps, any number for flows. It is never rounded.</param>
public abstract record Synapse(double Delay = 0)
{
    /// <summary>The variables of a synapse with kinetics, one set per presynaptic neuron. None by default.</summary>
    public virtual IReadOnlyList<Variable> Variables => [];

    /// <summary>
    /// The signal s, from the presynaptic voltage and the synapse's own variables. By default the voltage itself.
    /// </summary>
    public virtual Lane Release(Lane pre, Lane[] state) => pre;

    /// <summary>
    /// The current into the postsynaptic neuron, from the signal and that neuron's voltage. Positive depolarises.
    /// </summary>
    public abstract Lane Current(Lane signal, Lane post);

    /// <summary>The rates of the synapse's own variables between flows, or their next values between maps.</summary>
    public virtual Lane[] Kinetics(Lane pre, Lane[] state) => [];

    /// <summary>A jump of the synapse's own variables, made after each time step. None by default.</summary>
    public virtual Lane[] Reset(Lane pre, Lane[] state) => state;

    /// <summary>
    /// The synapse's own variables just after a spike of the presynaptic cell, which must be a <see cref="SpikingNeuron"/>.
    /// By default they stay as they are.
    /// </summary>
    public virtual Lane[] OnSpike(Lane[] state) => state;

    /// <summary>
    /// Throws if a parameter is outside its range. It is called when the synapse joins a network, after every parameter has been
    /// found finite.
    /// </summary>
    protected internal virtual void Validate()
    {
    }
}
