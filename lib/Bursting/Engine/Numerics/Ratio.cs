namespace Bursting.Numerics;

/// <summary>One trial's part of a ratio of ensemble means, [a] / [b], which is not the mean of each trial's a / b.</summary>
/// <param name="Numerator">This trial's a.</param>
/// <param name="Denominator">This trial's b.</param>
public readonly record struct Ratio(double Numerator, double Denominator);
