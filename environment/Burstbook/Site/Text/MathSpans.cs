using System.Globalization;
using System.Text.RegularExpressions;

namespace Burstbook.Site.Text;

/// <summary>
/// Lifts TeX out of a text before Markdown sees it and puts it back afterwards, as Jupyter does, so that
/// the <c>*</c>, <c>_</c>, <c>|</c> and <c>\\</c> of a formula are never read as Markdown. KaTeX typesets the spans in the page.
/// </summary>
internal sealed partial class MathSpans
{
    private readonly List<Match> formulas = [];

    public MathSpans(string text) =>
        Masked = CodeOrFormula().Replace(text.Replace('\uE000', '\uFFFD'), match =>
        {
            if (!match.Groups["tex"].Success)
                return match.Value;
            formulas.Add(match);
            return string.Create(CultureInfo.InvariantCulture, $"\uE000{formulas.Count - 1}\uE001");
        });

    /// <summary>The text with a placeholder for each formula.</summary>
    public string Masked { get; }

    /// <summary>Plain text, such as a caption, in which only formulas have a meaning.</summary>
    public static Html Typeset(string? text)
    {
        var spans = new MathSpans(text ?? "");
        return Html.Trusted(spans.Restore(Html.Escape(spans.Masked)));
    }

    /// <summary>
    /// The text with each formula cut down to its letters, for places that take no markup: σ for <c>$\sigma$</c>.
    /// </summary>
    public static string Plain(string text)
    {
        var spans = new MathSpans(text);
        return spans.Replace(spans.Masked, formula => TexLetters.Of(formula.Groups["tex"].Value));
    }

    /// <summary>Puts back the letters of each formula within a line. A displayed one is dropped as unreadable.</summary>
    public string WithInlineLetters(string text) =>
        Replace(text, formula => formula.Groups["display"].Success ? "…" : TexLetters.Of(formula.Groups["tex"].Value));

    /// <summary>Puts the formulas back as they were written.</summary>
    public string Unmask(string text) => Replace(text, formula => formula.Value);

    /// <summary>Puts the formulas into markup: as spans to typeset, but as they were written inside tags and code.</summary>
    public string Restore(string markup) => TagOrPlaceholder().Replace(markup, place =>
        Replace(place.Value, place.Value.StartsWith('<') ? AsWritten : AsSpan));

    private static string AsWritten(Match formula) => Html.Escape(formula.Value);

    private static string AsSpan(Match formula) =>
        Html.Of($"""<span class="{Style(formula)}">{formula.Groups["tex"].Value}</span>""").ToString();

    private static string Style(Match formula) => formula.Groups["display"].Success ? "math display" : "math";

    private string Replace(string text, Func<Match, string> write) => Placeholder().Replace(text, placeholder =>
        int.TryParse(placeholder.Groups[1].Value, CultureInfo.InvariantCulture, out var index) && index < formulas.Count
            ? write(formulas[index])
            : "");

    [GeneratedRegex("""
        ^[ ]*(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(^[ ]*\k<fence>|\z)
        | (?<ticks>(?>`+))((?!\n\s*\n)[\s\S])+?\k<ticks>
        | (?<display>)(?<tex>\\begin\{(?<environment>[a-z]+\*?)\}[\s\S]*?\\end\{\k<environment>\})
        | \\.
        | (?<display>)\$\$(?<tex>(\\[\s\S]|[^\\])+?)\$\$
        | \$(?<tex>(\\.|[^\\$\n]|\n(?!\s*\n))+)\$(?!\d)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex(@"<code[\s\S]*?</code>|<[^>]*>|\uE000\d+\uE001")]
    private static partial Regex TagOrPlaceholder();

    [GeneratedRegex(@"\uE000(\d+)\uE001")]
    private static partial Regex Placeholder();
}
