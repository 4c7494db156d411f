using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>All the notebooks of a part on one page, behind a title page. Printed, it is the handout.</summary>
internal static class HandoutPage
{
    public static Html Of(Page page)
    {
        var part = page.Part!;
        List<ClaimResult> claims = [.. page.Book.ClaimsOf(part).Select(shown => shown.Claim)];
        return Frame.Around(page, part.Name, Html.Of($"""
            <header class="cover">
            {Frame.QuickNotice(page.Book)}
            <p class="kicker">{(part.Paper is null ? "Burstbook" : $"A companion to {part.Name}")}</p>
            <h1>{part.Paper?.Citation.Title ?? part.Name}</h1>
            {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
            {Html.If(claims.Count > 0, $"""
                <p>The figures here are computed afresh from the paper’s equations. Beneath each stand its claims:
                statements of the paper that a computation could contradict, with what we measured and a verdict.</p>
                {Verdicts.Key(claims)}
                {Verdicts.Columns}
                """)}
            {Verdicts.Disclosure(part.Chapters)}
            {FrontPage.ChapterList(page, part)}
            {Frame.Colophon(page)}
            </header>
            {part.Chapters.Select(chapter => ChapterPage.Article(page, chapter))}
            """));
    }
}
