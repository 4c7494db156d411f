using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>Reads one claim, and refuses one that contradicts itself or that no measurement could contradict.</summary>
internal static class ClaimEntry
{
    public static readonly string[] Members =
    [
        "id", "figure", "place", "statement", "printed", "tolerance", "above", "atLeast", "below", "atMost", "reason", "expect",
        "pinned", "note", "quick",
    ];

    public static Claim Read(JsonEntry entry, string paper)
    {
        var pinned = entry.OptionalObject("pinned", "value", "tolerance");
        var stated = new ClaimResult
        {
            Id = $"{paper}/{entry.Id()}",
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
            Pinned = pinned?.Number("value"),
            PinnedTolerance = pinned?.Number("tolerance"),
            Note = entry.OptionalText("note"),
            Verdict = Verdict.Skipped,
            Expected = entry.Text("expect") switch
            {
                "reproduced" => Verdict.Reproduced,
                "corrected" => Verdict.Corrected,
                "differs" => Verdict.Differs,
                var other => throw entry.Error($"\"expect\" must be reproduced, corrected or differs, but is \"{other}\""),
            },
        };
        var claim = new Claim(stated, entry.OptionalFlag("quick") ?? true);
        return (TargetFault(stated) ?? VerdictFault(claim)) is { } fault ? throw entry.Error(fault) : claim;
    }

    private static string? TargetFault(ClaimResult claim)
    {
        double? low = claim.Above ?? claim.AtLeast, high = claim.Below ?? claim.AtMost;
        bool bounded = (low ?? high) is not null;
        return claim switch
        {
            { Printed: null } when !bounded => "give \"printed\" with \"tolerance\", or a bound: above, atLeast, below or atMost",
            { Printed: not null } when bounded => "give \"printed\" or bounds, not both",
            { Printed: not null, Tolerance: null } => "\"printed\" needs a \"tolerance\"",
            { Printed: null, Tolerance: not null } => "a bound takes no \"tolerance\"",
            { Tolerance: < 0 } or { PinnedTolerance: < 0 } => "a tolerance cannot be negative",
            { Above: not null, AtLeast: not null } or { Below: not null, AtMost: not null } =>
                "give one bound on each side at most",
            _ when low > high || low == high && bounded && (claim.Above ?? claim.Below) is not null =>
                "no value lies within its bounds",
            _ => null,
        };
    }

    private static string? VerdictFault(Claim claim) => claim.Stated switch
    {
        { Expected: not Verdict.Reproduced, Note: null } =>
            "a claim that is corrected or differs needs a \"note\" that explains it",
        { Expected: Verdict.Differs, Pinned: null } =>
            "a claim that differs needs our own value: \"pinned\": { \"value\", \"tolerance\" }",
        { Expected: not Verdict.Differs, Pinned: not null } => "only a claim that differs has a \"pinned\" value",
        { Pinned: { } pinned } when claim.Holds(pinned) => "the pinned value meets the claim, so it does not differ",
        _ => null,
    };
}
