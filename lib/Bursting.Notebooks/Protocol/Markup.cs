using System.Text.RegularExpressions;

namespace Bursting.Notebooks.Protocol;

/// <summary>
/// The markup of labels, captions and claims: g_c and x_{1,n} are subscripts, r^2 and 10^{-3} superscripts, and a backslash
/// keeps the _ or ^ after it. Without braces, a subscript needs a one-letter symbol before it and at most four letters or digits
/// in it, so that a name such as my_data stays as it is. All else is text.
/// </summary>
internal static partial class Markup
{
    /// <summary>HTML with no tags but sub and sup, safe in an element and in a chart's label.</summary>
    public static string ToHtml(string text) => Script().Replace(Escape(text), match =>
    {
        string tag = match.Groups["mark"].Value == "_" ? "sub" : "sup";
        return match.Groups["kept"].Success ? match.Groups["kept"].Value : $"<{tag}>{match.Groups["script"].Value}</{tag}>";
    });

    /// <summary>Text as HTML, with only the entities that plotly.js also knows. Not for an attribute's value.</summary>
    public static string Escape(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    [GeneratedRegex("""
        \\(?<kept>[_^])
        | (?<mark>[_^]) \{ (?<script>[^{}]*) \}
        | (?<=(?<![\p{L}\d_]) [Δδd]? \p{L} \p{M}* ['′]?) (?<mark>_) (?<script>[\p{L}\d]{1,4} | [⊥∥∞]) (?![\p{L}\d_])
        | (?<=\S) (?<mark>\^) (?<script>[-−]?\d+ | \* | \p{L}(?!\p{L}))
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Script();
}
