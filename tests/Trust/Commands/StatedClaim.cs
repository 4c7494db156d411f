using System.Text.Json;
using System.Text.Json.Nodes;

namespace Trust.Commands;

/// <summary>What these commands need of a claim in data/. The library checks the files; here they are only read.</summary>
/// <param name="Id">The full id, such as "ibarz2008/fig14b-switch".</param>
/// <param name="Entry">Its entry in the file.</param>
internal sealed record StatedClaim(string Id, JsonNode Entry)
{
    private static readonly JsonDocumentOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <summary>The papers that are checked: those with a file of mistakes.</summary>
    public static IReadOnlyList<string> Papers { get; } =
        [.. Directory.GetFiles(Mistake.Folder, "*.txt").Select(file => Path.GetFileNameWithoutExtension(file)).Order()];

    public bool IsThePapers => (string?)Entry["source"] is null or "paper";

    public string Expected => (string)Entry["expect"]!;

    /// <summary>The claims of these papers, or of all if none is named.</summary>
    public static IEnumerable<StatedClaim> Of(IReadOnlyList<string> papers) =>
        from paper in Chosen(papers)
        from file in Directory.GetFiles($"data/{paper}", "claims*.json").Order()
        from entry in JsonNode.Parse(File.ReadAllText(file), documentOptions: Lenient)!["claims"]!.AsArray()
        select new StatedClaim($"{paper}/{entry!["id"]}", entry);

    public static IReadOnlyList<string> Chosen(IReadOnlyList<string> papers)
    {
        if (papers.Except(Papers).FirstOrDefault() is { } unknown)
            throw new InvalidDataException($"There is no paper \"{unknown}\". The papers are {string.Join(", ", Papers)}.");
        return papers is [] ? Papers : papers;
    }
}
