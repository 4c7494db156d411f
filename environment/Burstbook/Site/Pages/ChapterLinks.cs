using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>The addresses in one cell: links to notebooks lead to their pages, and pictures move into the page itself.</summary>
internal sealed partial class ChapterLinks(SitePage page, Chapter chapter, Cell cell) : ILinks
{
    private static readonly (string Ending, string MimeType)[] Pictures =
    [
        (".svg", "image/svg+xml"), (".png", "image/png"), (".jpg", "image/jpeg"), (".jpeg", "image/jpeg"),
        (".gif", "image/gif"), (".webp", "image/webp"),
    ];

    /// <summary>The best picture in a MIME bundle as a data URL; null if it holds none.</summary>
    public static string? PictureIn(JsonNode? bundle)
    {
        foreach (var (_, type) in Pictures)
        {
            var value = bundle.At(type);
            string? text = value is JsonArray lines ? string.Concat(lines.Select(line => line.AsText())) : value.AsText();
            if (text is null)
                continue;

            // SVG comes as text or in base 64, and all else in base 64.
            string encoded = text.Contains('<') ? Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) : text;
            return $"data:{type};base64,{encoded.ReplaceLineEndings("")}";
        }

        return null;
    }

    public string? Link(string url)
    {
        string[] halves = url.Split('#', 2);
        if (halves[0].Contains(':', StringComparison.Ordinal))
            return url.Split(':')[0].ToLowerInvariant() is "http" or "https" or "mailto" ? url : null;

        var target = halves[0].Length == 0 ? chapter : Find(Uri.UnescapeDataString(halves[0]));
        if (target is null)
            return null;

        string fragment = Uri.UnescapeDataString(halves.ElementAtOrDefault(1) ?? "");
        if (fragment.Length == 0)
            return page.Href(target);

        string slug = Prose.Slug(MathSpans.Plain(fragment));
        bool isHeading = target.Sections.Exists(section => section.Anchor == slug);
        return page.Href(target, isHeading ? slug : Uri.EscapeDataString(fragment));
    }

    public string? Picture(string url)
    {
        if (InlinePicture().IsMatch(url))
            return url;

        string name = Uri.UnescapeDataString(url);
        if (name.Split(':', 2) is ["attachment", var attached])
            return PictureIn(cell.Attachments.At(attached));
        if (name.Contains(':', StringComparison.Ordinal) || Path.IsPathRooted(name))
            return null;

        string file = Path.Combine(Path.GetDirectoryName(chapter.Result.Source) ?? "", name);
        var kind = Pictures.FirstOrDefault(picture => file.EndsWith(picture.Ending, StringComparison.OrdinalIgnoreCase));
        return kind.MimeType is not null && File.Exists(file)
            ? $"data:{kind.MimeType};base64,{Convert.ToBase64String(File.ReadAllBytes(file))}"
            : null;
    }

    /// <summary>The notebook at a path from this one; for a folder, its first notebook.</summary>
    private Chapter? Find(string relative)
    {
        string wanted = Path.TrimEndingDirectorySeparator(Rooted($"{chapter.Folder}/{relative.Replace('\0', ' ')}"));
        return page.Book.Chapters.FirstOrDefault(other => Rooted(other.Result.Path) == wanted || Rooted(other.Folder) == wanted);

        string Rooted(string path) => Path.GetFullPath(Path.Join(page.Book.Run.Folder, path));
    }

    [GeneratedRegex("^data:image/(png|jpeg|gif|webp|svg\\+xml)[;,]")]
    private static partial Regex InlinePicture();
}
