using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>Every claim of a paper that is not simply reproduced, each linked to the cell that shows it.</summary>
internal static class DifferencesPage
{
    private const string Title = "Corrections and differences";

    public static Html Of(SitePage page)
    {
        var parts = page.Book.Parts.Select(part => (Part: part, Claims: page.Book.ClaimsOf(part).Where(Departs).ToList()))
            .Where(entry => entry.Claims.Count > 0).ToList();
        return PageShell.Around(page, $"{Title} · Burstbook", Html.Of($"""
            {PageShell.QuickNotice(page.Book)}
            {RunStatus.Notice(page.Book)}
            <h1>{Title}</h1>
            <p class="lead">Where our computation and the printed paper part ways, and where we cannot say. Each entry links to
            the cell that shows the evidence, so that you can judge it, and rerun it, yourself.</p>
            {Verdicts.Disclosure(page.Book.Chapters)}
            {Verdicts.Key(page.Book.Claims.Where(Departs).Select(shown => shown.Claim))}
            {Html.If(parts.Count > 0, $"{Verdicts.Columns}")}
            {Html.If(parts.Count == 0, $"<p>This run found none.</p>")}
            {Verdicts.Index(page.Book, Departs)}
            {parts.Select(entry => Section(page, entry.Part, entry.Claims))}
            """));
    }

    private static bool Departs(ShownClaim shown) =>
        shown.Claim is { Source: ClaimSource.Paper, Verdict: Verdict.Corrected or Verdict.Differs or Verdict.Inconclusive };

    private static Html Section(SitePage page, Part part, IEnumerable<ShownClaim> claims)
    {
        var isOpen = claims.ToLookup(shown => shown.Claim.Verdict == Verdict.Inconclusive);
        return Html.Of($"""
            <section class="part" id="{part.Id}">
            <h2>{part.Name}</h2>
            {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
            {Entries(page, isOpen[false])}
            {Html.If(isOpen.Contains(true), $"""
                <p class="kicker undecided">Not to be decided from the paper, and no verdict against it</p>
                {Entries(page, isOpen[true])}
                """)}
            </section>
            """);
    }

    private static IEnumerable<Html> Entries(SitePage page, IEnumerable<ShownClaim> claims) =>
        claims.GroupBy(shown => (shown.Chapter, shown.Cell.Id)).Select(cell => Entry(page, cell.First(), cell));

    /// <summary>The claims of one cell, under the heading that the cell stands under in its notebook.</summary>
    private static Html Entry(SitePage page, ShownClaim first, IEnumerable<ShownClaim> claims)
    {
        var (_, chapter, cell) = first;
        return Html.Of($"""
            <div class="difference">
            <h3>{MathSpans.Typeset(chapter.SectionOf(cell)?.Heading.Text ?? chapter.Title)}</h3>
            <p class="small"><a href="{page.Href(chapter, Chapter.AnchorOf(cell.Id))}">See the evidence</a>
            in <i>{MathSpans.Typeset(chapter.Title)}</i></p>
            {Verdicts.Table(claims.Select(shown => shown.Claim))}
            </div>
            """);
    }
}
