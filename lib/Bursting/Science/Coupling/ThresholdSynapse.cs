using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>
/// Fast threshold modulation (Somers and Kopell 1993), I = −g H(x_pre(t − τ) − θ) (x_post − ν), with the step H and H(0) = 1.
/// </summary>
/// <param name="G">g, the conductance of the open synapse.</param>
/// <param name="Theta">θ, the presynaptic voltage at which it opens.</param>
/// <param name="Nu">ν, the reversal potential, in the unit of the voltage.</param>
/// <param name="Delay">τ, in the neurons' unit of time.</param>
public sealed record ThresholdSynapse(double G, double Theta, double Nu, double Delay = 0) : Synapse(Delay)
{
    /// <inheritdoc/>
    public override Lane Release(Lane pre, Lane[] state) => Lane.If(pre >= Theta, G, 0);

    /// <inheritdoc/>
    public override Lane Current(Lane signal, Lane post) => signal * (Nu - post);

    /// <inheritdoc/>
    protected internal override void Validate() => Require.NotNegative(G);
}
