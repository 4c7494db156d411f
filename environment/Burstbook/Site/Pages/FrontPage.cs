using System.Globalization;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>The front page: each paper with its citation, verdicts and notebooks, and a gallery of its figures.</summary>
internal static class FrontPage
{
    public static Html Of(Page page) => Frame.Around(page, "Burstbook", Html.Of($"""
        {Frame.QuickNotice(page.Book)}
        {Standing.Notice(page.Book)}
        {Failures(page)}
        {Introduction(page)}
        {page.Book.Parts.Select(part => Section(page, part))}
        """));

    /// <summary>A part's notebooks in reading order, each with the figures that it holds.</summary>
    public static Html ChapterList(Page page, Part part) => Html.Of($"""
        <ol class="chapters">{part.Chapters.Select(chapter => Html.Of($"""
            <li><a href="{page.Href(chapter)}">{MathSpans.Typeset(chapter.Title)}</a>{Verdicts.FailureMark(chapter)}
            {Standing.Mark(chapter)}<span class="small">{Labels(chapter)}</span></li>
            """))}</ol>
        """);

    /// <summary>"Figs. 1–3; Table 1" for a chapter with these four.</summary>
    private static string Labels(Chapter chapter) => string.Join("; ", chapter.Figures.Where(figure => figure.IsNumbered)
        .Select(figure => figure.Exhibit.Listing!.Label.Split(' ', 2)).GroupBy(label => label[0], label => label[1])
        .Select(kind => $"{(kind.Count() > 1 ? Plural(kind.Key) : kind.Key)} {Series([.. kind])}"));

    private static string Series(List<string> numbers) =>
        numbers.Count > 2 && int.TryParse(numbers[0], CultureInfo.InvariantCulture, out int first)
        && numbers.SequenceEqual(Enumerable.Range(first, numbers.Count).Select(number => $"{number}"))
            ? $"{numbers[0]}–{numbers[^1]}"
            : string.Join(", ", numbers);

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
                <p class="lead">The prose, the code, and what the cells printed and drew in this run.</p>
                {Verdicts.Disclosure(book.Chapters)}
                """);
        }

        return Html.Of($"""
            <h1>{Count(papers, "paper")}, computed again and checked</h1>
            <p class="lead">Every figure here is computed afresh from the paper’s equations, in a notebook that you can change and
            rerun. Beneath each figure stand its <em>claims</em>: statements of the paper that a computation could
            contradict, with what we measured and a verdict.</p>
            {Verdicts.Disclosure(book.Chapters)}
            {Verdicts.Key(claims)}
            {Verdicts.Index(book, _ => true)}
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

    private static Html Section(Page page, Part part) => Html.Of($"""
        <section class="part" id="{part.Id}">
        <h2>{part.Name}</h2>
        {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
        {Overviews.Of(page, part)}
        {Verdicts.Tally(page.Book.ClaimsOf(part).Select(shown => shown.Claim))}
        {ChapterList(page, part)}
        {Gallery.Of(page, part)}
        </section>
        """);
}
