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
        WriteChapters(book, [.. book.Chapters], [.. book.Chapters], folder);
    }

    /// <summary>The figures of some chapters and the pages of some, side by side.</summary>
    public static void WriteChapters(Book book, IReadOnlyList<Chapter> figuresOf, IReadOnlyList<Chapter> pagesOf, string folder)
    {
        var figures = WriteFiguresAsync(book, figuresOf, folder);
        try
        {
            WritePages(book, pagesOf, folder);
        }
        finally
        {
            figures.GetAwaiter().GetResult();
        }
    }

    /// <summary>The pages of these chapters and of their parts, and those about the whole book.</summary>
    private static void WritePages(Book book, IReadOnlyList<Chapter> chapters, string folder)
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

    /// <summary>
    /// Begins to write the charts of these chapters with their thumbnails, and the numbers behind their charts and tables. What
    /// goes on meanwhile shares nothing with the book, so the pages can be written beside it.
    /// </summary>
    private static Task WriteFiguresAsync(Book book, IReadOnlyList<Chapter> chapters, string folder)
    {
        List<ShownFigure> figures = [.. chapters.SelectMany(chapter => chapter.Figures)];
        var charts = figures.Where(figure => figure.Chart is not null)
            .Select(figure => (figure.Name, figure.Json, figure.ScriptPath, figure.ThumbnailPath)).ToList();
        List<string> data = [.. figures.SelectMany(book.DataOf).Distinct()];
        string source = book.Run.Folder;
        return Task.WhenAll(Task.Run(WriteCharts), Task.Run(CopyData));

        void WriteCharts()
        {
            foreach (var (name, json, script, thumbnail) in charts)
            {
                // The figure travels as a string: it parses faster than a literal, and each drawing gets a fresh copy.
                Save(folder, script, $"Burstbook.define({Literal(name)}, {Literal(json)});\n");
                Save(folder, thumbnail, Thumbnail.Of(json));
            }
        }

        void CopyData()
        {
            foreach (string path in data)
                File.Copy(Path.Join(source, path), Paths.Prepare(folder, path), overwrite: true);
        }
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
