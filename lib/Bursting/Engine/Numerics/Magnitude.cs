namespace Bursting.Numerics;

/// <summary>Tells the values that a model can mean from those of a run that has diverged.</summary>
internal static class Magnitude
{
    /// <summary>No choice of units reaches this. A clamped exponential keeps an explosion finite far above it.</summary>
    public const double Absurd = 1e100;

    /// <summary>False for NaN too.</summary>
    public static bool IsSane(double value) => Math.Abs(value) < Absurd;
}
