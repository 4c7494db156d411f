using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Models;

/// <summary>
/// The bursting neuron of Hindmarsh and Rose, Proc. R. Soc. London B 221, 87 (1984), as Burić et al. (2008) write it in their
/// Eq. 1. The defaults are theirs, and give chaotic bursts. Nothing in it has a unit.
/// <code>
/// dx/dt = y + b x² − a x³ − z + I + input
/// dy/dt = c − d x² − y
/// dz/dt = r (S (x − x₀) − z)
/// </code>
/// </summary>
/// <param name="I">I, the steady current. At 0 the neuron rests.</param>
/// <param name="R">r, the rate of the slow current z.</param>
/// <param name="S">S, how strongly the voltage drives the slow current.</param>
/// <param name="X0">x₀, the voltage at which the slow current dies away.</param>
/// <param name="A">a, the cubic term that ends a spike.</param>
/// <param name="B">b, the quadratic term that starts one.</param>
/// <param name="C">c, the steady drive of the fast current y.</param>
/// <param name="D">d, how strongly the voltage drives the fast current.</param>
public sealed record HindmarshRose(
    double I = 3.2, double R = 0.006, double S = 4, double X0 = -1.6, double A = 1, double B = 3, double C = 1, double D = 5)
    : FlowNeuron
{
    /// <summary>x, started in [−1.5, 2], y in [−10, 1] and z within 0.5 of I: a box around the bursts.</summary>
    public override IReadOnlyList<Variable> Variables => [new("x", -1.5, 2), new("y", -10, 1), new("z", I - 0.5, I + 0.5)];

    /// <inheritdoc/>
    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (x, y, z) = state;
        return [y + x * x * (B - A * x) - z + I + input, C - D * (x * x) - y, R * (S * (x - X0) - z)];
    }

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.NotNegative(R);
        Require.Positive(A);
    }
}
