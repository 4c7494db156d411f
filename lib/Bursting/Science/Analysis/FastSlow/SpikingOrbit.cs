namespace Bursting.Analysis;

/// <summary>The oscillation that the fast map of a <see cref="FastSubsystem"/> settles on.</summary>
/// <param name="Period">The steps k in one cycle; null if the orbit does not repeat.</param>
/// <param name="Mean">The average (1 / k) Σ x(n) over a cycle, or over a long orbit, in the unit of the voltage.</param>
public sealed record SpikingOrbit(int? Period, double Mean);
