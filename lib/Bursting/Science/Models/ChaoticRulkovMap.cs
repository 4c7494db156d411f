using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Models;

/// <summary>
/// The chaotically bursting map of Rulkov, Phys. Rev. Lett. 86, 183 (2001), as Ibarz et al. (2008) write it in their Eqs. 1 and
/// 4. Nothing in it has a unit.
/// <code>
/// x(n+1) = α / (1 + x²) + y + I
/// y(n+1) = y − μ (x − σ)
/// </code>
/// </summary>
/// <param name="Sigma">σ, the steady drive: the x at which y stands still.</param>
/// <param name="Alpha">α, the height of the fast map. Bursts need α &gt; 4.</param>
/// <param name="Mu">μ, the rate of the slow variable; η in Ibarz et al.</param>
public sealed record ChaoticRulkovMap(double Sigma, double Alpha = 4.15, double Mu = 0.001) : MapNeuron
{
    /// <summary>x, started in [−2, 1], and y, started in [−3, −2.7], around the range that bursts cover at α = 4.15.</summary>
    public override IReadOnlyList<Variable> Variables => [new("x", -2, 1), new("y", -3, -2.7)];

    /// <inheritdoc/>
    public override Lane[] Next(Lane[] state, Lane input)
    {
        var (x, y) = state;
        return [Alpha / (1 + x * x) + y + input, y - Mu * (x - Sigma)];
    }

    /// <inheritdoc/>
    protected internal override void Validate() => Require.NotNegative(Mu);
}
