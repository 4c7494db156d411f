using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>What every page has around its text.</summary>
internal static class PageShell
{
    // Scripts come from the site's own files only, and a page can send nothing anywhere. Plotly's WebGL charts need eval.
    private const string Policy =
        "default-src 'none'; script-src 'self' file: 'unsafe-eval'; style-src 'self' file: 'unsafe-inline'; "
        + "font-src 'self' file:; img-src 'self' file: data: blob:; frame-src blob:; object-src blob:; "
        + "base-uri 'none'; form-action 'none'";

    private static Html Lens => Html.Of($"""
        <svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="6.5" cy="6.5" r="5"/><path d="m10 10 5 5"/></svg>
        """);

    private static Html Search => Html.Of($"""
        <dialog id="site_search" aria-label="Search">
        <header><input type="text" enterkeyhint="search" aria-label="Words to find" placeholder="Search text, figures and claims"
        autocomplete="off" autocapitalize="off" spellcheck="false"><button>Close</button></header>
        <p class="small" role="status"></p>
        <ol></ol>
        </dialog>
        """);

    public static Html Around(SitePage page, string title, Html main)
    {
        var paper = page.Part?.Paper;
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en" data-root="{page.Root}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <link rel="icon" href="{Assets.Icon}">
            {Assets.Styles.Select(path => Html.Of($"""<link rel="stylesheet" href="{page.Href(path)}">"""))}
            {Assets.Scripts.Select(path => Html.Of($"""<script defer src="{page.Href(path)}"></script>"""))}
            </head>
            <body class="{(page.IsWhole ? "whole" : "single")}">
            <a class="skip" href="#site_main">Skip to the text</a>
            <header class="bar">
            <a class="home" href="{page.Href(SitePage.Front)}">Burstbook</a>
            <button class="search-switch" aria-label="Search" aria-keyshortcuts="/" hidden>{Lens}<span>Search</span></button>
            <button class="code-switch" hidden>Show code</button>
            {Html.If(paper is not null, $"""<button class="pane-switch" aria-expanded="false" hidden>Side by side</button>""")}
            <button popovertarget="site_contents">Contents</button>
            </header>
            {Navigation.Of(page)}
            {Search}
            {(paper is null ? Html.Empty : Pane(page.Part!))}
            <div class="sheet">
            <main id="site_main">
            <noscript><p class="notice">Charts and formulas are drawn by JavaScript, which is switched off.</p></noscript>
            {main}
            {(page.IsWhole ? Html.Empty : Colophon(page))}
            </main>
            </div>
            </body>
            </html>

            """);
    }

    /// <summary>Says, above a page's text, that its figures are not those of the papers' own sizes.</summary>
    public static Html QuickNotice(Book book) => Html.If(book.IsQuick, $"""
        <p class="notice"><strong>Quick run.</strong> Grids and ensembles are thinned, and claims that need the full
        sizes are skipped. Run without <code>--quick</code> for the papers’ own sizes.</p>
        """);

    private static Html Pane(Part part) => Html.Of($"""
        <aside id="site_pane" data-paper="{part.Id}" aria-label="Your copy of the paper" hidden>
        <header><span class="name">The paper</span>
        <button class="forget">Forget this file</button><button class="close">Close</button></header>
        <div class="invitation">
        <label for="site_pdf">Read {part.Name} beside these pages</label>
        <p>Choose your own PDF of the paper, or drop it here.</p>
        <input id="site_pdf" type="file" accept="application/pdf,.pdf">
        <p class="problem" role="alert"></p>
        <p class="small">The file never leaves your machine. Your browser keeps it for the other pages of this paper until you
        choose “Forget this file”.</p>
        <p class="small">{Citations.Doi(part.Paper!.Citation)}</p>
        </div>
        <div class="viewer"></div>
        </aside>
        """);

    /// <summary>What made the run. It ends a page, but stands on the title page of a handout.</summary>
    public static Html Colophon(SitePage page)
    {
        var report = page.Book.Run.Report;
        string commit = report.Provenance.Commit is { } hash ? $", from commit {hash[..Math.Min(10, hash.Length)]}" : "";
        return Html.Of($"""
            <footer class="colophon small">
            <p>Computed by Burstbook at {report.Scale} scale with seed {$"{report.Seed}"}{commit},
            on {report.Provenance.Processor}.
            <a class="screen-only" href="{page.Href(Assets.Notices)}">Third-party notices</a></p>
            </footer>
            """);
    }
}
