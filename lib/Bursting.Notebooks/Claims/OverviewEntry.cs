using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>Reads the overview in paper.json, and refuses a point that rests on no claim of the paper.</summary>
internal static class OverviewEntry
{
    public static OverviewOutput? Read(JsonEntry paper, IReadOnlyDictionary<string, Claim> claims)
    {
        if (paper.OptionalObject("overview", "question", "results", "differences") is not { } overview)
            return null;
        return new(overview.Text("question"), Points("results", "result"), Points("differences", "difference"));

        List<OverviewPoint> Points(string list, string kind) =>
            [.. overview.Items(list, kind, "text", "claims").Select(point => ReadPoint(point, claims))];
    }

    private static OverviewPoint ReadPoint(JsonEntry point, IReadOnlyDictionary<string, Claim> claims)
    {
        List<ClaimResult> cited = [];
        foreach (string id in point.Texts("claims"))
        {
            var claim = claims.GetValueOrDefault(id) ?? throw point.Error($"there is no claim \"{id}\"");
            if (ClaimText.IsExercise(claim.Stated))
                throw point.Error($"\"{id}\" answers an exercise, and is no evidence about the paper");
            cited.Add(claim.Stated with { Verdict = claim.Stated.Expected });
        }
        return cited is [] ? throw point.Error("\"claims\" must name at least one") : new(point.Text("text"), cited);
    }
}
