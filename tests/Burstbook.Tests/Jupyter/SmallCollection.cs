using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Export;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Jupyter;

/// <summary>
/// The repository's kernel and set-up around a paper with two claims, with Jupyter's own files kept out of the home.
/// </summary>
internal static class SmallCollection
{
    public const string Import = "#!import ../../environment/setup.csx";

    public static Workspace Create(bool built = true)
    {
        Workspace space = new();
        string[] library = built ? Directory.GetFiles(Path.Join(Workspace.Repository, "artifacts", "lib")) : [];
        string[] files = [".config/dotnet-tools.json", "environment/kernel.json", "environment/setup.csx"];
        foreach (string file in files.Concat(library.Select(path => Path.GetRelativePath(Workspace.Repository, path))))
            File.Copy(Path.Join(Workspace.Repository, file), space.Write(file, ""), overwrite: true);
        foreach (string kind in (string[])["CONFIG", "DATA", "RUNTIME"])
            space.Variables[$"JUPYTER_{kind}_DIR"] = space[$"home/{kind}"];

        space.Write("data/demo/paper.json", """
            { "format": 1, "name": "Demo", "notebooks": "01-demo",
              "citation": { "authors": "A. Author", "title": "On bursts", "journal": "Journal 1, 2", "year": 2000 },
              "figures": [ { "id": "fig1", "title": "Costs $1 or $2", "alt": "A line." } ] }
            """);
        space.Write("data/demo/claims.json", """
            { "format": 1, "claims": [
              { "id": "first", "place": "I", "statement": "One.", "above": 0, "reason": "sign", "expect": "reproduced" },
              { "id": "second", "place": "I", "statement": "Two.", "above": 0, "reason": "sign", "expect": "reproduced" } ] }
            """);
        return space;
    }

    /// <summary>Writes notebooks/01-demo/demo.ipynb, and gives its path from the root.</summary>
    public static string WriteDemo(this Workspace space, params string[] cells)
    {
        const string path = "notebooks/01-demo/demo.ipynb";
        JsonObject kernel = new() { ["name"] = ".net-csharp", ["display_name"] = ".NET (C#)", ["language"] = "C#" };
        Cell[] numbered = [.. cells.Select((code, i) => Workspace.Code(code) with { Id = $"c{i}" })];
        space.Write(path, new Notebook(numbered, new() { ["kernelspec"] = kernel }).ToJson());
        return path;
    }

    public static async Task<ProgramResult> RunAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardErrorEncoding = Encoding.UTF8;
        start.Environment["PYTHONIOENCODING"] = "utf-8";
        using var process = Process.Start(start)!;
        return await ProgramResult.OfAsync(process);
    }

    public static void SkipWithout(string program) => Assert.SkipWhen(
        Chromium.Search([program], Environment.GetEnvironmentVariable("PATH")) is null, $"{program} is not installed.");
}
