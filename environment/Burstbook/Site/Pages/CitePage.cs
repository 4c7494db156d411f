using Burstbook.Runs;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>How to cite the papers and this run, in words and as BibTeX.</summary>
internal static class CitePage
{
    public const string Title = "How to cite";

    private const string Work = "Burstbook";

    public static Html Of(SitePage page)
    {
        var report = page.Book.Run.Report;
        string? address = ThisSoftware.Repository;
        return PageShell.Around(page, $"{Title} · Burstbook", Html.Of($"""
            {PageShell.QuickNotice(page.Book)}
            <h1>{Title}</h1>
            <p class="lead">For a model or a published result, cite its paper. For a figure, a number or a verdict from these
            pages, cite Burstbook too, with what it takes to compute the same again.</p>
            <p>{Download.Link("Download all of these as BibTeX", "references.bib", Bibliography(page))}</p>
            <h2>Burstbook</h2>
            <p class="citation">{ThisSoftware.Authors}. <cite>{Work}</cite> [software]. {Edition(report)}.
            {Html.If(address is not null, $"""<a href="{address}">{address}</a>""")}</p>
            <pre><code>{Software(report)}</code></pre>
            {Papers(page).Select(paper => Html.Of($"""
                <h2>{paper.Name}</h2>
                {Citations.Full(paper.Citation)}
                <pre><code>{BibTex.Article(paper.Id, paper.Citation)}</code></pre>
                """))}
            """));
    }

    /// <summary>The text of the file with every entry of the page.</summary>
    private static string Bibliography(SitePage page)
    {
        var articles = Papers(page).Select(paper => BibTex.Article(paper.Id, paper.Citation));
        return string.Join("\n\n", articles.Prepend(Software(page.Book.Run.Report))) + "\n";
    }

    private static IEnumerable<PaperOutput> Papers(SitePage page) =>
        page.Book.Parts.SelectMany(page.Book.PapersOf).DistinctBy(paper => paper.Id);

    private static string Software(RunReport report) => BibTex.Entry("misc", Work,
    [
        ("author", BibTex.Verbatim(ThisSoftware.Authors)),
        ("title", BibTex.Verbatim(Work)),
        ("note", $"Software. {Edition(report)}"),
        ("url", ThisSoftware.Repository),
    ]);

    private static string Edition(RunReport report)
    {
        string version = report.Provenance.Versions.GetValueOrDefault("burstbook", ThisSoftware.Version);
        string commit = report.Provenance.Commit is { } hash ? $", commit {hash}" : "";
        return FormattableString.Invariant($"Version {version}{commit}, run at {report.Scale} scale with seed {report.Seed}");
    }
}
