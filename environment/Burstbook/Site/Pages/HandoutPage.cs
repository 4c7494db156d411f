using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>All the notebooks of a part on one page, behind a title page. Printed, it is the handout.</summary>
internal static class HandoutPage
{
    private const string Licence = "assets/licence.txt";

    public static Html Of(SitePage page) => Of(page, new HandoutOptions());

    public static Html Of(SitePage page, HandoutOptions options)
    {
        var part = page.Part!;
        string?[] title = [part.Name, options.Course, options.Solutions ? "Teacher’s copy" : null];
        return PageShell.Around(page, string.Join(" · ", title.OfType<string>()), Html.Of($"""
            {HandoutCover.Of(page, options)}
            {part.Chapters.Select(chapter => ChapterPage.Article(page, chapter))}
            <footer class="licence small"><p><b>Burstbook’s licence.</b> {LicenceText()}</p></footer>
            """));
    }

    /// <summary>The licence asks that every copy carry it. Here its paragraphs run on as one.</summary>
    private static string LicenceText() => string.Join(" ", Assets.Text(Licence).ReplaceLineEndings("\n").Split("\n\n")
        .Select(paragraph => $"{paragraph.Trim().TrimEnd('.', ':')}{(paragraph.EndsWith(':') ? ':' : '.')}"));
}
