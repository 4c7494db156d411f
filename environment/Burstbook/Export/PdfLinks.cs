using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Tokens;

namespace Burstbook.Export;

/// <summary>Reads from a PDF that a browser printed where its links to its own pages lead.</summary>
internal static class PdfLinks
{
    /// <summary>The page, from 1, of each element that a link leads to, by what follows the # in that link, unescaped.</summary>
    /// <param name="pdf">The file's contents.</param>
    /// <param name="firstPages">How many pages to look for links on. To read one is to parse all that it draws.</param>
    public static Dictionary<string, int> PagesOfTargets(byte[] pdf, int firstPages)
    {
        using var document = PdfDocument.Open(pdf, new ParsingOptions { SkipMissingFonts = true });
        Dictionary<string, int> pages = [];
        foreach (var link in document.GetPages().Take(firstPages).SelectMany(page => page.GetAnnotations()))
        {
            if (link.Action is GoToAction jump && link.AnnotationDictionary.TryGet(NameToken.Dest, out NameToken target))
                pages[Uri.UnescapeDataString(target.Data)] = jump.Destination.PageNumber;
        }
        return pages;
    }
}
