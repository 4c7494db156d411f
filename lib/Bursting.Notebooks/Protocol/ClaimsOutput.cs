namespace Bursting.Notebooks.Protocol;

/// <summary>
/// The claims that a cell has judged, as one table that is updated with each. A claim that did not pass throws nothing, so later
/// claims and cells still run: the host fails the run on <see cref="ClaimResult.Failure"/>.
/// </summary>
internal sealed record ClaimsOutput(IReadOnlyList<ClaimResult> Claims) : CellOutput;

/// <summary>
/// A notebook's closing count of verdicts, which repeats earlier results and adds none. If any failed, its cell then throws
/// ClaimsFailedException, which stops a host that knows nothing of claims, such as nbconvert.
/// </summary>
internal sealed record SummaryOutput(IReadOnlyList<ClaimResult> Claims) : CellOutput
{
    public IReadOnlyList<ClaimResult> Failed() => [.. Claims.Where(claim => claim.Failure is not null)];
}

/// <summary>One claim, judged. Its texts are in the markup of <see cref="Markup"/>.</summary>
internal sealed record ClaimResult
{
    /// <summary>The full id, such as "ibarz2008/fig14b-switch".</summary>
    public required string Id { get; init; }

    /// <summary>Whether the paper asserts it, we do, or it answers an exercise.</summary>
    public ClaimSource Source { get; init; }

    /// <summary>The full id of its figure or table; null if it is tied to none.</summary>
    public string? Figure { get; init; }

    /// <summary>Where the paper says it, such as "Sec. IV A".</summary>
    public required string Place { get; init; }

    public required string Statement { get; init; }

    /// <summary>The paper's number; null for a claim in words, which has a bound instead.</summary>
    public double? Printed { get; init; }

    /// <summary>How far the measurement may lie from <see cref="Printed"/>.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The measurement must exceed this.</summary>
    public double? Above { get; init; }

    /// <summary>The measurement must be less than this.</summary>
    public double? Below { get; init; }

    /// <summary>The measurement must be this or more.</summary>
    public double? AtLeast { get; init; }

    /// <summary>The measurement must be this or less.</summary>
    public double? AtMost { get; init; }

    /// <summary>Why the tolerance or bound is what it is.</summary>
    public required string Reason { get; init; }

    /// <summary>Our value, under the mended reading if there are two; null if it is not finite.</summary>
    public double? Measured { get; init; }

    /// <summary>One standard error of <see cref="Measured"/>, where there is one.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>The value under the reading as printed, where a misprint is mended.</summary>
    public double? AsPrinted { get; init; }

    /// <summary>The case in which the same measurement must miss the claim, such as "the uncoupled pair".</summary>
    public string? Control { get; init; }

    public double? ControlValue { get; init; }

    public double? ControlUncertainty { get; init; }

    /// <summary>What the outcome turns on that the paper does not give. It makes the claim inconclusive.</summary>
    public string? TurnsOn { get; init; }

    /// <summary>The measurement under each choice of what the paper leaves open, ours first; null if there is but one.</summary>
    public IReadOnlyList<ChoiceResult>? Choices { get; init; }

    /// <summary>The name of a second implementation, which shares no code with the engine, that measures the same.</summary>
    public string? ConfirmedBy { get; init; }

    /// <summary>What that implementation gives for <see cref="Measured"/>.</summary>
    public double? ConfirmedValue { get; init; }

    /// <summary>What it gives for <see cref="AsPrinted"/>.</summary>
    public double? ConfirmedAsPrinted { get; init; }

    /// <summary>How far the two implementations may lie apart.</summary>
    public double? ConfirmedTolerance { get; init; }

    /// <summary>Whether a quick run had thinned a size of the notebook before this was measured.</summary>
    public bool Thinned { get; init; }

    /// <summary>Our own value for a claim that is expected to differ or to be inconclusive.</summary>
    public double? Pinned { get; init; }

    public double? PinnedTolerance { get; init; }

    /// <summary>What the measurement says.</summary>
    public required Verdict Verdict { get; init; }

    /// <summary>What the claim file expects it to say.</summary>
    public required Verdict Expected { get; init; }

    /// <summary>False if the claim was skipped or has a <see cref="Failure"/>. Only the latter fails a run.</summary>
    public bool Passed => Failure is null && Verdict != Verdict.Skipped;

    /// <summary>Why this claim fails the run, in plain text; null if it does not.</summary>
    public string? Failure { get; init; }

    /// <summary>What was corrected, or how and why we differ.</summary>
    public string? Note { get; init; }
}

/// <summary>A measurement under one choice of what the paper leaves open, and whether it meets the claim.</summary>
internal sealed record ChoiceResult(string Name, double? Measured, double? Uncertainty, bool Agrees);

/// <summary>Who asserts a claim.</summary>
internal enum ClaimSource
{
    Paper,

    /// <summary>A check or finding of our own, which is no verdict on the paper.</summary>
    Ours,

    /// <summary>The answer to an exercise, which its worked solution computes.</summary>
    Exercise,
}

/// <summary>What a measurement says of a claim.</summary>
internal enum Verdict
{
    /// <summary>It holds as printed.</summary>
    Reproduced,

    /// <summary>It holds once a misprint is mended, and not as printed.</summary>
    Corrected,

    /// <summary>It does not hold.</summary>
    Differs,

    /// <summary>It turns on something that the paper does not give, or the measurement does not clear its control.</summary>
    Inconclusive,

    /// <summary>It cannot be judged at quick scale.</summary>
    Skipped,
}
