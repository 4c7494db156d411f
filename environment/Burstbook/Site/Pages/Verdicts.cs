using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>Verdicts as the site shows them: always a sign and a word, with colour only on top.</summary>
internal static class Verdicts
{
    /// <summary>How to read a table of claims.</summary>
    public static Html Columns => Html.Of($"""
        <p class="small">In a table of claims, <b>Printed</b> is the paper’s number and <b>Measured</b> is ours, with one standard
        error. For a claim made in words, <b>Tolerance</b> is the bound that our number must meet. Where we differ, our own value
        is <b>pinned</b>: every later run must give it again.</p>
        """);

    public static Html Table(IEnumerable<ClaimResult> claims) =>
        Html.Of($"""<div class="claims">{Html.Trusted(ClaimHtml.Table(claims))}</div>""");

    /// <summary>How many of the claims have each verdict, on one line.</summary>
    public static Html Tally(IEnumerable<ClaimResult> claims) => Html.If(claims.Any(), $"""
        <ul class="tally">{ClaimText.Counts(claims).Select(same => Html.Of($"<li>{Mark(same.Verdict, same.Count)}</li>"))}</ul>
        """);

    /// <summary>The same counts with what each verdict means, for a reader who is new here.</summary>
    public static Html Key(IEnumerable<ClaimResult> claims) => Html.Of($"""
        <dl class="key">
        {ClaimText.Counts(claims).Select(same =>
            Html.Of($"<dt>{Mark(same.Verdict, same.Count)}</dt><dd>{Meaning(same.Verdict)}</dd>"))}
        </dl>
        """);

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

    private static Html Mark(Verdict? verdict, int? count) => Html.Trusted(ClaimHtml.Badge(verdict, count));

    private static string Meaning(Verdict? verdict) => verdict switch
    {
        Verdict.Reproduced => "The claim holds as printed, within its tolerance.",
        Verdict.Corrected => "It holds once a misprint is mended. The notebook runs both readings.",
        Verdict.Differs => "It does not hold in our computation. The notebook shows the evidence.",
        Verdict.Skipped => "It cannot be judged in a quick run, and does not count as passed.",
        _ => "This run did not give the result that is on record for the claim.",
    };
}
