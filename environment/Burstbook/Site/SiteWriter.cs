using System.Text.Json;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;
using Burstbook.Site.Reference;
using Burstbook.Site.Text;
using Burstbook.Site.Thumbnails;

namespace Burstbook.Site;

/// <summary>Writes a run as a site that holds all it needs, so that it opens from disk and can be published as it is.</summary>
internal static class SiteWriter
{
    public static void Write(FinishedRun run, string folder) => Write(new Book(run), folder);

    public static void Write(Book book, string folder)
    {
        Assets.CopyTo(folder);
        WriteReference(book, folder);
        WriteFigures(book, [.. book.Chapters], folder);
        WritePages(book, [.. book.Chapters], folder);
    }

    /// <summary>The pages of these chapters and of their parts, and those about the whole book.</summary>
    public static void WritePages(Book book, IReadOnlyList<Chapter> chapters, string folder)
    {
        SitePage front = new(book, SitePage.Front);
        Save(folder, front, FrontPage.Of);
        Save(folder, new(book, SitePage.Differences), DifferencesPage.Of);
        Save(folder, new(book, SitePage.Cite), CitePage.Of);
        Save(folder, SearchIndex.Path, SearchIndex.Script(front));
        foreach (var part in chapters.GroupBy(book.PartOf))
        {
            Save(folder, new(book, part.Key.PagePath) { Part = part.Key }, HandoutPage.Of);
            foreach (var chapter in part)
                Save(folder, new(book, chapter.PagePath) { Part = part.Key }, page => ChapterPage.Of(page, chapter));
        }
    }

    /// <summary>The charts of these chapters with their thumbnails, and the numbers behind their charts and tables.</summary>
    public static void WriteFigures(Book book, IReadOnlyList<Chapter> chapters, string folder)
    {
        List<ShownFigure> figures = [.. chapters.SelectMany(chapter => chapter.Figures)];
        foreach (var figure in figures.Where(figure => figure.Chart is not null))
        {
            // The figure travels as a string: it parses faster than a literal, and each drawing gets a fresh copy.
            Save(folder, figure.ScriptPath, $"Burstbook.define({Literal(figure.Name)}, {Literal(figure.Json)});\n");
            Save(folder, figure.ThumbnailPath, Thumbnail.Of(figure.Json));
        }

        foreach (string path in figures.SelectMany(book.DataOf).Distinct())
            File.Copy(Path.Join(book.Run.Folder, path), Paths.Prepare(folder, path), overwrite: true);
    }

    public static void WriteReference(Book book, string folder)
    {
        Save(folder, new(book, SitePage.Reference), ReferencePages.Index);
        foreach (var documented in LibraryReference.Namespaces)
            Save(folder, new(book, documented.PagePath), page => ReferencePages.Of(page, documented));
    }

    /// <summary>The paths in the site of all that is written for a chapter.</summary>
    public static IEnumerable<string> FilesOf(Book book, Chapter chapter)
    {
        List<ShownFigure> charts = [.. chapter.Figures.Where(figure => figure.Chart is not null)];
        return
        [
            chapter.PagePath,
            book.PartOf(chapter).PagePath,
            .. charts.Select(figure => figure.ScriptPath),
            .. charts.Select(figure => figure.ThumbnailPath),
            .. chapter.Figures.SelectMany(book.DataOf),
        ];
    }

    private static void Save(string folder, SitePage page, Func<SitePage, Html> render) =>
        Save(folder, page.Path, render(page).ToString());

    private static void Save(string folder, string path, string text) => File.WriteAllText(Paths.Prepare(folder, path), text);

    private static string Literal(string text) => JsonSerializer.Serialize(text, RunReport.Json);
}
