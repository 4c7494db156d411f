using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burstbook.Tests;

/// <summary>The command's folders depend one way, in the order that a notebook travels.</summary>
public sealed class LayersTests
{
    /// <summary>A folder may use only those before it. The first is the root, with what all of them need.</summary>
    private static readonly List<string> Order =
    [
        "",
        "Documents", "Inputs",
        "Messages", "Kernel.Setup", "Kernel.Precompiled", "Kernel.Assistance", "Kernel", "Execution",
        "Runs",
        "Site.Text", "Site.Thumbnails", "Site.Reference", "Site.Outline", "Site.Pages", "Site",
        "Export", "Export.Refresh", "Terminal",
        "Cluster", "Jupyter.Protocol", "Jupyter", "Scaffold", "Commands",
    ];

    private static readonly string Command = Path.Combine(Support.Workspace.Repository, "environment", "Burstbook");

    private static readonly SourceFile[] Sources =
    [
        .. from file in Directory.GetFiles(Command, "*.cs", SearchOption.AllDirectories)
           let path = Paths.WithSlashes(Path.GetRelativePath(Command, file))
           where path.Split('/')[0] is not ("bin" or "obj" or "Program.cs")
           select new SourceFile(path, File.ReadAllText(file)),
    ];

    [Fact]
    public void Each_file_is_in_the_namespace_of_its_folder_and_that_has_a_place_in_the_order() => Assert.All(Sources, file =>
    {
        Assert.Equal($"Burstbook.{file.Folder}".TrimEnd('.'), file.Namespace);
        Assert.Contains(file.Folder, Order);
    });

    [Fact]
    public void No_folder_uses_a_later_one() => Assert.Empty(Sources.SelectMany(Violations));

    [Theory]
    [InlineData("Runs/A.cs", "using Burstbook.Site; namespace Burstbook.Runs;")]
    [InlineData("Runs/A.cs", "namespace Burstbook.Runs; class A { string page = Site.GrowingSite.FrontPage; }")]
    [InlineData("Site/Pages/A.cs", "namespace Burstbook.Site.Pages; class A { string page = GrowingSite.FrontPage; }")]
    public void Each_way_to_use_one_is_noticed(string path, string code) => Assert.NotEmpty(Violations(new(path, code)));

    [Fact]
    public void Only_the_kernel_touches_dotnet_interactive() => Assert.All(
        Sources.Where(file => file.Names.Any(name => name.StartsWith("Microsoft.DotNet.", StringComparison.Ordinal))),
        file => Assert.StartsWith("Kernel/", file.Path));

    private static IEnumerable<string> Violations(SourceFile file) =>
        from other in Sources
        where Order.IndexOf(other.Folder) > Order.IndexOf(file.Folder) && file.Uses(other)
        select $"{file.Path} uses {other.Path}";

    private sealed class SourceFile
    {
        public SourceFile(string path, string code)
        {
            Path = path;
            SyntaxNode[] nodes = [.. CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes()];
            var declaration = nodes.OfType<BaseNamespaceDeclarationSyntax>().Single();
            Namespace = declaration.Name.ToString();
            Types = [.. declaration.Members.OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text)];
            Names =
            [
                .. nodes.Where(node => node is NameSyntax or MemberAccessExpressionSyntax && !declaration.Name.Contains(node))
                    .Where(node => node.Parent is not QualifiedNameSyntax { Parent: UsingDirectiveSyntax })
                    .Select(node => node.ToString()),
            ];
        }

        public string Path { get; }

        public string Folder => string.Join('.', Path.Split('/').SkipLast(1));

        public string Namespace { get; }

        /// <summary>Every name in the code, plain or dotted.</summary>
        public HashSet<string> Names { get; }

        private string[] Types { get; }

        /// <summary>By a using, by a qualified name, or by a plain one that an enclosing namespace supplies.</summary>
        public bool Uses(SourceFile other)
        {
            bool isEnclosed = Namespace.StartsWith($"{other.Namespace}.", StringComparison.Ordinal);
            return Names.Contains(other.Namespace) || other.Types.Any(type =>
                Names.Contains($"{other.Folder}.{type}") || (isEnclosed && Names.Contains(type)));
        }
    }
}
