using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>
/// A graded chemical synapse, I = −g (x_post − ν) / (1 + exp(−k (x_pre(t − τ) − θ))). As k grows it tends to the
/// <see cref="ThresholdSynapse"/>.
/// </summary>
/// <param name="G">g, the conductance of the open synapse.</param>
/// <param name="K">k, the gain, in the inverse unit of the voltage.</param>
/// <param name="Theta">θ, the presynaptic voltage at which it is half open.</param>
/// <param name="Nu">ν, the reversal potential, in the unit of the voltage.</param>
/// <param name="Delay">τ, in the neurons' unit of time.</param>
public sealed record SigmoidSynapse(double G, double K, double Theta, double Nu, double Delay = 0) : Synapse(Delay)
{
    /// <inheritdoc/>
    public override Lane Release(Lane pre, Lane[] state) => Lane.Sigmoid(pre, K, Theta);

    /// <inheritdoc/>
    public override Lane Current(Lane signal, Lane post) => G * signal * (Nu - post);

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.NotNegative(G);
        Require.Positive(K);
    }
}
