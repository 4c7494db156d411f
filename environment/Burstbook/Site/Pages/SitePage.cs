using Burstbook.Site.Outline;

namespace Burstbook.Site.Pages;

/// <summary>A page of the site, which knows the relative address of everything else from where it lies.</summary>
/// <param name="Book">What the site shows.</param>
/// <param name="Path">Where the page lies in the site, with forward slashes.</param>
internal sealed record SitePage(Book Book, string Path)
{
    public const string Front = "index.html", Differences = "differences.html", Cite = "cite.html";
    public const string Reference = "reference/index.html";

    /// <summary>The part that the page belongs to, if any.</summary>
    public Part? Part { get; init; }

    /// <summary>Whether it holds every chapter of its part.</summary>
    public bool IsWhole => Path == Part?.PagePath;

    public string Root => string.Concat(Enumerable.Repeat("../", Path.Count(letter => letter == '/')));

    public string Href(string path) => Root + string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    public string Href(Part part) => $"{Href(Front)}#{part.Id}";

    /// <summary>The address of a chapter, or of an anchor in it: within this page, if the chapter is on it.</summary>
    public string Href(Chapter chapter, string? anchor = null)
    {
        if (Holds(chapter) && (IsWhole || anchor is not null))
            return $"#{Id(chapter, anchor ?? "")}";
        return anchor is null ? Href(chapter.PagePath) : $"{Href(chapter.PagePath)}#{anchor}";
    }

    /// <summary>
    /// The id that a chapter's anchor has here. Where chapters share a page, it begins with the chapter's name.
    /// </summary>
    public string Id(Chapter chapter, string anchor) => IsWhole ? $"{Uri.EscapeDataString(chapter.FileName)}_{anchor}" : anchor;

    public bool Holds(Chapter chapter) => Path == chapter.PagePath || (IsWhole && Part!.Chapters.Contains(chapter));
}
