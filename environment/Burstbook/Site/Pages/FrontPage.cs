using System.Globalization;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>The front page: a welcome, the verdicts, and then each part with its notebooks and a gallery.</summary>
internal static class FrontPage
{
    public static Html Of(SitePage page) => PageShell.Around(page, "Burstbook", Html.Of($"""
        {PageShell.QuickNotice(page.Book)}
        {RunStatus.Notice(page.Book)}
        {Failures(page)}
        {Welcome.Of(page)}
        {WhatHolds(page)}
        {page.Book.Parts.Select(part => Section(page, part))}
        """));

    /// <summary>A part's notebooks in reading order, each with the figures that it holds.</summary>
    public static Html ChapterList(SitePage page, Part part) => Html.Of($"""
        <ol class="chapters">{part.Chapters.Select(chapter => Html.Of($"""
            <li><a href="{page.Href(chapter)}">{MathSpans.Typeset(chapter.Title)}</a>{Verdicts.FailureMark(chapter)}
            {RunStatus.Mark(chapter)}<span class="small">{Labels(chapter)}</span></li>
            """))}</ol>
        """);

    /// <summary>"Figs. 1–3; Table 1" for a chapter with these four.</summary>
    private static string Labels(Chapter chapter)
    {
        var labels = chapter.Figures.Where(figure => figure.IsNumbered).Select(figure => figure.Exhibit.Listing!.Label);
        var numbersByKind = labels.Select(label => label.Split(' ', 2)).GroupBy(words => words[0], words => words[1]);
        return string.Join("; ", numbersByKind.Select(numbers => Label(numbers.Key, [.. numbers])));
    }

    private static string Label(string kind, List<string> numbers)
    {
        if (numbers.Count == 1)
            return $"{kind} {numbers[0]}";
        if (numbers.Count > 2 && AreConsecutive(numbers))
            return $"{Plural(kind)} {numbers[0]}–{numbers[^1]}";
        return $"{Plural(kind)} {string.Join(", ", numbers)}";
    }

    private static bool AreConsecutive(List<string> numbers) =>
        int.TryParse(numbers[0], CultureInfo.InvariantCulture, out int first)
        && numbers.SequenceEqual(Enumerable.Range(first, numbers.Count).Select(number => $"{number}"));

    private static string Plural(string kind) => kind.EndsWith('.') ? $"{kind[..^1]}s." : $"{kind}s";

    private static Html WhatHolds(SitePage page)
    {
        var book = page.Book;
        List<ClaimResult> claims = [.. book.Claims.Select(shown => shown.Claim)];
        if (claims is [] || book.Parts.All(part => part.Paper is null))
            return Verdicts.Disclosure(book.Chapters);

        return Html.Of($"""
            <h2>What holds</h2>
            <p>Every figure here is computed afresh from the paper’s equations. Beneath each stand its <em>claims</em>:
            statements of the paper that a computation could contradict, with what we measured and a verdict.</p>
            {Verdicts.Disclosure(book.Chapters)}
            {Verdicts.Key(claims)}
            {Verdicts.Index(book, _ => true)}
            <p><a href="{page.Href(SitePage.Differences)}">Read every correction and difference on one page</a></p>
            """);
    }

    private static Html Failures(SitePage page) => Html.If(!page.Book.Run.Report.Passed, $"""
        <div class="notice failed"><p><strong>✗ This run failed.</strong></p>
        <ul>
        {page.Book.Chapters.SelectMany(chapter => ChapterPage.Failures(page, chapter))}
        {page.Book.Run.Report.Problems.Select(problem => Html.Of($"<li>{problem}</li>"))}
        </ul></div>
        """);

    private static Html Section(SitePage page, Part part) => Html.Of($"""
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
