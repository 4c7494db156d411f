using System.Net;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>Verdicts as HTML, with classes and no styles.</summary>
internal static class ClaimHtml
{
    private const string OursHeading =
        """<tr class="bb-heading"><th scope="rowgroup" colspan="5">Our own checks, which are no verdict on the paper</th></tr>""";

    /// <summary>The paper's claims, and beneath them ours. The answers to exercises follow in a table of their own.</summary>
    public static string Table(IEnumerable<ClaimResult> claims)
    {
        var byKind = claims.GroupBy(ClaimText.IsExercise).OrderBy(kind => kind.Key);
        return string.Concat(byKind.Select(kind => kind.Key ? AnswerTable(kind) : ClaimTable(kind)));
    }

    /// <summary>A verdict, or null for a failure, as a sign and a word, with a count if one is given.</summary>
    public static string Badge(Verdict? verdict, int? count = null) => Badge(
        ClaimText.Word(verdict),
        ClaimText.Symbol(verdict),
        count is null ? ClaimText.Word(verdict) : ClaimText.Counted(verdict, count.Value));

    /// <summary>A badge that counts each verdict on the papers' claims, then one each for our checks and for exercises.</summary>
    public static IEnumerable<string> Badges(IReadOnlyList<ClaimResult> claims) => ClaimText.Counts(claims)
        .Select(same => Badge(same.Verdict, same.Count)).Append(OursBadge(claims)).Append(AnswersBadge(claims)).OfType<string>();

    /// <summary>A badge that counts our own checks; null if there are none.</summary>
    public static string? OursBadge(IEnumerable<ClaimResult> claims) =>
        ClaimText.Ours(claims) is { } count ? Badge("ours", "+", count) : null;

    /// <summary>A badge that counts the answers to exercises; null if there are none.</summary>
    public static string? AnswersBadge(IEnumerable<ClaimResult> claims)
    {
        if (ClaimText.Answers(claims) is not { } count)
            return null;

        bool failed = claims.Any(claim => ClaimText.IsExercise(claim) && claim.Failure is not null);
        return failed ? Badge("failed", ClaimText.Symbol(null), count) : Badge("exercise", "=", count);
    }

    private static string AnswerTable(IEnumerable<ClaimResult> answers) => $"""
        <table class="bb-claims bb-answers"><thead><tr><th scope="col">Solution</th><th scope="col">Answer</th>
        <th scope="col">Computed</th><th scope="col">Tolerance</th><th scope="col">Check</th></tr></thead>
        <tbody>{string.Join('\n', answers.Select(Row))}</tbody></table>
        """;

    private static string ClaimTable(IEnumerable<ClaimResult> claims)
    {
        var groups = claims.GroupBy(ClaimText.IsOurs).OrderBy(group => group.Key)
            .Select(group => $"<tbody>{(group.Key ? OursHeading : "")}\n{string.Join('\n', group.Select(Row))}\n</tbody>");
        return $"""
            <table class="bb-claims"><thead><tr><th scope="col">Claim</th><th scope="col">Printed</th>
            <th scope="col">Measured</th><th scope="col">Tolerance</th><th scope="col">Verdict</th></tr></thead>
            {string.Concat(groups)}</table>
            """;
    }

    private static string Badge(string kind, string symbol, string text) =>
        $"""<span class="bb-verdict bb-{kind}"><span aria-hidden="true">{symbol}</span> {text}</span>""";

    private static string Row(ClaimResult claim)
    {
        string asides = string.Concat(OtherValues(claim).Select(text => Div("bb-aside", text)));
        string classes = $"bb-{ClaimText.Word(claim.Verdict)}{(claim.Failure is null ? "" : " bb-failed")}";
        var (stated, found) = ClaimText.IsExercise(claim) ? ("Answer", "Computed") : ("Printed", "Measured");
        return $"""<tr data-claim="{WebUtility.HtmlEncode(claim.Id)}" class="{classes}">"""
            + Cell("Claim", Markup.ToHtml(claim.Statement) + string.Concat(Notes(claim)))
            + Cell(stated, claim.Source != ClaimSource.Paper && claim.Printed is null ? "–" : ClaimText.Printed(claim))
            + Cell(found, ClaimText.Measured(claim) + asides)
            + Cell("Tolerance", Markup.Escape(ClaimText.Tolerance(claim)))
            + Cell("Verdict", BadgeOf(claim)) + "</tr>";
    }

    private static string BadgeOf(ClaimResult claim) => claim switch
    {
        { Failure: not null } => Badge(null),
        { Source: ClaimSource.Ours, Verdict: Verdict.Reproduced } => Badge("ours", "+", "holds"),
        { Source: ClaimSource.Exercise, Verdict: Verdict.Reproduced } => Badge("exercise", "=", "checks"),
        _ => Badge(claim.Verdict),
    };

    private static IEnumerable<string> Notes(ClaimResult claim)
    {
        if (claim.Note is { } note)
            yield return Div("bb-note", Markup.ToHtml(note));
        if (claim.Failure is { } failure)
            yield return Div("bb-failure", Markup.Escape(failure));
        if (claim.TurnsOn is { } open)
            yield return Div("bb-evidence", $"Turns on: {Markup.ToHtml(open)}");
        foreach (var choice in claim.Choices ?? [])
        {
            string value = NumberText.Of(choice.Measured ?? double.NaN, choice.Uncertainty);
            string outcome = choice.Agrees ? "✓ Agrees" : "≠ Does not agree";
            yield return Div("bb-evidence", $"{outcome}: {Markup.ToHtml(choice.Name)}, {value}");
        }
        if (claim.Control is { } control)
            yield return Div("bb-evidence", $"Control: {Markup.ToHtml(control)}");
        if (claim.ConfirmedBy is { } check)
            yield return Div("bb-evidence", $"Second implementation: {Markup.Escape(check)}");
        yield return Div("bb-reason", $"{Markup.ToHtml(claim.Place)} · Tolerance: {Markup.ToHtml(claim.Reason)}");
    }

    private static IEnumerable<string> OtherValues(ClaimResult claim)
    {
        if (claim.AsPrinted is { } literal)
            yield return $"as printed: {NumberText.Of(literal, digits: 4)}";
        if (claim.ControlValue is { } control)
            yield return $"control: {NumberText.Of(control, claim.ControlUncertainty)}";
        if (claim.ConfirmedValue is { } second)
            yield return $"second: {NumberText.Of(second)}";
        if (claim.ConfirmedAsPrinted is { } secondLiteral)
            yield return $"second, as printed: {NumberText.Of(secondLiteral, digits: 4)}";
        if (claim.Pinned is not null)
            yield return $"pinned: {ClaimText.Pin(claim)}";
    }

    private static string Cell(string label, string html) => $"""<td data-label="{label}">{html}</td>""";

    private static string Div(string kind, string html) => $"""<div class="{kind}">{html}</div>""";
}
