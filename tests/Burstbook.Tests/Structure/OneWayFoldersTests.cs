using Microsoft.CodeAnalysis;

namespace Burstbook.Tests.Structure;

/// <summary>In no project do folders depend on each other in a circle.</summary>
public sealed class OneWayFoldersTests
{
    /// <summary>
    /// Parts of the engine whose subfolders only group files: they use the types around them, which use them in turn. Each
    /// counts as one folder. To hold one to the rule, take it off this list.
    /// </summary>
    private static readonly string[] Undivided = ["Compilation", "Equations", "Measures", "Simulation", "Sweeps"];

    public static TheoryData<string> Projects => new(
        from top in (string[])["lib", "environment", "tests"]
        from folder in Directory.GetDirectories(Path.Combine(Support.Workspace.Repository, top))
        where Directory.GetFiles(folder, "*.csproj").Length > 0
        select $"{top}/{Path.GetFileName(folder)}");

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_folders_of_a_project_depend_one_way(string project)
    {
        var uses = UsesBetweenFolders(SourceProject.MentionsIn(project));
        var circular = InCircles(uses).Select(use => $"{use.From} -> {use.To}: {use.Example}").ToList();

        Assert.True(circular is [], $"These uses form a circle:\n{string.Join('\n', circular)}");
    }

    [Theory]
    [InlineData("class C { A a; }")]
    [InlineData("class C { int n = A.Constant; }")]
    [InlineData("class C { int n = 1.Twice(); }")]
    public void A_circle_is_noticed_through_a_type_a_constant_or_an_extension(string last)
    {
        Assert.Equal(["A", "B", "B/C"], Circle(last).Select(use => use.From).Order());
        Assert.Empty(Circle("class C;"));

        static IEnumerable<Use> Circle(string last) => InCircles(UsesBetweenFolders(SourceProject.MentionsIn("Sample",
        [
            ("A/A.cs", "class A { public const int Constant = 1; B b; }"),
            ("A/E.cs", "static class E { public static int Twice(this int n) => 2 * n; }"),
            ("B/B.cs", "class B { C c; }"),
            ("B/C/C.cs", last),
            ("D/D.cs", "class D { A a; }"),
        ])));
    }

    /// <summary>Program.cs stands above all folders, although it lies in the root.</summary>
    private static List<Use> UsesBetweenFolders(IEnumerable<Mention> mentions) =>
    [
        .. from mention in mentions
           where mention.File != "Program.cs"
           let home = HomeOf(mention.Symbol)
           where home is not null && FolderOf(home) != FolderOf(mention.File)
           group $"{mention.File} uses {mention.Symbol.Name} of {home}" by (From: FolderOf(mention.File), To: FolderOf(home))
           into pair
           select new Use(pair.Key.From, pair.Key.To, $"{pair.First()}, and {pair.Count() - 1} more"),
    ];

    /// <summary>The file that declares it. A type in several parts is at home in the one with the shortest path.</summary>
    private static string? HomeOf(ISymbol symbol) =>
        symbol.Locations.Select(place => place.SourceTree?.FilePath).OfType<string>().MinBy(path => path.Length);

    private static string FolderOf(string file)
    {
        string[] folders = file.Split('/')[..^1];
        int undivided = Array.FindIndex(folders, folder => Undivided.Contains(folder));
        return string.Join('/', undivided < 0 ? folders : folders[..(undivided + 1)]);
    }

    private static IEnumerable<Use> InCircles(List<Use> uses) => uses.Where(use => Reached(use.To, uses).Contains(use.From));

    private static HashSet<string> Reached(string start, List<Use> uses)
    {
        HashSet<string> reached = [start];
        Queue<string> waiting = new(reached);
        while (waiting.TryDequeue(out string? folder))
        {
            foreach (var use in uses.Where(use => use.From == folder && reached.Add(use.To)))
                waiting.Enqueue(use.To);
        }
        return reached;
    }

    private sealed record Use(string From, string To, string Example);
}
