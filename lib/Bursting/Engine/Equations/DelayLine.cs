namespace Bursting.Equations;

/// <summary>Gives back at step n + lag what it was fed at step n.</summary>
/// <param name="Output">What was fed <paramref name="Lag"/> steps ago.</param>
/// <param name="History">What comes out until then.</param>
/// <param name="Lag">The number of steps, at least 1. It may differ between the points of a sweep.</param>
internal sealed record DelayLine(Lane Output, Lane History, int Lag)
{
    public Lane Input { get; set; }

    /// <summary>The id of the population for each of whose members it has a copy.</summary>
    public int Population { get; set; }

    /// <summary>The lag of each member, if they differ.</summary>
    public int[]? Lags { get; set; }
}
