using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;

namespace Burstbook.Kernel.Assistance;

/// <summary>A cell that is being written, as the compiler sees it after the cells that have run. Nothing of it runs.</summary>
internal sealed partial class Draft
{
    /// <param name="earlier">The cells that have run.</param>
    /// <param name="options">How the kernel compiles.</param>
    /// <param name="code">The cell.</param>
    public Draft(Script earlier, ScriptOptions options, string code)
    {
        // Blanks take the place of what is not C#, so that every position stays.
        string csharp = Magic().Replace(code, line => new(' ', line.Length));
        var compilation = earlier.ContinueWith(csharp, options).GetCompilation();
        var tree = compilation.SyntaxTrees.Last();
        (Root, Model) = (tree.GetRoot(), compilation.GetSemanticModel(tree));
    }

    public SyntaxNode Root { get; }

    public SemanticModel Model { get; }

    [GeneratedRegex(@"^[ \t]*#(!|r\s|i\s|load\s).*", RegexOptions.Multiline)]
    private static partial Regex Magic();
}
