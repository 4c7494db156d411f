using Bursting.Numerics;

namespace Bursting.Notebooks.Claims;

/// <summary>What a notebook measured for one claim, in the claim's unit. An error of NaN stands for none.</summary>
/// <param name="Measured">Our value: under the mended reading, or under our own choice, where there are others.</param>
internal sealed record Evidence(Estimate Measured)
{
    /// <summary>Our value under the reading as printed, if a misprint is mended.</summary>
    public double? AsPrinted { get; init; }

    /// <summary>The same measurement where the claim should not hold.</summary>
    public Estimate? Control { get; init; }

    /// <summary>The measurement under each choice of what the paper leaves open, ours first.</summary>
    public IReadOnlyList<(string Name, Estimate Measured)> Choices { get; init; } = [];

    /// <summary>Every value but the first, with the words that say what it is.</summary>
    public IEnumerable<(string What, double Value)> Others()
    {
        if (AsPrinted is { } literal)
            yield return ("under the reading as printed", literal);
        if (Control is { } control)
            yield return ("of the control", control.Value);
        foreach (var (name, measured) in Choices.Skip(1))
            yield return ($"under the choice \"{name}\"", measured.Value);
    }
}
