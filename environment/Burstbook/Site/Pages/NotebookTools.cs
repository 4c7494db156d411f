using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>What leads from a notebook's page to the notebook itself, to running it, and to its handout.</summary>
internal static class NotebookTools
{
    private const string Burstbook = "dotnet run --project environment/Burstbook --";

    public static Html Of(SitePage page, Chapter chapter) => Html.Of($"""
        <div class="notebook-tools screen-only">
        {Download.Link("Download notebook", $"{chapter.FileName}.ipynb", chapter.Document.WithoutOutputs().ToJson())}
        <button popovertarget="site_running">How to run it</button>
        <a href="{page.Href(page.Part!.PagePath)}">Handout</a>
        <a href="{page.Href(SitePage.Cite)}">Cite</a>
        </div>
        <div id="site_running" class="screen-only" popover>{Instructions(chapter.Result.Path)}</div>
        """);

    private static Html Instructions(string path)
    {
        var copy = ThisSoftware.Repository is { } address
            ? Html.Of($"""<a href="{address}">a copy of Burstbook</a>""")
            : Html.Of($"a copy of Burstbook");
        return Html.Of($"""
            <p><strong>To run this notebook</strong> you need the <a href="https://dotnet.microsoft.com/download">.NET 10 SDK</a>
            and {copy}, which has the library and the papers’ data. Save the notebook there as <code>{path}</code>, unless it is
            there already. Then, in that copy’s top folder:</p>
            <pre><code>{Burstbook} run {ShellWord(path)} --out artifacts/mine</code></pre>
            <p>That writes this page afresh, into <code>artifacts/mine/site</code>. To change and run it cell by cell, with
            Jupyter installed:</p>
            <pre><code>{Burstbook} jupyter</code></pre>
            <p>For the handouts as PDF files, with Chrome or Chromium installed:</p>
            <pre><code>{Burstbook} run
            {Burstbook} export --format pdf</code></pre>
            """);
    }

    /// <summary>A plain path stays as it is, and so suits every shell.</summary>
    private static string ShellWord(string path) =>
        path.All(letter => char.IsLetterOrDigit(letter) || letter is '/' or '.' or '-' or '_') ? path : Paths.ForShell(path);
}
