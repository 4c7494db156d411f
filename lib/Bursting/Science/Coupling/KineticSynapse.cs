using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>
/// A synapse between flows whose receptors open with first-order kinetics. The defaults are those of GABA-A receptors in the
/// thalamic model that <see cref="ReticularCell"/> is from. A presynaptic voltage above θ releases a square pulse of transmitter
/// T. Pulses begin and end on whole time steps, so choose a step that divides their length.
/// <code>
/// r′ = α T (1 − r) − β r          I = −g r(t − τ) (V_post − E)
/// </code>
/// </summary>
/// <param name="G">g, the conductance with all receptors open, in mS/cm².</param>
/// <param name="Reversal">E, in mV.</param>
/// <param name="Binding">α, in 1/(mM ms).</param>
/// <param name="Unbinding">β, in 1/ms.</param>
/// <param name="Delay">τ, in ms.</param>
public sealed record KineticSynapse(double G, double Reversal, double Binding = 20, double Unbinding = 0.162, double Delay = 0)
    : Synapse(Delay)
{
    /// <summary>θ, in mV; 0 by default.</summary>
    public double Threshold { get; init; }

    /// <summary>T during a pulse, in mM; 0.5 by default.</summary>
    public double Transmitter { get; init; } = 0.5;

    /// <summary>The length of a pulse, in ms; 0.3 by default.</summary>
    public double Pulse { get; init; } = 0.3;

    /// <summary>The least time from the end of a pulse to the next, in ms; 1 by default.</summary>
    public double DeadTime { get; init; } = 1;

    /// <summary>The open share r, the transmitter T and the time since the last release. It starts closed and ready.</summary>
    public override IReadOnlyList<Variable> Variables =>
        [new("r", 0, 0), new("T", 0, 0, "mM"), new("since", Pulse + DeadTime, Pulse + DeadTime, "ms")];

    /// <inheritdoc/>
    public override Lane Release(Lane pre, Lane[] state) => state[0];

    /// <inheritdoc/>
    public override Lane Current(Lane signal, Lane post) => G * signal * (Reversal - post);

    /// <inheritdoc/>
    public override Lane[] Kinetics(Lane pre, Lane[] state)
    {
        var (r, transmitter) = state;
        return [Binding * transmitter * (1 - r) - Unbinding * r, 0, 1];
    }

    /// <inheritdoc/>
    public override Lane[] Reset(Lane pre, Lane[] state)
    {
        // A sum of steps may fall short of a length by a rounding error, which must not add a step.
        const double Almost = 1 - 1e-9;
        var (r, _, since) = state;
        since = Lane.If(pre > Threshold & since >= Almost * (Pulse + DeadTime), 0, since);
        return [r, Lane.If(since < Almost * Pulse, Transmitter, 0), since];
    }

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.NotNegative(G);
        Require.NotNegative(Binding);
        Require.NotNegative(Unbinding);
        Require.NotNegative(Transmitter);
        Require.Positive(Pulse);
        Require.NotNegative(DeadTime);
    }
}
