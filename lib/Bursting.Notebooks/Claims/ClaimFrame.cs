using Bursting.Notebooks.Protocol;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Claims;

/// <summary>A paper's claims as a data frame.</summary>
internal static class ClaimFrame
{
    /// <param name="stated">The claims as their files state them.</param>
    /// <param name="judged">The verdicts that have been reached on some of them.</param>
    public static DataFrame Of(IEnumerable<ClaimResult> stated, IEnumerable<ClaimResult> judged)
    {
        var claims = stated.Where(claim => !ClaimText.IsExercise(claim)).ToList();
        var results = judged.ToDictionary(result => result.Id);
        return new DataFrame(
            Text("id", claim => WithoutPaper(claim.Id)),
            Text("source", claim => ClaimText.IsOurs(claim) ? "ours" : "paper"),
            Text("figure", claim => WithoutPaper(claim.Figure)),
            Text("place", claim => claim.Place),
            Text("statement", claim => claim.Statement),
            Number("printed", claim => claim.Printed),
            Number("tolerance", claim => claim.Tolerance),
            Text("target", ClaimText.Target),
            Text("expected", claim => ClaimText.Word(claim.Expected)),
            Number("measured", claim => ResultOf(claim)?.Measured),
            Number("uncertainty", claim => ResultOf(claim)?.Uncertainty),
            Text("verdict", claim => ResultOf(claim) is { } result ? ClaimText.Word(result.Verdict) : null),
            Text("failure", claim => ResultOf(claim)?.Failure));

        ClaimResult? ResultOf(ClaimResult claim) => results.GetValueOrDefault(claim.Id);

        StringDataFrameColumn Text(string name, Func<ClaimResult, string?> value) => new(name, claims.Select(value));

        DoubleDataFrameColumn Number(string name, Func<ClaimResult, double?> value) => new(name, claims.Select(value));
    }

    private static string? WithoutPaper(string? id) => id?[(id.LastIndexOf('/') + 1)..];
}
