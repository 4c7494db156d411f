using System.Text.RegularExpressions;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Claims;

/// <summary>A figure or table as paper.json lists it.</summary>
internal sealed record ListedFigure(FigureListing Listing, string Caption, string? Alt);

/// <summary>
/// A paper's data folder: paper.json, and its claims in every file named claims*.json. Ids here are the short ones.
/// </summary>
internal sealed partial class PaperFolder
{
    private readonly OrderedDictionary<string, ListedFigure> figures = [];
    private readonly OrderedDictionary<string, Claim> claims = [];
    private readonly string id;

    /// <exception cref="InvalidDataException">A file breaks the format.</exception>
    public PaperFolder(string path)
    {
        Location = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        id = Path.GetFileName(Location);
        var paper = JsonEntry.Load(
            Path.Join(Location, "paper.json"), "name", "citation", "notebooks", "figures", "overview", "modelLabelled", "source");
        if (!JsonEntry.IsId(id))
            throw paper.Error($"the folder's name is the paper's id, which {JsonEntry.IdRule}");
        foreach (var entry in paper.Items("figures", "figure", "id", "title", "caption", "alt"))
            AddFigure(entry);
        foreach (string file in Directory.GetFiles(Location, "claims*.json").Order(StringComparer.Ordinal))
        {
            foreach (var entry in JsonEntry.Load(file, "claims").Items("claims", "claim", ClaimEntry.Members))
                AddClaim(entry);
        }
        Listing = new(
            id, paper.Text("name"), ReadCitation(paper.Object("citation", "authors", "title", "journal", "year", "doi")),
            paper.Text("notebooks"), [.. figures.Values.Select(figure => figure.Listing)],
            [.. claims.Values.Select(claim => claim.Stated.Id)])
        {
            ModelLabelled = paper.OptionalFlag("modelLabelled") ?? false,
            IsOurs = paper.OptionalText("source") switch
            {
                null or "paper" => false,
                "ours" => true,
                var other => throw paper.Error($"\"source\" must be paper or ours, but is \"{other}\""),
            },
        };
        Overview = OverviewEntry.Read(paper, claims);
    }

    public string Location { get; }

    public PaperOutput Listing { get; }

    public OverviewOutput? Overview { get; }

    public IReadOnlyDictionary<string, ListedFigure> Figures => figures;

    public IReadOnlyDictionary<string, Claim> Claims => claims;

    /// <summary>The folder data/NAME at or above a directory, or else the folder that NAME is a path to.</summary>
    public static string Find(string name, string directory)
    {
        List<string> places = [];
        for (var folder = new DirectoryInfo(directory); folder is not null; folder = folder.Parent)
            places.Add(Path.Join(folder.FullName, "data", name));
        places.Add(Path.Combine(directory, name));
        return places.Find(place => File.Exists(Path.Join(place, "paper.json")))
            ?? throw new FileNotFoundException($"There is no data/{name}/paper.json in {directory} or any folder above it.");
    }

    private static Citation ReadCitation(JsonEntry entry)
    {
        var (year, doi) = (entry.Number("year"), entry.OptionalText("doi"));
        if (year is < 1000 or > 9999 || !double.IsInteger(year))
            throw entry.Error("\"year\" must have four digits");
        if (doi?.StartsWith("10.", StringComparison.Ordinal) == false)
            throw entry.Error("\"doi\" must be bare, starting with 10.");
        return new(entry.Text("authors"), entry.Text("title"), entry.Text("journal"), (int)year, doi);
    }

    /// <summary>"Fig. 3" for fig3, "Table 1" for table1, and "Extra" for any other id.</summary>
    private static string LabelOf(string figure)
    {
        var match = Numbered().Match(figure);
        if (!match.Success)
            return FigureListing.Extra;
        string kind = match.Groups[1].Value == "fig" ? "Fig." : "Table";
        return $"{kind} {match.Groups[2].Value}";
    }

    private void AddFigure(JsonEntry entry)
    {
        string name = entry.Id();
        var listing = new FigureListing($"{id}/{name}", LabelOf(name), entry.Text("title"));
        if (!figures.TryAdd(name, new(listing, entry.OptionalText("caption") ?? "", entry.OptionalText("alt"))))
            throw entry.Error("another figure has this id");
    }

    private void AddClaim(JsonEntry entry)
    {
        if (entry.OptionalText("figure") is { } figure && !figures.ContainsKey(figure))
            throw entry.Error($"paper.json lists no figure \"{figure}\"");
        if (!claims.TryAdd(entry.Id(), ClaimEntry.Read(entry, id)))
            throw entry.Error("another claim has this id");
    }

    [GeneratedRegex("^(fig|table)([0-9]+)$")]
    private static partial Regex Numbered();
}
