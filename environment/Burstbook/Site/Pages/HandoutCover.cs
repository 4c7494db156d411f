using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>A handout's title page: whose it is, its contents, how to read its verdicts, and where its notebooks are.</summary>
internal static class HandoutCover
{
    public static Html Of(SitePage page, HandoutOptions options)
    {
        var part = page.Part!;
        return Html.Of($"""
            <header class="cover">
            {PageShell.QuickNotice(page.Book)}
            <p class="kicker">{(part.Paper is null ? "Burstbook" : $"A companion to {part.Name}")}</p>
            <h1>{part.Paper?.Citation.Title ?? part.Name}</h1>
            {Byline(options)}
            {Html.If(options.Solutions, $"""<p class="byline"><strong>Teacher’s copy, with worked solutions</strong></p>""")}
            {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
            <ol class="handout-contents">{part.Chapters.Select(chapter => Entry(page, chapter))}</ol>
            <div class="how-to-read">{HowToRead(page, options)}{Verdicts.Disclosure(part.Chapters)}</div>
            <div class="imprint small">
            <p>{WhereTheNotebooksAre(part, options.NotebooksAt)}</p>
            {Html.If(part.Chapters.SelectMany(chapter => chapter.Figures).Any(figure => figure.IsLive), $"""
                <p class="print-only"><b>The live page</b> is a notebook’s page on the site that they make. There a figure has
                sliders, or can be clicked. Here each is printed as it opens.</p>
                """)}
            <p>Burstbook and the notebooks that come with it are under the MIT License, which is printed at the end.
            {Html.If(ThisSoftware.Repository is not null, $"They are at {Address(ThisSoftware.Repository ?? "")}.")}
            {options.Licence}</p>
            </div>
            {PageShell.Colophon(page)}
            </header>
            """);
    }

    private static Html Byline(HandoutOptions options)
    {
        string[] given = [.. new[] { options.Course, options.Author, options.Date }.OfType<string>()];
        return Html.If(given is not [], $"""<p class="byline">{string.Join(" · ", given)}</p>""");
    }

    /// <summary>A chapter, and beneath it its numbered figures and its exercises.</summary>
    private static Html Entry(SitePage page, Chapter chapter)
    {
        var figures = chapter.Figures.Where(figure => figure.IsNumbered && !figure.Cell.IsSolution)
            .Select(figure => Link(page.Href(chapter, figure.Anchor), Html.Of($"{figure.Exhibit.Listing!.Label}")));
        var exercises = chapter.Sections.Where(section => section.Heading.Text == "Exercises")
            .Select(section => Link(page.Href(chapter, section.Anchor), Html.Of($"Exercises")));
        var title = Html.Of($"{MathSpans.Typeset(chapter.Title)}{Verdicts.FailureMark(chapter)} {RunStatus.Mark(chapter)}");
        return Html.Of($"""<li>{Link(page.Href(chapter), title)}<div class="small">{figures.Concat(exercises)}</div></li>""");
    }

    /// <summary>The page number is filled in by whatever lays the pages out.</summary>
    private static Html Link(string href, Html text) =>
        Html.Of($"""<a href="{href}"><span>{text}</span><span class="page-number"></span></a>""");

    private static Html HowToRead(SitePage page, HandoutOptions options)
    {
        List<ClaimResult> claims =
            [.. page.Book.ClaimsOf(page.Part!).Select(shown => shown.Claim).Where(claim => !ClaimText.IsExercise(claim))];
        if (claims is [])
            return Html.Empty;

        string tables = options.Claims
            ? "Beneath each stand its claims, with what we measured and a verdict."
            : "This copy leaves out the tables of what we measured, which are in the notebooks.";
        return Html.Of($"""
            <p>The figures here are computed afresh from the equations. A <em>claim</em> is a statement that a computation could
            contradict. {tables}</p>
            {Verdicts.Key(claims)}
            {(options.Claims ? Verdicts.Columns : Html.Empty)}
            """);
    }

    private static Html WhereTheNotebooksAre(Part part, string? place)
    {
        var folder = Html.Of($"<code>{part.Chapters[0].Folder}</code>");
        if (place is null)
        {
            return Html.Of($"""
                <b>The notebooks</b> are the folder {folder} of the collection that this was made from: ask whoever gave
                you this copy. <code>burstbook run</code> makes a site of them.
                """);
        }

        return Html.Of($"<b>The notebooks</b> (folder {folder}) are at: {Address(place)}");
    }

    /// <summary>A link if the text is a web address, and otherwise the text.</summary>
    private static Html Address(string text)
    {
        bool isOnTheWeb = Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";
        return isOnTheWeb ? Html.Of($"""<a href="{text}">{text}</a>""") : Html.Of($"{text}");
    }
}
