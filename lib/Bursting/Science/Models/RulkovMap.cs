using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Models;

/// <summary>
/// The spiking and bursting map of Rulkov, Phys. Rev. E 65, 041922 (2002), Eqs. 1, 2 and 9. Nothing in it has a unit.
/// <code>
/// x(n+1) = f(x, y + βᵉ I)                 f(x, u) = α / (1 − x) + u   if x ≤ 0
/// y(n+1) = y − μ (x + 1) + μ (σ + σᵉ I)             α + u             if 0 &lt; x &lt; α + u
///                                                   −1                if x ≥ α + u
/// </code>
/// </summary>
/// <param name="Alpha">α, the shape of the fast map. Bursts need α &gt; 4.</param>
/// <param name="Sigma">σ, the steady drive. Ibarz et al. (2008) write σ for this σ − 1.</param>
/// <param name="Mu">μ, the rate of the slow variable.</param>
/// <param name="BetaE">βᵉ, how much of the input reaches the fast variable.</param>
/// <param name="SigmaE">σᵉ, how much of the input reaches the slow variable.</param>
public record RulkovMap(double Alpha, double Sigma, double Mu = 0.001, double BetaE = 1, double SigmaE = 0) : MapNeuron
{
    /// <summary>x, started in [−2, 1], and y, started within 0.2 of the fold of the fast map at y = 1 − 2√α.</summary>
    public override IReadOnlyList<Variable> Variables =>
        [new("x", -2, 1), new("y", 0.8 - 2 * Math.Sqrt(Alpha), 1.2 - 2 * Math.Sqrt(Alpha))];

    /// <inheritdoc/>
    public override Lane[] Next(Lane[] state, Lane input)
    {
        var (x, y) = state;
        var u = y + BetaE * input;
        var sigma = SigmaE == 0 ? Sigma : Sigma + SigmaE * input;
        return [Lane.If(x <= 0, Alpha / (1 - x) + u, Lane.If(x < Alpha + u, Alpha + u, -1)), y - Mu * (x + 1 - sigma)];
    }

    /// <inheritdoc/>
    protected internal override void Validate()
    {
        Require.Positive(Alpha);
        Require.NotNegative(Mu);
    }
}
