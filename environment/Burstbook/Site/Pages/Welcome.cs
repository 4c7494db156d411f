using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>The top of the front page: what the run is about, a figure to play with, and where to begin.</summary>
internal static class Welcome
{
    private static readonly string[] Numbers = ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine"];

    public static Html Of(SitePage page)
    {
        List<Part> papers = [.. page.Book.Parts.Where(part => part.Paper is not null)];
        if (papers is [])
        {
            return Html.Of($"""
                <h1>{Count(page.Book.Chapters.Count(), "notebook")}</h1>
                <p class="lead">The prose, the code, and what the cells printed and drew in this run.</p>
                {Showcase(page)}
                """);
        }

        // Notebooks that come before the first paper introduce the collection.
        var tour = page.Book.Parts[0].Paper is null ? page.Book.Parts[0].Chapters[0] : null;
        string subject = tour?.Document.Metadata["subject"].AsText() is { } words ? $" on {words}" : "";
        return Html.Of($"""
            <h1>{Count(papers.Count, "paper")}{subject}, computed again and checked</h1>
            {(tour is null ? Questions(papers) : FirstParagraph(page, tour))}
            {Showcase(page)}
            <h2>Where to begin</h2>
            <div class="routes">{Routes(page, tour, papers)}</div>
            """);
    }

    private static string Count(int count, string noun)
    {
        string number = Numbers.ElementAtOrDefault(count - 1) ?? $"{count}";
        return count == 1 ? $"{number} {noun}" : $"{number} {noun}s";
    }

    private static Html FirstParagraph(SitePage page, Chapter tour)
    {
        var cell = tour.Document.Cells.FirstOrDefault(cell => cell.Kind == CellKind.Markdown);
        if (cell is null || Prose.FirstParagraph(cell.Source) is not { } paragraph)
            return Html.Empty;
        return Html.Of($"""<div class="lead">{Prose.Render(paragraph, new ChapterLinks(page, tour, cell), _ => null)}</div>""");
    }

    /// <summary>With no tour, what the papers ask says what they are about.</summary>
    private static Html Questions(List<Part> papers) => Html.Join(
        from paper in papers
        where paper.Overview is not null
        select Html.Of($"""<p class="lead"><b>{paper.Name}.</b> {Html.Trusted(Markup.ToHtml(paper.Overview!.Question))}</p>"""));

    private static Html Showcase(SitePage page)
    {
        if (page.Book.Showcase is not { } figure)
            return Html.Empty;
        return Html.Of($"""
            <section class="showcase">
            <h2>{MathSpans.Typeset(figure.Heading)}</h2>
            {FigureView.Of(page, figure)}
            <p class="small">Your browser runs the model as you move the controls. See how in
            <a href="{page.Href(figure.Chapter, figure.Anchor)}">{MathSpans.Typeset(figure.Chapter.Title)}</a>.</p>
            </section>
            """);
    }

    private static IEnumerable<Html> Routes(SitePage page, Chapter? tour, List<Part> papers)
    {
        if (tour is not null)
        {
            yield return Route("If you are new here", Html.Of($"""
                Start with <a href="{page.Href(tour)}">{MathSpans.Typeset(tour.Title)}</a>. There is nothing to install: every
                page has its text, figures and code.
                """));
        }

        yield return Route("To study a paper", Html.Of($"""
            Follow it figure by figure, with your own PDF beside the page: {Links(papers, part => page.Href(part.Chapters[0]))}.
            """));
        yield return Route("To teach", Html.Of($"""
            Each paper is also one page that prints as a handout: {Links(papers, part => page.Href(part.PagePath))}.
            """));

        List<Part> guides = [.. page.Book.Parts.Skip(1).Where(part => part.Paper is null)];
        yield return Route("To compute for yourself", Html.Of($"""
            Download any notebook from its page, and keep the
            <a href="{page.Href(SitePage.Reference)}">library’s reference</a> at hand.
            {Html.If(guides.Count > 0, $"Then go on to {Links(guides, part => page.Href(part.Chapters[0]))}.")}
            """));
    }

    private static Html Route(string heading, Html text) => Html.Of($"<div><h3>{heading}</h3><p>{text}</p></div>");

    private static Html Links(List<Part> parts, Func<Part, string> address) =>
        Html.Join(parts.Select(part => Html.Of($"""<a href="{address(part)}">{part.Name}</a>""")), ", ");
}
