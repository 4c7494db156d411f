using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Burstbook.Site.Text;

/// <summary>Colours C# with the lexer of the compiler that runs it.</summary>
internal static class CodeHighlighter
{
    private static readonly CSharpParseOptions Script =
        new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    // Contextual keywords that are seldom a variable's name; a lexer cannot tell the others (from, by, value) from one.
    private static readonly HashSet<string> Contextual =
        ["var", "with", "record", "await", "async", "yield", "nameof", "not", "when"];

    public static Html Highlight(string code)
    {
        var markup = new StringBuilder();
        var written = 0;
        foreach (var token in SyntaxFactory.ParseTokens(code, options: Script))
        {
            foreach (var trivia in token.LeadingTrivia)
                Write(trivia.FullSpan.Start, trivia.FullSpan.End, Style(trivia));
            Write(token.Span.Start, token.Span.End, Style(token, code));
            foreach (var trivia in token.TrailingTrivia)
                Write(trivia.FullSpan.Start, trivia.FullSpan.End, Style(trivia));
        }

        return Html.Trusted(markup.Append(Html.Escape(code[written..])).ToString());

        void Write(int start, int end, string? style)
        {
            if (style is null || start < written)
                return;
            markup.Append(Html.Of($"""{code[written..start]}<span class="{style}">{code[start..end]}</span>""").ToString());
            written = end;
        }
    }

    private static string? Style(SyntaxTrivia trivia) => trivia.Kind() switch
    {
        SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia => "comment",
        _ => trivia.IsDirective ? "directive" : null,
    };

    private static string? Style(SyntaxToken token, string code) => token.Kind() switch
    {
        SyntaxKind.NumericLiteralToken => "number",
        SyntaxKind.StringLiteralToken or SyntaxKind.CharacterLiteralToken or SyntaxKind.InterpolatedStringToken
            or SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.MultiLineRawStringLiteralToken => "string",
        SyntaxKind.IdentifierToken when Contextual.Contains(token.Text) => "keyword",
        SyntaxKind.IdentifierToken when code.AsSpan(token.Span.End) is ['(', ..] => "call",
        var kind => SyntaxFacts.IsReservedKeyword(kind) ? "keyword" : null,
    };
}
