using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>The front page: each paper with its citation, verdicts and notebooks, and a gallery of its figures.</summary>
internal static class FrontPage
{
    public static Html Of(Page page) => Frame.Around(page, "Burstbook", Html.Of($"""
        {Frame.QuickNotice(page.Book)}
        {Failures(page)}
        {Introduction(page)}
        {page.Book.Parts.Select(part => Section(page, part))}
        """));

    /// <summary>A part's notebooks in reading order, each with the figures that it holds.</summary>
    public static Html ChapterList(Page page, Part part) => Html.Of($"""
        <ol class="chapters">{part.Chapters.Select(chapter => Html.Of($"""
            <li><a href="{page.Href(chapter)}">{MathSpans.Typeset(chapter.Title)}</a>{Verdicts.FailureMark(chapter)}
            <span class="small">{Labels(chapter)}</span></li>
            """))}</ol>
        """);

    /// <summary>"Figs. 1, 2, Table 1" for a chapter with these three.</summary>
    private static string Labels(Chapter chapter) => string.Join("; ", chapter.Figures
        .Select(figure => figure.Exhibit.Listing?.Label.Split(' ', 2)).OfType<string[]>().Where(label => label.Length == 2)
        .GroupBy(label => label[0], label => label[1])
        .Select(kind => $"{(kind.Count() > 1 ? Plural(kind.Key) : kind.Key)} {string.Join(", ", kind)}"));

    private static string Plural(string kind) => kind.EndsWith('.') ? $"{kind[..^1]}s." : $"{kind}s";

    private static Html Introduction(Page page)
    {
        var book = page.Book;
        List<ClaimResult> claims = [.. book.Claims.Select(shown => shown.Claim)];
        int papers = book.Parts.Count(part => part.Paper is not null);
        if (papers == 0 || claims.Count == 0)
        {
            return Html.Of($"""
                <h1>{Count(book.Chapters.Count(), "notebook")}</h1>
                <p class="lead">Each was run from top to bottom, and is shown with what it printed and drew.</p>
                """);
        }

        return Html.Of($"""
            <h1>{Count(papers, "paper")}, computed again and checked</h1>
            <p class="lead">Every figure here is computed afresh from the paper’s equations, in a notebook that you can change and
            rerun. Beneath each figure stand its <em>claims</em>: statements of the paper that a computation could
            contradict, with
            what we measured and a verdict.</p>
            {Verdicts.Key(claims)}
            <p><a href="{page.Href(Page.Differences)}">Read every correction and difference on one page</a></p>
            """);
    }

    private static string Count(int count, string noun) => count switch
    {
        1 => $"One {noun}",
        > 1 and < 10 => $"{"Two Three Four Five Six Seven Eight Nine".Split(' ')[count - 2]} {noun}s",
        _ => $"{count} {noun}s",
    };

    private static Html Failures(Page page) => Html.If(!page.Book.Run.Report.Passed, $"""
        <div class="notice failed"><p><strong>✗ This run failed.</strong></p>
        <ul>
        {page.Book.Chapters.SelectMany(chapter => ChapterPage.Failures(page, chapter))}
        {page.Book.Run.Report.Problems.Select(problem => Html.Of($"<li>{problem}</li>"))}
        </ul></div>
        """);

    private static Html Section(Page page, Part part)
    {
        List<string> order = [.. part.Paper?.Figures.Select(listing => listing.Id) ?? []];
        var cards = part.Chapters.SelectMany(chapter => chapter.Figures)
            .Where(figure => figure.Exhibit.Listing is not null || (part.Paper is null && figure.Chart is not null))
            .OrderBy(figure => order.IndexOf(figure.Exhibit.Listing?.Id ?? ""))
            .Select(figure => Card(page, figure)).ToList();
        return Html.Of($"""
            <section class="part" id="{part.Id}">
            <h2>{part.Name}</h2>
            {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
            {Verdicts.Tally(page.Book.ClaimsOf(part).Select(shown => shown.Claim))}
            {ChapterList(page, part)}
            {Html.If(cards.Count > 0, $"""<ul class="gallery">{cards}</ul>""")}
            </section>
            """);
    }

    private static Html Card(Page page, Figure figure)
    {
        var exhibit = figure.Exhibit;
        var picture = exhibit is TableOutput table
            ? Html.Of($"""<div class="thumbnail" aria-hidden="true">{FigureView.Table(table)}</div>""")
            : Html.Of($"""<div class="thumbnail" data-figure="{figure.Name}" data-digest="{figure.Digest}"></div>""");
        var title = exhibit.Listing is { } listing
            ? Html.Of($"<b>{listing.Label}</b> {FigureView.Marked(listing.Title)}")
            : FigureView.Marked(exhibit.Caption.Length > 0 ? exhibit.Caption : figure.Chart!.Alt);
        return Html.Of($"""
            <li class="card"><a href="{page.Href(figure.Chapter, figure.Anchor)}">{picture}<span>{title}</span></a></li>
            """);
    }
}
