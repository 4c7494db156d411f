using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>
/// A conductance that steps up at each spike of a <see cref="SpikingNeuron"/>, and then decays.
/// <code>
/// s′ = −s / τ_s, and s → s + 1 at a spike          I = −g s(t − τ) (V_post − E)
/// </code>
/// </summary>
/// <param name="G">g, the conductance that one spike opens.</param>
/// <param name="Reversal">E, in the unit of the voltage.</param>
/// <param name="Decay">τ_s, in the neurons' unit of time.</param>
/// <param name="Delay">τ, in the neurons' unit of time.</param>
public sealed record ExponentialSynapse(double G, double Reversal, double Decay, double Delay = 0) : Synapse(Delay)
{
    /// <summary>s, without unit. It starts at 0.</summary>
    public override IReadOnlyList<Variable> Variables => [new("s", 0, 0)];

    /// <inheritdoc/>
    public override Lane Release(Lane pre, Lane[] state) => state[0];

    /// <inheritdoc/>
    public override Lane Current(Lane signal, Lane post) => G * signal * (Reversal - post);

    /// <inheritdoc/>
    public override Lane[] Kinetics(Lane pre, Lane[] state) => [state[0] * (-1 / Decay)];

    /// <inheritdoc/>
    public override Lane[] OnSpike(Lane[] state) => [state[0] + 1];

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.NotNegative(G);
        Require.Positive(Decay);
    }
}
