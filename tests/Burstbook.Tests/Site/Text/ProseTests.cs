using System.Net;
using System.Text.RegularExpressions;
using Burstbook.Site.Text;
using CsCheck;

namespace Burstbook.Tests.Site.Text;

public sealed partial class ProseTests
{
    [Theory]
    [InlineData("$a*b*c_1 + d_2$", """<span class="math">a*b*c_1 + d_2</span>""")]
    [InlineData("the $n$th", """the <span class="math">n</span>th""")]
    [InlineData("$$a \\\\\n- b\n=\nc$$", "<span class=\"math display\">a \\\\\n- b\n=\nc</span>")]
    [InlineData(@"\begin{align}a&=b\end{align}", """<span class="math display">\begin{align}a&amp;=b\end{align}</span>""")]
    [InlineData("| a |\n|---|\n| $|x| < 1$ |", """<td><span class="math">|x| &lt; 1</span></td>""")]
    [InlineData("`$a` and $b$", """<code>$a</code> and <span class="math">b</span>""")]
    [InlineData("    $a$", "<code>$a$</code>")]
    [InlineData("```\n$a\n```\n$b$", """<span class="math">b</span>""")]
    [InlineData(@"\$a and b\$", "$a and b$")]
    [InlineData("from $5 to $10", "from $5 to $10")]
    [InlineData("[a](https://example.invalid \"$b$\")", "title=\"$b$\"")]
    public void Formulas_are_found_as_Jupyter_finds_them(string markdown, string expected) =>
        Assert.Contains(expected, Render(markdown));

    [Theory]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("<img src=x onerror=alert(1)>")]
    [InlineData("<iframe src='https://example.invalid/alert'></iframe>")]
    [InlineData("<b>a</b> [b](javascript:alert(1))")]
    [InlineData("[b](javascript:alert(1))")]
    [InlineData("<div style='background: url(javascript:alert(1))'>a</div>")]
    public void Nothing_that_runs_survives(string markdown) => Assert.DoesNotContain("alert", Render(markdown));

    [Fact]
    public void Harmless_html_and_the_text_of_a_dropped_link_stay() =>
        Assert.Multiple(
            () => Assert.Contains("H<sub>2</sub>O <span class=\"math\">x</span>", Render("H<sub>2</sub>O $x$")),
            () => Assert.Equal("<p>see <em>this</em></p>\n", Render("see [*this*](elsewhere.md)")));

    [Fact]
    public void Quotation_marks_are_curled_and_nothing_else_is() =>
        Assert.Equal("<p>Euler’s “step” --quick, a >> b</p>\n",
            WebUtility.HtmlDecode(Render("Euler's \"step\" --quick, a >> b")));

    [Theory]
    [InlineData("Euler's step", "eulers-step")]
    [InlineData(@"Bursts at $\sigma = 0.1$", "bursts-at-σ-01")]
    [InlineData("The `Run` call, **again**", "the-run-call-again")]
    public void A_heading_is_anchored_by_its_words(string heading, string anchor) =>
        Assert.Equal(anchor, Assert.Single(Prose.Headings($"## {heading}")).Anchor);

    [Fact]
    public void Code_is_coloured_by_what_the_compiler_takes_it_for()
    {
        string markup = CodeHighlighter.Highlight("var s = F(\"// no\", 1e-3); // yes").ToString();

        Assert.Equal(
            ["keyword var", "call F", "string &quot;// no&quot;", "number 1e-3", "comment // yes"],
            Span().Matches(markup).Select(span => $"{span.Groups[1]} {span.Groups[2]}"));
    }

    [Fact]
    public void Colouring_changes_no_character_of_any_code() =>
        Gen.OneOf("\"", "\"\"\"", "$\"{", "}", "//", "/*", "\n", "#!import a", "#if X", "<b>", "&lt;", "'", "var ", "σ(")
            .Array[0, 12].Select(pieces => string.Concat(pieces))
            .Sample(code => WebUtility.HtmlDecode(Span().Replace(CodeHighlighter.Highlight(code).ToString(), "$2")) == code,
                seed: "0000000000001", iter: 500);

    private static string Render(string markdown) => Prose.Render(markdown, new WebOnly(), heading => heading.Anchor).ToString();

    [GeneratedRegex("""<span class="(\w+)">([^<]*)</span>""")]
    private static partial Regex Span();

    private sealed class WebOnly : ILinks
    {
        public string? Link(string url) => url.StartsWith("https:", StringComparison.Ordinal) ? url : null;

        public string? Picture(string url) => null;
    }
}
