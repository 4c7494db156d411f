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
        Save(new(book, Page.Front), FrontPage.Of);
        Save(new(book, Page.Differences), DifferencesPage.Of);
        foreach (var part in book.Parts)
        {
            Save(new(book, part.Page) { Part = part }, HandoutPage.Of);
            foreach (var chapter in part.Chapters)
                Save(new(book, chapter.Page) { Part = part }, page => ChapterPage.Of(page, chapter));
        }

        foreach (var figure in book.Charts)
        {
            // The figure travels as a string: it parses faster than a literal, and each drawing gets a fresh copy.
            string script = $"Burstbook.define({Literal(figure.Name)}, {Literal(figure.Json)});\n";
            File.WriteAllText(Paths.Prepare(folder, $"figures/{figure.Name}.js"), script);
        }

        foreach (string path in book.Chapters.SelectMany(chapter => chapter.Figures).SelectMany(book.DataOf).Distinct())
            File.Copy(Path.Join(book.Run.Folder, path), Paths.Prepare(folder, path), overwrite: true);

        void Save(Page page, Func<Page, Html> render) =>
            File.WriteAllText(Paths.Prepare(folder, page.Path), render(page).ToString());
    }

    private static string Literal(string text) => JsonSerializer.Serialize(text, RunReport.Json);
}
