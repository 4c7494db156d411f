using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>Verdicts as the site shows them: always a sign and a word, with colour only on top.</summary>
internal static class Verdicts
{
    /// <summary>How to read a table of claims.</summary>
    public static Html Columns => Html.Of($"""
        <p class="small">In a table of claims, <b>Printed</b> is the paper’s number and <b>Measured</b> is ours, with one standard
        error. For a claim made in words, <b>Tolerance</b> is the bound that our number must meet, and its <b>control</b> must
        miss. Where we do not find what is printed, our own value is <b>pinned</b>: every later run must give it again.
        <b>Second</b> is the number from a second implementation, which shares no code with the first.</p>
        """);

    /// <summary>Says who drew the claims of these chapters, if a language model did.</summary>
    public static Html Disclosure(IEnumerable<Chapter> chapters)
    {
        var papers = chapters.SelectMany(chapter => chapter.Papers).DistinctBy(paper => paper.Id).ToList();
        var labelled = papers.Where(paper => paper.ModelLabelled).Select(paper => paper.Name).ToList();
        string which = labelled.Count == papers.Count ? "The claims" : $"The claims of {string.Join(", ", labelled)}";
        return Html.If(labelled.Count > 0, $"""
            <p class="disclosure"><strong>{which} are model-labelled.</strong> A language model drew them from the text,
            without the printed images, and the authors have not reviewed them.</p>
            """);
    }

    public static Html Table(IEnumerable<ClaimResult> claims) =>
        Html.Of($"""<div class="claims">{Html.Trusted(SharedHtml.Claims(claims))}</div>""");

    /// <summary>How many of the claims have each verdict, on one line.</summary>
    public static Html Tally(IEnumerable<ClaimResult> claims) => Html.If(claims.Any(), $"""
        <ul class="tally">{SharedHtml.Badges([.. claims]).Select(badge => Html.Of($"<li>{Html.Trusted(badge)}</li>"))}</ul>
        """);

    /// <summary>The same counts with what each verdict means, for a reader who is new here.</summary>
    public static Html Key(IEnumerable<ClaimResult> claims)
    {
        string? ours = SharedHtml.OursBadge(claims), answers = SharedHtml.AnswersBadge(claims);
        return Html.Of($"""
            <dl class="key">
            {ClaimText.Counts(claims).Select(same =>
                Html.Of($"<dt>{Mark(same.Verdict, same.Count)}</dt><dd>{Meaning(same.Verdict)}</dd>"))}
            {Html.If(ours is not null, $"<dt>{Html.Trusted(ours ?? "")}</dt><dd>We assert these, so they count apart.</dd>")}
            {Html.If(answers is not null, $"<dt>{Html.Trusted(answers ?? "")}</dt><dd>Worked solutions compute these.</dd>")}
            </dl>
            """);
    }

    /// <summary>A line for each part that has such claims, linked to its section of the page. One part needs no index.</summary>
    public static Html Index(Book book, Func<ShownClaim, bool> counted)
    {
        List<Html> lines =
        [
            .. from part in book.Parts
               let tally = Tally([.. book.ClaimsOf(part).Where(counted).Select(shown => shown.Claim)])
               where !tally.IsEmpty
               select Html.Of($"""<dt><a href="#{part.Id}">{part.Name}</a></dt><dd>{tally}</dd>"""),
        ];
        return Html.If(lines.Count > 1, $"""<dl class="key index">{lines}</dl>""");
    }

    public static Html FailureMark(Chapter chapter) => Html.If(!chapter.Result.Passed, $" {Mark(null, null)}");

    private static Html Mark(Verdict? verdict, int? count) => Html.Trusted(SharedHtml.Badge(verdict, count));

    private static string Meaning(Verdict? verdict) => verdict switch
    {
        Verdict.Reproduced => "The claim holds as printed, within its tolerance.",
        Verdict.Corrected => "It holds once a misprint is mended. The notebook runs both readings.",
        Verdict.Differs => "It does not hold in our computation. The notebook shows the evidence.",
        Verdict.Inconclusive => "It turns on something that the paper does not give, so we cannot say.",
        Verdict.Skipped => "It cannot be judged in a quick run, and does not count as passed.",
        _ => "This run did not give the result that is on record for the claim.",
    };
}
