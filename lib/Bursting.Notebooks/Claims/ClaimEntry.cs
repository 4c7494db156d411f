using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>Reads one claim, and refuses one that contradicts itself or that no measurement could contradict.</summary>
internal static class ClaimEntry
{
    public static readonly string[] Members =
    [
        "id", "figure", "place", "statement", "printed", "tolerance", "above", "atLeast", "below", "atMost", "reason", "expect",
        "pinned", "note", "quick", "source", "control", "turnsOn", "confirmed",
    ];

    public static Claim Read(JsonEntry entry, string paper)
    {
        var pinned = entry.OptionalObject("pinned", "value", "tolerance");
        var confirmed = entry.OptionalObject("confirmed", "by", "value", "asPrinted", "tolerance");
        var stated = new ClaimResult
        {
            Id = $"{paper}/{entry.Id()}",
            Source = SourceOf(entry),
            Figure = entry.OptionalText("figure") is { } figure ? $"{paper}/{figure}" : null,
            Place = entry.Text("place"),
            Statement = entry.Text("statement"),
            Printed = entry.OptionalNumber("printed"),
            Tolerance = entry.OptionalNumber("tolerance"),
            Above = entry.OptionalNumber("above"),
            AtLeast = entry.OptionalNumber("atLeast"),
            Below = entry.OptionalNumber("below"),
            AtMost = entry.OptionalNumber("atMost"),
            Reason = entry.Text("reason"),
            Control = entry.OptionalText("control"),
            TurnsOn = entry.OptionalText("turnsOn"),
            ConfirmedBy = confirmed?.Text("by"),
            ConfirmedValue = confirmed?.Number("value"),
            ConfirmedAsPrinted = confirmed?.OptionalNumber("asPrinted"),
            ConfirmedTolerance = confirmed?.Number("tolerance"),
            Pinned = pinned?.Number("value"),
            PinnedTolerance = pinned?.Number("tolerance"),
            Note = entry.OptionalText("note"),
            Verdict = Verdict.Skipped,
            Expected = ExpectedOf(entry),
        };
        var claim = new Claim(stated, entry.OptionalFlag("quick") ?? true);
        string? fault = TargetFault(stated) ?? VerdictFault(claim) ?? ConfirmationFault(claim);
        return fault is null ? claim : throw entry.Error(fault);
    }

    private static ClaimSource SourceOf(JsonEntry entry) => entry.OptionalText("source") switch
    {
        null or "paper" => ClaimSource.Paper,
        "ours" => ClaimSource.Ours,
        "exercise" => ClaimSource.Exercise,
        var other => throw entry.Error($"\"source\" must be paper, ours or exercise, but is \"{other}\""),
    };

    private static Verdict ExpectedOf(JsonEntry entry) => entry.Text("expect") switch
    {
        "reproduced" => Verdict.Reproduced,
        "corrected" => Verdict.Corrected,
        "differs" => Verdict.Differs,
        "inconclusive" => Verdict.Inconclusive,
        var other => throw entry.Error($"\"expect\" must be reproduced, corrected, differs or inconclusive, but is \"{other}\""),
    };

    private static string? TargetFault(ClaimResult claim)
    {
        double? low = claim.Above ?? claim.AtLeast, high = claim.Below ?? claim.AtMost;
        bool bounded = (low ?? high) is not null;
        bool leavesOutAnEnd = (claim.Above ?? claim.Below) is not null;
        return claim switch
        {
            { Printed: null } when !bounded => "give \"printed\" with \"tolerance\", or a bound: above, atLeast, below or atMost",
            { Printed: not null } when bounded => "give \"printed\" or bounds, not both",
            { Printed: not null, Tolerance: null } => "\"printed\" needs a \"tolerance\"",
            { Printed: null, Tolerance: not null } => "a bound takes no \"tolerance\"",
            { Tolerance: < 0 } or { PinnedTolerance: < 0 } or { ConfirmedTolerance: < 0 } => "a tolerance cannot be negative",
            { Above: not null, AtLeast: not null } or { Below: not null, AtMost: not null } =>
                "give one bound on each side at most",
            _ when low > high || (low == high && leavesOutAnEnd) => "no value lies within its bounds",
            _ => null,
        };
    }

    private static string? VerdictFault(Claim claim) => claim.Stated switch
    {
        { Source: ClaimSource.Exercise, Expected: not Verdict.Reproduced } =>
            "the answer to an exercise must be right: \"expect\" must be reproduced",
        { Expected: not Verdict.Reproduced, Note: null } => "a claim that is not reproduced needs a \"note\" that explains it",
        { Expected: Verdict.Differs or Verdict.Inconclusive, Pinned: null } =>
            "a claim that differs or is inconclusive needs our own value: \"pinned\": { \"value\", \"tolerance\" }",
        { Expected: Verdict.Reproduced or Verdict.Corrected, Pinned: not null } =>
            "only a claim that differs or is inconclusive has a \"pinned\" value",
        { Expected: Verdict.Differs, Pinned: { } pinned } when claim.Holds(pinned) =>
            "the pinned value meets the claim, so it does not differ",
        { Expected: Verdict.Inconclusive, TurnsOn: null } =>
            "an inconclusive claim needs \"turnsOn\": what the paper does not give",
        { Expected: not Verdict.Inconclusive, TurnsOn: not null } => "only an inconclusive claim has \"turnsOn\"",
        { Expected: Verdict.Corrected, Control: not null } =>
            "a corrected claim takes no \"control\": the reading as printed is its control",
        _ => null,
    };

    private static string? ConfirmationFault(Claim claim)
    {
        var stated = claim.Stated;
        if (stated.ConfirmedValue is not { } value || stated.Expected == Verdict.Inconclusive)
            return null;
        if (stated.Expected == Verdict.Corrected && stated.ConfirmedAsPrinted is null)
            return "\"confirmed\" needs \"asPrinted\" too, since the claim is corrected";

        var second = new Evidence(new(value, double.NaN)) { AsPrinted = stated.ConfirmedAsPrinted };
        var verdict = claim.Judge(second, quick: false).Verdict;
        return verdict == stated.Expected ? null : $"\"confirmed\" does not confirm it: its verdict is {ClaimText.Word(verdict)}";
    }
}
