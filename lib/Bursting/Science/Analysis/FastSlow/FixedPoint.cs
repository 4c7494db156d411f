namespace Bursting.Analysis;

/// <summary>A solution of F(x, γ) = x for the fast map of a <see cref="FastSubsystem"/>.</summary>
/// <param name="Gamma">γ, in the unit of the slow variable.</param>
/// <param name="X">x, in the unit of the voltage.</param>
/// <param name="Multiplier">∂F/∂x there, without unit.</param>
public readonly record struct FixedPoint(double Gamma, double X, double Multiplier)
{
    /// <summary>Whether it attracts, |∂F/∂x| &lt; 1.</summary>
    public bool IsStable => Math.Abs(Multiplier) < 1;

    internal static FixedPoint None { get; } = new(double.NaN, double.NaN, double.NaN);
}
