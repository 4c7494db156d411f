using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>The navigation: every part and chapter, and the sections and figures of the chapter that is open.</summary>
internal static class Navigation
{
    public static Html Of(SitePage page) => Html.Of($"""
        <nav id="site_contents" aria-label="Contents" popover>
        <ul>
        <li>{Link(page, SitePage.Front, Html.Of($"Overview and gallery"))}</li>
        {Html.If(page.Book.Claims.Any(), $"<li>{Link(page, SitePage.Differences, Html.Of($"Corrections and differences"))}</li>")}
        <li>{Link(page, SitePage.Reference, Html.Of($"{ReferencePages.Title}"))}</li>
        <li>{Link(page, SitePage.Cite, Html.Of($"{CitePage.Title}"))}</li>
        </ul>
        {page.Book.Parts.Select(part => Entry(page, part))}
        </nav>
        """);

    private static Html Entry(SitePage page, Part part) => Html.Of($"""
        <details{Html.If(part == page.Part || page.Book.Parts.Count == 1, $" open")}><summary>{part.Name}</summary>
        <ul>
        {part.Chapters.Select(chapter => Entry(page, chapter))}
        {Html.If(part.Chapters.Count > 1, $"<li>{Link(page, part.PagePath, Html.Of($"<i>All on one page</i>"))}</li>")}
        </ul>
        </details>
        """);

    private static Html Entry(SitePage page, Chapter chapter)
    {
        var title = MathSpans.Typeset(chapter.Title);
        bool open = page.Path == chapter.PagePath;
        return Html.Of($"""
            <li><a href="{page.Href(chapter)}"{Current(open)}>{title}{Verdicts.FailureMark(chapter)}</a>
            {(open ? Sections(page, chapter) : Html.Empty)}</li>
            """);
    }

    /// <summary>The sections, each with the paper's figures that it holds.</summary>
    private static Html Sections(SitePage page, Chapter chapter)
    {
        var figures = chapter.Figures.Where(figure => figure.IsNumbered).ToLookup(SectionOf, FigureLink);
        var beforeAnySection = Html.If(figures.Contains(null), $"<li>{figures[null]}</li>");
        var lines = chapter.Sections.Where(section => section.Heading.Level == 2).Select(section =>
            Html.Of($"<li>{Anchor(section.Anchor, MathSpans.Typeset(section.Heading.Text))} {figures[section]}</li>"));
        return Html.Of($"""<ul class="sections">{beforeAnySection}{lines}</ul>""");

        Section? SectionOf(ShownFigure figure) =>
            chapter.SectionOf(figure.Cell, level: 2) is { Heading.Level: 2 } section ? section : null;

        Html FigureLink(ShownFigure figure) => Anchor(figure.Anchor, Html.Of($"<b>{figure.Exhibit.Listing!.Label}</b>"));

        Html Anchor(string anchor, Html text) => Html.Of($"""<a href="{page.Href(chapter, anchor)}">{text}</a>""");
    }

    private static Html Link(SitePage page, string path, Html text) =>
        Html.Of($"""<a href="{page.Href(path)}"{Current(page.Path == path)}>{text}</a>""");

    private static Html Current(bool current) => Html.If(current, $" aria-current=\"page\"");
}
