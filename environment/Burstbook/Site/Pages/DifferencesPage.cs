using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>Every claim that needed a correction or did not hold, each linked to the cell that shows it.</summary>
internal static class DifferencesPage
{
    private const string Title = "Corrections and differences";

    public static Html Of(Page page)
    {
        var parts = page.Book.Parts.Select(part => (Part: part, Claims: page.Book.ClaimsOf(part).Where(Departs).ToList()))
            .Where(entry => entry.Claims.Count > 0).ToList();
        var index = parts.Select(entry => Html.Of($"""
            <dt><a href="#{entry.Part.Id}">{entry.Part.Name}</a></dt>
            <dd>{Verdicts.Tally(entry.Claims.Select(shown => shown.Claim))}</dd>
            """));
        return Frame.Around(page, $"{Title} · Burstbook", Html.Of($"""
            {Frame.QuickNotice(page.Book)}
            <h1>{Title}</h1>
            <p class="lead">Where our computation and the printed paper part ways. Each entry links to the cell that shows
            the evidence,
            so that you can judge it, and rerun it, yourself.</p>
            {Verdicts.Key(page.Book.Claims.Where(Departs).Select(shown => shown.Claim))}
            {Html.If(parts.Count == 0, $"<p>This run found none.</p>")}
            {Html.If(parts.Count > 1, $"""<dl class="key index">{index}</dl>""")}
            {parts.Select(entry => Section(page, entry.Part, entry.Claims))}
            """));
    }

    private static bool Departs(ShownClaim shown) => shown.Claim.Verdict is Verdict.Corrected or Verdict.Differs;

    private static Html Section(Page page, Part part, IEnumerable<ShownClaim> claims) => Html.Of($"""
        <section class="part" id="{part.Id}">
        <h2>{part.Name}</h2>
        {page.Book.PapersOf(part).Select(paper => Citations.Full(paper.Citation))}
        {claims.GroupBy(shown => (shown.Chapter, shown.Cell.Id)).Select(cell => Entry(page, cell.Key.Chapter, cell.Key.Id, cell))}
        </section>
        """);

    /// <summary>The claims of one cell, under the heading that the cell stands under in its notebook.</summary>
    private static Html Entry(Page page, Chapter chapter, string cellId, IEnumerable<ShownClaim> claims)
    {
        var earlier = chapter.Document.Cells.TakeWhile(cell => cell.Id != cellId).Select(cell => cell.Id).ToHashSet();
        string heading = chapter.Sections.FindLast(section => earlier.Contains(section.Cell.Id))?.Heading.Text ?? chapter.Title;
        return Html.Of($"""
            <div class="difference">
            <h3><a href="{page.Href(chapter, Chapter.AnchorOf(cellId))}">{MathSpans.Typeset(heading)}</a></h3>
            {Verdicts.Table(claims.Select(shown => shown.Claim))}
            </div>
            """);
    }
}
