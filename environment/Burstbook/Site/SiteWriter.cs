using System.Text.Json;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;
using Burstbook.Site.Text;

namespace Burstbook.Site;

/// <summary>Writes a run as a site that holds all it needs, so that it opens from disk and can be published as it is.</summary>
internal static class SiteWriter
{
    public static void Write(FinishedRun run, string folder) => Write(new Book(run), folder);

    public static void Write(Book book, string folder)
    {
        Assets.CopyTo(folder);
        WriteFigures(book, [.. book.Chapters], folder);
        WritePages(book, [.. book.Chapters], folder);
    }

    /// <summary>The pages of these chapters and of their parts, and those about the whole book.</summary>
    public static void WritePages(Book book, IReadOnlyList<Chapter> chapters, string folder)
    {
        Save(new(book, Page.Front), FrontPage.Of);
        Save(new(book, Page.Differences), DifferencesPage.Of);
        foreach (var part in chapters.GroupBy(book.PartOf))
        {
            Save(new(book, part.Key.Page) { Part = part.Key }, HandoutPage.Of);
            foreach (var chapter in part)
                Save(new(book, chapter.Page) { Part = part.Key }, page => ChapterPage.Of(page, chapter));
        }

        void Save(Page page, Func<Page, Html> render) =>
            File.WriteAllText(Paths.Prepare(folder, page.Path), render(page).ToString());
    }

    /// <summary>The charts of these chapters, and the numbers behind their charts and tables.</summary>
    public static void WriteFigures(Book book, IReadOnlyList<Chapter> chapters, string folder)
    {
        List<Figure> figures = [.. chapters.SelectMany(chapter => chapter.Figures)];
        foreach (var figure in figures.Where(figure => figure.Chart is not null))
        {
            // The figure travels as a string: it parses faster than a literal, and each drawing gets a fresh copy.
            string script = $"Burstbook.define({Literal(figure.Name)}, {Literal(figure.Json)});\n";
            File.WriteAllText(Paths.Prepare(folder, ScriptOf(figure)), script);
        }

        foreach (string path in figures.SelectMany(book.DataOf).Distinct())
            File.Copy(Path.Join(book.Run.Folder, path), Paths.Prepare(folder, path), overwrite: true);
    }

    /// <summary>The paths in the site of all that is written for a chapter.</summary>
    public static IEnumerable<string> FilesOf(Book book, Chapter chapter) =>
    [
        chapter.Page,
        book.PartOf(chapter).Page,
        .. chapter.Figures.Where(figure => figure.Chart is not null).Select(ScriptOf),
        .. chapter.Figures.SelectMany(book.DataOf),
    ];

    private static string ScriptOf(Figure figure) => $"figures/{figure.Name}.js";

    private static string Literal(string text) => JsonSerializer.Serialize(text, RunReport.Json);
}
