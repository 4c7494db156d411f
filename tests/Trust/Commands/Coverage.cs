namespace Trust.Commands;

/// <summary>Which of the papers' reproduced claims a mistake has overturned, as of the last time that each was planted.</summary>
internal static class Coverage
{
    private const double LeastShare = 0.95;

    public static string FileOf(Mistake mistake, string extension)
    {
        string folder = $"artifacts/trust/mistakes/{mistake.Paper}";
        Directory.CreateDirectory(folder);
        return $"{folder}/{mistake.Name}.{extension}";
    }

    public static void Remember(Mistake mistake, IEnumerable<string> overturned) =>
        File.WriteAllLines(FileOf(mistake, "txt"), overturned);

    /// <summary>Lists the claims that no mistake has overturned, and says whether they are few enough.</summary>
    public static bool Report(IReadOnlyList<string> papers)
    {
        var files = StatedClaim.Papers.SelectMany(Mistake.Of).Select(mistake => FileOf(mistake, "txt"));
        var overturned = files.Where(File.Exists).SelectMany(File.ReadLines).ToHashSet();
        var reproduced = StatedClaim.Of(papers).Where(claim => claim is { IsThePapers: true, Expected: "reproduced" }).ToList();
        var standing = reproduced.Where(claim => !overturned.Contains(claim.Id)).ToList();
        foreach (var claim in standing)
            Console.WriteLine($"not overturned: {claim.Id}");

        int count = reproduced.Count - standing.Count;
        double share = (double)count / reproduced.Count;
        Console.WriteLine(
            $"coverage: {count} of the papers' {reproduced.Count} reproduced claims are overturned, {100 * share:F1}%; "
            + $"{100 * LeastShare}% must be");
        return share >= LeastShare;
    }
}
