using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>The page of one notebook.</summary>
internal static class ChapterPage
{
    public static Html Of(SitePage page, Chapter chapter)
    {
        var part = page.Part!;
        List<Chapter> all = [.. page.Book.Chapters];
        int index = all.IndexOf(chapter);
        return PageShell.Around(page, $"{MathSpans.Plain(chapter.Title)} · {part.Name}", Html.Of($"""
            {PageShell.QuickNotice(page.Book)}
            <div class="notebook-head">
            <p class="kicker"><a href="{page.Href(part)}">{part.Name}</a></p>
            {NotebookTools.Of(page, chapter)}
            </div>
            {Article(page, chapter)}
            <nav class="turn" aria-label="Previous and next notebook">
            {Turn(page, all.ElementAtOrDefault(index - 1), "prev", "← Previous")}
            {Turn(page, all.ElementAtOrDefault(index + 1), "next", "Next →")}
            </nav>
            """));
    }

    public static Html Article(SitePage page, Chapter chapter) => Html.Of($"""
        <article id="{(page.IsWhole ? page.Id(chapter, "") : "site_article")}">
        {RunStatus.Notice(chapter)}
        {Html.If(!chapter.Result.Passed, $"""
            <div class="notice failed"><p><strong>✗ This notebook failed.</strong></p><ul>{Failures(page, chapter)}</ul></div>
            """)}
        {Html.If(chapter.Opening is null, $"<h1>{chapter.Title}</h1>")}
        {Solutions.Fold(page, chapter)}
        </article>
        """);

    /// <summary>A list item for each failure, linked to its cell.</summary>
    public static IEnumerable<Html> Failures(SitePage page, Chapter chapter) => chapter.Result.Failures.Select(failure =>
    {
        string place = page.Holds(chapter) ? $"Cell {failure.Cell}" : $"{MathSpans.Plain(chapter.Title)}, cell {failure.Cell}";
        string href = page.Href(chapter, Chapter.AnchorOf(failure.CellId));
        return Html.Of($"""<li><a href="{href}">{place}</a>: {failure.Message.Split('\n')[0]}</li>""");
    });

    private static Html Turn(SitePage page, Chapter? to, string relation, string direction)
    {
        if (to is null)
            return Html.Empty;

        var part = page.Book.PartOf(to);
        return Html.Of($"""
            <a rel="{relation}" href="{page.Href(to)}">
            <span class="small">{direction}{(part == page.Part ? "" : $" · {part.Name}")}</span>
            {MathSpans.Typeset(to.Title)}</a>
            """);
    }
}
