namespace Bursting.Equations;

/// <summary>
/// Says that a register or a log of a looped recording has one copy per member of a population, and where each copy would stand
/// among the state, the readings or the logs of the unrolled recording. So both recordings give the very same readings.
/// </summary>
/// <param name="Population">The id of the population.</param>
/// <param name="Firsts">Per member, what is added to the place of the register or log. Null if nothing reads it out.</param>
internal sealed record MemberPlaces(int Population, int[]? Firsts);
