using Bursting.Equations;

namespace Bursting.Coupling;

/// <summary>Electrical coupling, I = g (x_pre(t − τ) − x_post(t)).</summary>
/// <param name="G">g, the conductance: mS/cm² between conductance-based cells. A negative one pushes the voltages apart.</param>
/// <param name="Delay">τ, in the neurons' unit of time.</param>
public sealed record GapJunction(double G, double Delay = 0) : Synapse(Delay)
{
    /// <inheritdoc/>
    public override Lane Current(Lane signal, Lane post) => G * (signal - post);
}
