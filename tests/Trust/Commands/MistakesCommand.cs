using System.Text.Json.Nodes;

namespace Trust.Commands;

/// <summary>Plants each mistake alone, and notes which claims it overturns.</summary>
internal static class MistakesCommand
{
    /// <param name="names">Papers, and names of their mistakes. Without the one or the other, all are taken.</param>
    public static bool Run(IReadOnlyList<string> names)
    {
        var papers = StatedClaim.Chosen([.. names.Intersect(StatedClaim.Papers)]);
        var wanted = names.Except(papers).ToList();
        var mistakes = papers.SelectMany(Mistake.Of).Where(mistake => wanted is [] || wanted.Contains(mistake.Name)).ToList();
        if (wanted.Except(mistakes.Select(mistake => mistake.Name)).FirstOrDefault() is { } unknown)
            throw new InvalidDataException($"There is no paper or mistake \"{unknown}\".");

        using ScratchCopy copy = new();
        int caught = mistakes.Count(mistake => Applies(mistake) && IsCaught(mistake, copy));
        Console.WriteLine($"mistakes: {caught} of {mistakes.Count} are caught");

        // A few mistakes by name are not expected to cover a paper.
        bool covered = Coverage.Report(papers) || wanted is not [];
        return caught == mistakes.Count && covered;
    }

    /// <summary>Whether every mistake can still be planted. Nothing is run.</summary>
    public static bool List()
    {
        var mistakes = StatedClaim.Papers.SelectMany(Mistake.Of).ToList();
        int applying = mistakes.Count(Applies);
        Console.WriteLine($"list: {applying} of {mistakes.Count} mistakes apply");
        return applying == mistakes.Count;
    }

    private static bool Applies(Mistake mistake)
    {
        string? staleness = mistake.Staleness();
        if (staleness is not null)
            Console.WriteLine($"STALE     {mistake.Name}: {staleness}");
        return staleness is null;
    }

    private static bool IsCaught(Mistake mistake, ScratchCopy copy)
    {
        string log = Coverage.FileOf(mistake, "log");
        if (copy.Run(mistake, log) is not { } json)
        {
            Coverage.Remember(mistake, []);
            Console.WriteLine($"BROKEN    {mistake.Name}: it does not build or run; see {log}");
            return false;
        }

        var report = JsonNode.Parse(json)!;
        var failures = report["notebooks"]!.AsArray().SelectMany(notebook => notebook!["failures"]!.AsArray()).ToList();
        var drifted = failures.Select(failure => (string?)failure!["claim"]).ToHashSet();
        var failed = report["claims"]!.AsArray().OfType<JsonNode>()
            .Where(claim => claim["failure"] is not null && IsMeasured(claim))
            .Where(claim => !drifted.Contains((string?)claim["id"])).ToList();
        var overturned = failed.Where(claim => (string?)claim["verdict"] != (string?)claim["expected"]).ToList();
        Coverage.Remember(mistake, overturned.Select(claim => (string)claim["id"]!));

        int stopped = failures.Count(failure => (string?)failure!["kind"] is not ("claim" or "drift"));
        string aside = stopped == 0 ? "" : $", and {stopped} notebooks stopped early; see {log}";
        Console.WriteLine($"{(failed is [] ? "SURVIVED " : "caught   ")} {mistake.Name}: {failed.Count} claims fail{aside}");
        return failed is not [];
    }

    /// <summary>A value that is not finite fails any claim, so it shows nothing about this one.</summary>
    private static bool IsMeasured(JsonNode claim) =>
        claim["measured"] is not null && (claim["choices"]?.AsArray() ?? []).All(choice => choice!["measured"] is not null);
}
