using Ganss.Xss;

namespace Burstbook.Site.Text;

/// <summary>Keeps the text, tables and pictures of a notebook's own HTML, and drops whatever would run, submit or load.</summary>
internal static class Sanitiser
{
    /// <summary>Cleans the markup, and gives each link and picture the address that it has in the site.</summary>
    public static Html Clean(string markup, ILinks links)
    {
        var sanitiser = new HtmlSanitizer();
        sanitiser.AllowedTags.ExceptWith(["form", "input", "button", "select", "textarea"]);
        sanitiser.AllowedAttributes.UnionWith(["class", "id", "role", "aria-label", "aria-hidden"]);
        sanitiser.AllowedCssProperties.ExceptWith(["position", "background-image"]);
        sanitiser.FilterUrl += (_, url) =>
            url.SanitizedUrl = url.Tag.LocalName == "img" ? links.Picture(url.OriginalUrl) : links.Link(url.OriginalUrl);
        return Html.Trusted(sanitiser.Sanitize(markup));
    }
}
