using Bursting.Equations;

namespace Bursting.Models;

/// <summary>
/// An integrate-and-fire cell: a flow whose state jumps at the moment when its voltage reaches a threshold. That moment is
/// located within the time step, and synapses react to it through <see cref="Coupling.Synapse.OnSpike"/>.
/// </summary>
/// <example>
/// <code>
/// record Leaky(double I) : SpikingNeuron(Threshold: 1, Refractory: 0.2)
/// {
///     public override IReadOnlyList&lt;Variable&gt; Variables => [new("v", 0, 1)];
///     public override Lane[] Rates(Lane[] state, Lane input) => [I + input - state[0]];
///     public override Lane[] Jump(Lane[] state) => [0];
/// }
/// </code>
/// </example>
/// <param name="Threshold">The voltage at which it fires, in the voltage's unit.</param>
/// <param name="Refractory">
/// For how long after a spike the voltage is held where the jump left it, in the unit of time. The other variables go on.
/// </param>
public abstract record SpikingNeuron(double Threshold, double Refractory = 0) : FlowNeuron
{
    /// <summary>The state just after a spike, with a voltage below the threshold.</summary>
    /// <param name="state">The state at the moment of the spike.</param>
    public abstract Lane[] Jump(Lane[] state);

    /// <summary>None: <see cref="Jump"/> takes its place.</summary>
    public sealed override Lane[] Reset(Lane[] state) => state;
}
