using Bursting.Equations;

namespace Bursting.Models;

/// <summary>
/// The <see cref="RulkovMap"/> as modified in Sec. V of its paper, so that a rising input cannot prolong a spike: x(n+1) = −1
/// also when x(n) &gt; 0 and x(n−1) &gt; 0. The parameters are those of <see cref="RulkovMap"/>.
/// </summary>
public sealed record ModifiedRulkovMap(double Alpha, double Sigma, double Mu = 0.001, double BetaE = 1, double SigmaE = 0)
    : RulkovMap(Alpha, Sigma, Mu, BetaE, SigmaE)
{
    /// <summary>x and y as in <see cref="RulkovMap"/>, and "previous", the x of one step earlier, started at −1.</summary>
    public override IReadOnlyList<Variable> Variables => [.. base.Variables, new("previous", -1, -1)];

    /// <inheritdoc/>
    public override Lane[] Next(Lane[] state, Lane input)
    {
        var (x, _, previous) = state;
        var (nextX, nextY) = base.Next(state, input);
        return [Lane.If(x > 0 & previous > 0, -1, nextX), nextY, x];
    }
}
