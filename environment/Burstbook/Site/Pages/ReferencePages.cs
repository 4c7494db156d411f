using System.Text.RegularExpressions;
using Burstbook.Site.Reference;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>The reference of the library: a list of its types, and a page for each namespace.</summary>
internal static partial class ReferencePages
{
    public const string Title = "Library reference";

    /// <summary>A run writes the pages twice, and their text is the same.</summary>
    private static readonly Dictionary<ApiNamespace, Lazy<Html>> Texts =
        LibraryReference.Namespaces.ToDictionary(each => each, each => new Lazy<Html>(() => Entries(each)));

    public static Html Index(SitePage page) => PageShell.Around(page, $"{Title} · Burstbook", Html.Of($"""
        <h1>{Title}</h1>
        <p class="lead">Every public type and member of the library, version {ThisSoftware.Version}, from its doc comments.
        <code>Bursting</code> simulates and analyses, and <code>Bursting.Notebooks</code> draws figures and checks claims.
        In Jupyter, Shift+Tab shows the same text.</p>
        {Html.If(LibraryReference.Namespaces is [], $"""
            <p class="notice">This build has no reference: DefaultDocumentation failed, and the build’s warning says why.</p>
            """)}
        {LibraryReference.Namespaces.Select(each => Html.Of($"""
            <h2><a href="{page.Href(each.PagePath)}">{each.Name}</a></h2>
            {TypeList(page, each)}
            """))}
        """));

    public static Html Of(SitePage page, ApiNamespace documented) =>
        PageShell.Around(page, $"{documented.Name} · {Title}", Html.Of($"""
            <p class="kicker"><a href="{page.Href(SitePage.Reference)}">{Title}</a></p>
            <h1>{documented.Name}</h1>
            {TypeList(page, documented)}
            <div class="reference">{Texts[documented].Value}</div>
            """));

    private static Html TypeList(SitePage page, ApiNamespace documented) => Html.Of($"""
        <ul class="type-list">{documented.Types.OrderBy(type => type.Name, StringComparer.Ordinal).Select(type =>
            Html.Of($"""<li><a href="{page.Href(documented.PagePath)}#{type.Anchor}">{type.Name}</a></li>"""))}</ul>
        """);

    private static Html Entries(ApiNamespace documented) =>
        Html.Join(documented.Entries.GroupBy(entry => entry.Anchor).Select(overloads => Member([.. overloads])));

    /// <summary>Overloads stand under one heading, and those that share a comment stand together above it.</summary>
    private static Html Member(List<ApiEntry> overloads)
    {
        var first = overloads[0];
        string heading = first.IsType ? "h2" : "h3";
        var comments = overloads.GroupBy(entry => $"{entry.Summary}\n\n{entry.Details}", entry => entry.Signature);
        return Html.Of($"""
            <{heading} id="{first.Anchor}">{first.Name}</{heading}>
            {comments.Select(same => Declarations(same, same.Key))}
            """);
    }

    private static Html Declarations(IEnumerable<string> signatures, string comment)
    {
        string markdown = LinkedName().Replace(comment, "[`$1`]($2)");
        return Html.Of($"""
            <pre class="signature"><code>{CodeHighlighter.Highlight(string.Join('\n', signatures))}</code></pre>
            {Prose.Render(markdown, new ReferenceLinks(), _ => null)}
            """);
    }

    /// <summary>A link as the tool writes it: the last part of a name, and an address with no title.</summary>
    [GeneratedRegex(@"(?<!\\)\[(?:\w+\\\.)*(\w+)[^'\n]*?\]\((\S+) '[^'\n]*'\)")]
    private static partial Regex LinkedName();

    /// <summary>Leads from a doc comment to an entry of the reference. The name of any other type stays plain text.</summary>
    private sealed class ReferenceLinks : ILinks
    {
        public string? Link(string url)
        {
            if (url.Split(".md#") is not [var name, var id])
                return null;

            string anchor = LibraryReference.AnchorOf(id, name);
            var target = LibraryReference.Namespaces.FirstOrDefault(each => each.Name == name);
            return target?.Entries.Any(entry => entry.Anchor == anchor) == true ? $"{name}.html#{anchor}" : null;
        }

        public string? Picture(string url) => null;
    }
}
