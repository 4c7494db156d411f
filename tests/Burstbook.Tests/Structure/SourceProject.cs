using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burstbook.Tests.Structure;

/// <summary>A place where a file names something, and what the compiler takes that to be.</summary>
internal sealed record Mention(string File, ISymbol Symbol);

/// <summary>A project's sources as the compiler binds them, so that a name counts however it is spelt or imported.</summary>
internal static class SourceProject
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    private static readonly PortableExecutableReference[] Loadable =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<Mention>>> Bound = [];

    /// <summary>All that the files of a project name. Their paths are relative to its folder, with forward slashes.</summary>
    /// <param name="folder">The project's folder in the repository.</param>
    public static IReadOnlyList<Mention> MentionsIn(string folder) =>
        Bound.GetOrAdd(folder, _ => new(() => MentionsIn(Path.GetFileName(folder), FilesOf(folder)))).Value;

    /// <summary>The same for these files, as an assembly of this name.</summary>
    public static IReadOnlyList<Mention> MentionsIn(string assembly, IEnumerable<(string Path, string Code)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path)).ToList();
        var compilation = CSharpCompilation.Create(
            assembly,
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Loadable.Where(reference => Path.GetFileNameWithoutExtension(reference.FilePath) != assembly),
            new(OutputKind.ConsoleApplication, allowUnsafe: true));
        return [.. trees.SelectMany(tree => MentionsIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<(string Path, string Code)> FilesOf(string folder)
    {
        string root = Path.Combine(Support.Workspace.Repository, folder);
        return
            from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            let path = Paths.WithSlashes(Path.GetRelativePath(root, file))
            where path.Split('/')[0] is not ("bin" or "obj")
            select (path, File.ReadAllText(file));
    }

    /// <summary>Doc comments are left out: they may point anywhere.</summary>
    private static IEnumerable<Mention> MentionsIn(SemanticModel file) => file.SyntaxTree.GetRoot().DescendantNodes()
        .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax)
        .Select(node => file.GetSymbolInfo(node).Symbol?.OriginalDefinition)
        .Where(symbol => symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol)
        .Distinct(SymbolEqualityComparer.Default)
        .Select(symbol => new Mention(file.SyntaxTree.FilePath, symbol!));
}
