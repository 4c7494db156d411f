namespace Bursting.Notebooks.Protocol;

/// <summary>The parts of a judged claim as plain text. A null verdict stands for a claim that failed.</summary>
internal static class ClaimText
{
    public static string Word(Verdict? verdict) => verdict switch
    {
        Verdict.Reproduced => "reproduced",
        Verdict.Corrected => "corrected",
        Verdict.Differs => "differs",
        Verdict.Inconclusive => "inconclusive",
        Verdict.Skipped => "skipped",
        _ => "failed",
    };

    /// <summary>A sign that goes with the word, so that a verdict is never colour alone.</summary>
    public static string Symbol(Verdict? verdict) => verdict switch
    {
        Verdict.Reproduced => "✓",
        Verdict.Corrected => "✎",
        Verdict.Differs => "≠",
        Verdict.Inconclusive => "?",
        Verdict.Skipped => "–",
        _ => "✗",
    };

    /// <summary>The printed value, or "in words".</summary>
    public static string Printed(ClaimResult claim) => claim.Printed is { } printed ? Exact(printed) : "in words";

    /// <summary>"± 0.01", "exact", or the bounds, as in "> 0, ≤ 1".</summary>
    public static string Tolerance(ClaimResult claim)
    {
        if (claim.Tolerance is { } tolerance)
            return tolerance == 0 ? "exact" : $"± {Exact(tolerance)}";
        (string Sign, double? Value)[] bounds =
            [(">", claim.Above), ("≥", claim.AtLeast), ("<", claim.Below), ("≤", claim.AtMost)];
        return string.Join(", ", bounds.Where(bound => bound.Value is not null).Select(b => $"{b.Sign} {Exact(b.Value!.Value)}"));
    }

    /// <summary>What a measurement must meet, as in "−0.92 ± 0.01" or "> 0".</summary>
    public static string Target(ClaimResult claim) => claim switch
    {
        { Printed: null } => Tolerance(claim),
        { Tolerance: 0 } => Printed(claim),
        _ => $"{Printed(claim)} {Tolerance(claim)}",
    };

    public static string Measured(ClaimResult claim) => claim switch
    {
        { Measured: { } value } => NumberText.Of(value, claim.Uncertainty),
        { Verdict: Verdict.Skipped } => "–",
        _ => "not finite",
    };

    /// <summary>Our pinned value with its tolerance; empty if there is none.</summary>
    public static string Pin(ClaimResult claim) =>
        claim.Pinned is { } pinned ? $"{Exact(pinned)} ± {Exact(claim.PinnedTolerance ?? 0)}" : "";

    public static string Line(ClaimResult claim) => claim.Failure is null
        ? $"{Word(claim.Verdict)}{Aside(claim.Source)} {claim.Id}: {Measured(claim)} against {Target(claim)}"
        : $"FAILED {claim.Id}: {claim.Failure}";

    public static bool IsOurs(ClaimResult claim) => claim.Source == ClaimSource.Ours;

    public static bool IsExercise(ClaimResult claim) => claim.Source == ClaimSource.Exercise;

    /// <summary>
    /// How many of the papers' claims have each verdict, in order. Any that failed, ours too, count under null and come last.
    /// The answers to exercises are never among them.
    /// </summary>
    public static IEnumerable<(Verdict? Verdict, int Count)> Counts(IEnumerable<ClaimResult> claims) =>
        ByVerdict(claims.Where(claim => claim.Source == ClaimSource.Paper || (IsOurs(claim) && claim.Failure is not null)));

    /// <summary>Our checks that <see cref="Counts"/> leaves out, as in "3 checks of our own"; null if there are none.</summary>
    public static string? Ours(IEnumerable<ClaimResult> claims)
    {
        var ours = claims.Where(claim => IsOurs(claim) && claim.Failure is null).ToList();
        if (ours is [])
            return null;

        int skipped = ours.Count(claim => claim.Verdict == Verdict.Skipped);
        return $"{Plural(ours.Count, "check")} of our own{(skipped == 0 ? "" : $" ({Exact(skipped)} skipped)")}";
    }

    /// <summary>The answers to exercises, as in "4 answers to exercises (1 failed)"; null if there are none.</summary>
    public static string? Answers(IEnumerable<ClaimResult> claims)
    {
        var answers = claims.Where(IsExercise).ToList();
        if (answers is [])
            return null;

        string count = answers.Count == 1 ? "1 answer to an exercise" : $"{Exact(answers.Count)} answers to exercises";
        string notPassed = string.Join(", ", ByVerdict(answers.Where(answer => !answer.Passed)).Select(Counted));
        return notPassed == "" ? count : $"{count} ({notPassed})";
    }

    /// <summary>As in "1 differs" or "2 differ".</summary>
    public static string Counted(Verdict? verdict, int count) =>
        $"{Exact(count)} {(verdict == Verdict.Differs && count > 1 ? "differ" : Word(verdict))}";

    /// <summary>As in "10 reproduced, 1 differs, 1 failed; 3 checks of our own".</summary>
    public static string Tally(IReadOnlyList<ClaimResult> claims)
    {
        string verdicts = string.Join(", ", Counts(claims).Select(Counted));
        return string.Join("; ", new[] { verdicts, Ours(claims), Answers(claims) }.Where(part => !string.IsNullOrEmpty(part)));
    }

    /// <summary>As in "2 claims: 1 reproduced, 1 differs; 3 checks of our own".</summary>
    public static string Count(IReadOnlyList<ClaimResult> claims)
    {
        if (claims is [])
            return "No claims were checked";

        int counted = Counts(claims).Sum(same => same.Count);
        return counted == 0 ? Tally(claims) : $"{Plural(counted, "claim")}: {Tally(claims)}";
    }

    private static IEnumerable<(Verdict? Verdict, int Count)> ByVerdict(IEnumerable<ClaimResult> claims) => claims
        .GroupBy(claim => claim.Failure is null ? claim.Verdict : (Verdict?)null)
        .OrderBy(same => (same.Key is null, same.Key)).Select(same => (same.Key, same.Count()));

    private static string Counted((Verdict? Verdict, int Count) same) => Counted(same.Verdict, same.Count);

    private static string Aside(ClaimSource source) => source switch
    {
        ClaimSource.Ours => " (ours)",
        ClaimSource.Exercise => " (exercise)",
        _ => "",
    };

    private static string Plural(int count, string noun) => $"{Exact(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Exact(double value) => NumberText.Of(value, digits: 12);
}
