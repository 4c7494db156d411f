using System.Net;
using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Display;

/// <summary>Verdicts as HTML, with classes and no styles.</summary>
internal static class ClaimHtml
{
    public static string Table(IEnumerable<ClaimResult> claims) => $"""
        <table class="bb-claims"><thead><tr><th scope="col">Claim</th><th scope="col">Printed</th><th scope="col">Measured</th>
        <th scope="col">Tolerance</th><th scope="col">Verdict</th></tr></thead><tbody>
        {string.Join('\n', claims.Select(Row))}
        </tbody></table>
        """;

    /// <summary>A verdict, or null for a failure, as a sign and a word, with a count if one is given.</summary>
    public static string Badge(Verdict? verdict, int? count = null) =>
        $"""<span class="bb-verdict bb-{ClaimText.Word(verdict)}"><span aria-hidden="true">{ClaimText.Symbol(verdict)}</span> """
        + $"{(count is null ? ClaimText.Word(verdict) : ClaimText.Counted(verdict, count.Value))}</span>";

    private static string Row(ClaimResult claim)
    {
        string notes = Note("bb-note", claim.Note is null ? null : Markup.ToHtml(claim.Note))
            + Note("bb-failure", claim.Failure is null ? null : Markup.Escape(claim.Failure))
            + Note("bb-reason", $"{Markup.ToHtml(claim.Place)} · Tolerance: {Markup.ToHtml(claim.Reason)}");
        string others =
            Note("bb-aside", claim.AsPrinted is { } literal ? $"as printed: {NumberText.Of(literal, digits: 4)}" : null)
            + Note("bb-aside", claim.Pinned is null ? null : $"pinned: {ClaimText.Pin(claim)}");
        string classes = $"bb-{ClaimText.Word(claim.Verdict)}{(claim.Failure is null ? "" : " bb-failed")}";
        return $"""<tr data-claim="{WebUtility.HtmlEncode(claim.Id)}" class="{classes}">"""
            + Cell("Claim", Markup.ToHtml(claim.Statement) + notes)
            + Cell("Printed", ClaimText.Printed(claim))
            + Cell("Measured", ClaimText.Measured(claim) + others)
            + Cell("Tolerance", Markup.Escape(ClaimText.Tolerance(claim)))
            + Cell("Verdict", Badge(claim.Failure is null ? claim.Verdict : null)) + "</tr>";
    }

    private static string Cell(string label, string html) => $"""<td data-label="{label}">{html}</td>""";

    private static string Note(string kind, string? html) => html is null ? "" : $"""<div class="{kind}">{html}</div>""";
}
