using Bursting.Notebooks.Claims;

namespace Bursting.Notebooks.Tests.Support;

/// <summary>A temporary data/demo/ with a paper.json.</summary>
internal sealed class DataFolder : IDisposable
{
    public const string PaperJson = """
        { "format": 1, "name": "Demo 2000", "notebooks": "01-demo",
          "citation": { "authors": "A. Author", "title": "On bursts", "journal": "Journal 1, 2", "year": 2000, "doi": "10.1/x" },
          "figures": [
            { "id": "fig14", "title": "Synchrony against g_c", "caption": "It rises.", "alt": "A rising curve." },
            { "id": "table1", "title": "Exponents" },
            { "id": "beyond", "title": "More", "alt": "Another curve." } ] }
        """;

    public DataFolder(params string[] claims)
    {
        Directory.CreateDirectory(Location);
        Write("paper.json", PaperJson);
        Write("claims.json", $$"""{ "format": 1, "claims": [ {{string.Join(',', claims)}} ] }""");
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("burstbook-data-").FullName;

    public string Location => Path.Join(Root, "data", "demo");

    /// <summary>A claim with the members that every one needs.</summary>
    public static string Claim(string id, string members) =>
        $$"""{ "id": "{{id}}", "place": "Sec. I", "statement": "It holds.", "reason": "rounding", {{members}} }""";

    public void Write(string name, string text) => File.WriteAllText(Path.Join(Location, name), text);

    public PaperFolder Load() => new(Location);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
