using Burstbook.Messages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burstbook.Kernel.Assistance;

/// <summary>Says what the name at the cursor is, or else the call that the cursor stands in.</summary>
internal static class Explainer
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat.MinimallyQualifiedFormat
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeParameters);

    private static readonly SymbolDisplayFormat Variable =
        Signature.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);

    public static Explanation Answer(Explain question, Func<string, Draft> draft)
    {
        var cell = draft(question.Code);
        ISymbol[] symbols = [.. NamedAt(cell, question.Cursor)];
        if (symbols is [])
            symbols = [.. CalledAround(cell, question.Cursor)];
        return new(symbols is [] ? null : Describe(symbols, cell.Model.Compilation));
    }

    /// <summary>The methods or constructors that a call could mean, whether or not its arguments are complete.</summary>
    public static IEnumerable<IMethodSymbol> Overloads(SemanticModel model, SyntaxNode call)
    {
        var group = model.GetMemberGroup(call is InvocationExpressionSyntax invocation ? invocation.Expression : call);
        if (group.IsEmpty && call is ObjectCreationExpressionSyntax creation)
            return Constructors(model.GetSymbolInfo(creation.Type).Symbol);
        return group.OfType<IMethodSymbol>().Where(IsForReaders);
    }

    private static IEnumerable<IMethodSymbol> Constructors(ISymbol? type) =>
        (type as INamedTypeSymbol)?.InstanceConstructors.Where(IsForReaders) ?? [];

    private static bool IsForReaders(IMethodSymbol method) =>
        method.MethodKind != MethodKind.Constructor || method.DeclaredAccessibility == Accessibility.Public;

    private static IEnumerable<ISymbol> NamedAt(Draft cell, int cursor)
    {
        var token = new[] { cursor, cursor - 1 }.Where(cell.Root.FullSpan.Contains).Select(at => cell.Root.FindToken(at))
            .FirstOrDefault(near => near.IsKind(SyntaxKind.IdentifierToken) && near.Span.IntersectsWith(cursor));
        if (token.Parent is not { } node)
            return [];
        if (node.Parent is ObjectCreationExpressionSyntax creation)
            return Overloads(cell.Model, creation);

        var group = cell.Model.GetMemberGroup(node);
        if (!group.IsEmpty)
            return group;
        var info = cell.Model.GetSymbolInfo(node);
        return (info.Symbol ?? cell.Model.GetDeclaredSymbol(node)) is { } symbol ? [symbol] : info.CandidateSymbols;
    }

    private static IEnumerable<ISymbol> CalledAround(Draft cell, int cursor)
    {
        var around = cell.Root.FindToken(Math.Max(0, cursor - 1)).Parent?.AncestorsAndSelf() ?? [];
        return around.OfType<ArgumentListSyntax>().FirstOrDefault()?.Parent is { } call ? Overloads(cell.Model, call) : [];
    }

    // Overloads often share one comment, which is then given once, below all of them.
    private static string Describe(ISymbol[] symbols, Compilation compilation)
    {
        var parts = symbols.GroupBy(symbol => DocComments.Of(Documented(symbol), compilation))
            .Select(same => string.Join('\n', same.SelectMany(Signatures)) + (same.Key == "" ? "" : $"\n\n{same.Key}"));
        return string.Join("\n\n", parts);
    }

    private static bool IsVariable(ISymbol symbol) => symbol is ILocalSymbol || symbol.ContainingType is { IsScriptClass: true };

    // A reader's own variable has no comment, but its type may.
    private static ISymbol Documented(ISymbol symbol) => symbol switch
    {
        ILocalSymbol local => local.Type,
        IFieldSymbol field when IsVariable(field) => field.Type,
        _ => symbol,
    };

    private static IEnumerable<string> Signatures(ISymbol symbol)
    {
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
            return [$"new {symbol.ToDisplayString(Variable)}"];
        if (symbol is INamedTypeSymbol { IsAbstract: false } && Constructors(symbol).Any())
            return Constructors(symbol).SelectMany(Signatures);
        return [symbol.ToDisplayString(IsVariable(symbol) ? Variable : Signature)];
    }
}
