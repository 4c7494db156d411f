using Burstbook.Messages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Burstbook.Kernel.Assistance;

/// <summary>Finds the names that begin with what has been typed and can stand there. Each is a plain word.</summary>
internal static class Completer
{
    /// <summary>Stands where the word will, so that the cell parses as if it had been typed.</summary>
    private const string Placeholder = "__word";

    /// <param name="question">The cell and the cursor.</param>
    /// <param name="draft">Gives the compiler's view of a cell.</param>
    public static Completions Answer(Complete question, Func<string, Draft> draft)
    {
        var (code, cursor) = question;
        int start = cursor;
        while (start > 0 && SyntaxFacts.IsIdentifierPartCharacter(code[start - 1]))
            start--;
        string typed = code[start..cursor];

        var cell = draft(code[..start] + Placeholder + code[cursor..]);
        var token = cell.Root.FindToken(start);
        bool isNumber = typed is [>= '0' and <= '9', ..];
        if (isNumber || token.SpanStart != start || token.Parent is not SimpleNameSyntax name)
            return new(start, []);

        var words = Candidates(cell.Model, name, isEmpty: typed == "")
            .Where(word => word.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(word => word.Text)
            .OrderByDescending(word => word.Text.StartsWith(typed, StringComparison.Ordinal))
            .ThenBy(word => word.Text, StringComparer.OrdinalIgnoreCase);
        return new(start, [.. words]);
    }

    private static IEnumerable<Completion> Candidates(SemanticModel model, SimpleNameSyntax name, bool isEmpty)
    {
        int at = name.SpanStart;
        switch (name.Parent)
        {
            case MemberAccessExpressionSyntax access when access.Name == name:
                return Words(MembersOf(model, access.Expression, at));
            case QualifiedNameSyntax qualified when qualified.Right == name:
                return Words(MembersOf(model, qualified.Left, at));
            case MemberBindingExpressionSyntax binding:
                var conditional = binding.Ancestors().OfType<ConditionalAccessExpressionSyntax>().First();
                return Words(MembersOf(model, conditional.Expression, at));
            case InitializerExpressionSyntax { Parent: WithExpressionSyntax or BaseObjectCreationExpressionSyntax } list:
                var type = model.GetTypeInfo(list.Parent!).Type;
                return Words(model.LookupSymbols(at, type).Where(member => member is IPropertySymbol { SetMethod: not null }));
            case ObjectCreationExpressionSyntax:
                return Words(model.LookupNamespacesAndTypes(at).Where(CanFollowNew));
        }

        // With nothing typed, thousands of types could stand here, and the reader's own names are what is wanted.
        var visible = model.LookupSymbols(at).Where(symbol => !isEmpty || symbol.Locations.Any(place => place.IsInSource));
        return [.. ArgumentNames(model, name), .. Words(visible), .. isEmpty ? [] : Keywords()];
    }

    private static IEnumerable<ISymbol> MembersOf(SemanticModel model, ExpressionSyntax owner, int at)
    {
        if (model.GetSymbolInfo(owner).Symbol is INamespaceOrTypeSymbol container)
        {
            return model.LookupStaticMembers(at, container)
                .Where(member => member.ContainingType?.SpecialType != SpecialType.System_Object);
        }
        if (model.GetTypeInfo(owner).Type is not { TypeKind: not TypeKind.Error } type)
            return [];
        return model.LookupSymbols(at, type, includeReducedExtensionMethods: true)
            .Where(member => !member.IsStatic && member is not ITypeSymbol);
    }

    private static bool CanFollowNew(ISymbol symbol) => symbol is not INamedTypeSymbol { IsStatic: true };

    private static IEnumerable<Completion> ArgumentNames(SemanticModel model, SimpleNameSyntax name)
    {
        if (name.Parent is not ArgumentSyntax { NameColon: null, Parent.Parent: { } call })
            return [];
        return Explainer.Overloads(model, call).SelectMany(method => method.Parameters)
            .Select(parameter => new Completion($"{parameter.Name}:", "param"));
    }

    private static IEnumerable<Completion> Keywords() => SyntaxFacts.GetKeywordKinds().Select(SyntaxFacts.GetText)
        .Where(word => !word.StartsWith('_')).Select(word => new Completion(word, "keyword"));

    private static IEnumerable<Completion> Words(IEnumerable<ISymbol> symbols) => symbols
        .Where(symbol => symbol.CanBeReferencedByName && !symbol.Name.StartsWith(Placeholder, StringComparison.Ordinal))
        .Select(symbol => new Completion(symbol.Name, KindOf(symbol)));

    private static string KindOf(ISymbol symbol) => symbol switch
    {
        IMethodSymbol => "function",
        ITypeSymbol => "class",
        INamespaceSymbol => "module",
        IPropertySymbol => "property",
        _ => "instance",
    };
}
