using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Burstbook.Site.Text;

/// <summary>A heading of a Markdown cell; its text may hold formulas.</summary>
internal sealed record MarkdownHeading(int Level, string Text)
{
    public string Anchor => Prose.Slug(MathSpans.Plain(Text));
}

/// <summary>Renders Markdown as Jupyter reads it, but with nothing in it that can run or reach a network.</summary>
internal static partial class Prose
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables().UseAutoLinks().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build();

    public static IEnumerable<MarkdownHeading> Headings(string markdown)
    {
        var math = new MathSpans(markdown.ReplaceLineEndings("\n"));
        return Parse(math).Descendants<HeadingBlock>().Select(block => Read(block, math));
    }

    /// <summary>The words of a cell, cut at its headings: those before the first, and then those under each.</summary>
    public static List<string> Passages(string markdown)
    {
        var math = new MathSpans(markdown.ReplaceLineEndings("\n"));
        List<string> passages = [""];
        foreach (var block in Parse(math).Descendants<LeafBlock>())
        {
            if (block is HeadingBlock)
                passages.Add("");
            else
                passages[^1] += $"{Words(block)} ";
        }

        return [.. passages.Select(passage => math.WithInlineLetters(passage).Trim())];
    }

    /// <summary>The Markdown of a cell's first paragraph; null if it has none.</summary>
    public static string? FirstParagraph(string markdown) =>
        Markdown.Parse(markdown, Pipeline).OfType<ParagraphBlock>().FirstOrDefault() is { Span: var span }
            ? markdown.Substring(span.Start, span.Length)
            : null;

    /// <summary>Renders a cell; <paramref name="anchor"/> gives each heading its id in the page.</summary>
    public static Html Render(string markdown, ILinks links, Func<MarkdownHeading, string?> anchor)
    {
        var math = new MathSpans(markdown.ReplaceLineEndings("\n"));
        var document = Parse(math);
        foreach (var block in document.Descendants<HeadingBlock>())
            block.GetAttributes().Id = anchor(Read(block, math));

        // Only a cell with HTML of its own pays for the sanitiser, which then sees to the links as well.
        var raw = document.Descendants().Any(node => node is HtmlBlock or HtmlInline or AutolinkInline);
        if (!raw)
        {
            foreach (var link in document.Descendants<LinkInline>().ToList())
                Redirect(link, links);
        }

        using var text = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(text);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new CodeRenderer());
        renderer.Render(document);
        var markup = math.Restore(text.ToString());
        return raw ? Sanitiser.Clean(markup, links) : Html.Trusted(markup);
    }

    /// <summary>
    /// An anchor: lower-case words joined by hyphens. GitHub's and Jupyter's anchors of a heading reduce to the same.
    /// </summary>
    public static string Slug(string text) =>
        Gaps().Replace(Punctuation().Replace(text.ToLowerInvariant(), ""), "-").Trim('-');

    /// <summary>Parses a cell, and curls the quotation marks and apostrophes of its running text.</summary>
    private static MarkdownDocument Parse(MathSpans math)
    {
        var document = Markdown.Parse(math.Masked, Pipeline);
        foreach (var literal in document.Descendants<LiteralInline>())
            literal.Content = new(Curled(literal.Content.ToString(), literal.PreviousSibling is null or LineBreakInline));
        return document;
    }

    private static string Curled(string text, bool startsLine)
    {
        char[] letters = text.ToCharArray();
        for (int index = 0; index < letters.Length; index++)
        {
            bool opens = index == 0 ? startsLine : text[index - 1] is ' ' or '(' or '[';
            if (text[index] == '"')
                letters[index] = opens ? '“' : '”';
            if (text[index] == '\'')
                letters[index] = opens ? '‘' : '’';
        }

        return new(letters);
    }

    private static MarkdownHeading Read(HeadingBlock block, MathSpans math) => new(block.Level, math.Unmask(Words(block)));

    private static string Words(LeafBlock block)
    {
        var words = block.Inline?.Descendants().Select(inline => inline switch
        {
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            LineBreakInline => " ",
            _ => "",
        });
        return string.Concat(words ?? []);
    }

    private static void Redirect(LinkInline link, ILinks links)
    {
        var url = link.Url ?? "";
        var picture = link.IsImage ? links.Picture(url) : null;
        link.IsImage = picture is not null;
        link.Url = picture ?? links.Link(url);
        if (link.Url is null)
            link.ReplaceBy(new ContainerInline());
    }

    [GeneratedRegex(@"[^\p{L}\p{N}\s_/-]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[\s_/-]+")]
    private static partial Regex Gaps();

    private sealed class CodeRenderer : HtmlObjectRenderer<CodeBlock>
    {
        protected override void Write(HtmlRenderer renderer, CodeBlock obj)
        {
            var code = obj.Lines.ToString();
            var csharp = obj is FencedCodeBlock { Info: "csharp" or "cs" or "c#" or "C#" };
            var body = csharp ? CodeHighlighter.Highlight(code) : Html.Of($"{code}");
            renderer.WriteLine(Html.Of($"<pre><code>{body}</code></pre>").ToString());
        }
    }
}
