using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive.Formatting;

namespace Burstbook.Kernel.Precompiled;

/// <summary>
/// Compiles C# as .NET Interactive's kernel does, but once where that does it three times, and without the workspace that an
/// editor needs.
/// </summary>
internal sealed class PieceCompiler
{
    private static readonly EmitOptions WithSymbols = new(debugInformationFormat: DebugInformationFormat.PortablePdb);

    private readonly CSharpCompilation template;
    private readonly CSharpParseOptions language;

    public PieceCompiler()
    {
        ReferenceCache references = new();
        Type[] alwaysKnown = [typeof(Enumerable), typeof(Microsoft.DotNet.Interactive.Kernel), typeof(PocketView)];
        var options = ScriptOptions.Default
            .WithLanguageVersion(LanguageVersion.Latest)
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithAllowUnsafe(false)
            .WithMetadataResolver(references)
            .AddImports("System", "System.Text", "System.Collections", "System.Collections.Generic")
            .AddImports("System.Threading.Tasks", "System.Linq")
            .AddReferences(alwaysKnown.Select(type => type.Assembly.GetName().Name!));
        template = (CSharpCompilation)CSharpScript.Create("", options).GetCompilation();
        language = (CSharpParseOptions)template.SyntaxTrees[0].Options;
    }

    /// <param name="code">A piece of C# script.</param>
    /// <param name="file">The name that its warnings and stack frames give.</param>
    /// <param name="earlier">The notebook's pieces so far, whose declarations it sees.</param>
    public CompiledPiece Compile(string code, string file, IReadOnlyList<CompiledPiece> earlier)
    {
        var tree = CSharpSyntaxTree.ParseText(code, language, file, Encoding.UTF8);
        var compilation = Continue(earlier, tree);
        CompiledPiece piece = new(code, compilation);
        var root = tree.GetCompilationUnitRoot();
        if (root.GetLoadDirectives().Count > 0)
            return piece with { Doubt = "it uses #load" };
        if (root.Members is [])
            return Judge(piece, compilation.GetDiagnostics());

        using MemoryStream image = new(), symbols = new();
        piece = Judge(piece, compilation.Emit(image, symbols, options: WithSymbols).Diagnostics);
        return piece.Doubt is not null ? piece : piece with
        {
            Image = image.ToArray(),
            Symbols = symbols.ToArray(),
            HasResult = HasResult(compilation),
            Doubt = SelfContainment.DoubtAbout(image.ToArray()),
        };
    }

    private static CompiledPiece Judge(CompiledPiece piece, IReadOnlyList<Diagnostic> diagnostics) => piece with
    {
        Warnings = [.. diagnostics.Where(note => note.Severity == DiagnosticSeverity.Warning).Select(note => note.ToString())],
        Doubt = diagnostics.Where(note => note.Severity == DiagnosticSeverity.Error)
            .Select(error => $"it does not compile as safe C#: {error.Id}, {error.GetMessage(CultureInfo.InvariantCulture)}")
            .FirstOrDefault(),
    };

    private CSharpCompilation Continue(IReadOnlyList<CompiledPiece> earlier, SyntaxTree tree)
    {
        var compilation = template
            .WithAssemblyName($"{SelfContainment.PiecePrefix}{earlier.Count}")
            .WithOptions(template.Options.WithScriptClassName($"Submission#{earlier.Count}"))
            .ReplaceSyntaxTree(template.SyntaxTrees[0], tree);
        if (earlier is not [.., var last])
            return compilation;

        // References and usings are inherited. CreateScriptCompilation would compile the last piece again to look for errors.
        return compilation
            .RemoveAllReferences()
            .WithOptions(compilation.Options.WithUsings())
            .WithScriptCompilationInfo(compilation.ScriptCompilationInfo!.WithPreviousScriptCompilation(last.Compilation));
    }

    /// <summary>The compiler's own rule, which it does not make public.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "HasSubmissionResult")]
    private static extern bool HasResult(CSharpCompilation compilation);
}
