using System.Text;

namespace Burstbook.Site.Text;

/// <summary>Links that save a text as a file.</summary>
internal static class Download
{
    /// <summary>The link holds the text itself, since a page that is opened from disk would only show a file beside it.</summary>
    public static Html Link(string label, string fileName, string text)
    {
        string encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes(text));
        return Html.Of($"""<a href="data:application/octet-stream;base64,{encoded}" download="{fileName}">{label}</a>""");
    }
}
