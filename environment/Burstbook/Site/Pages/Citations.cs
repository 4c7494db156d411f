using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>How the site cites a paper.</summary>
internal static class Citations
{
    public static Html Full(Citation citation) => Html.Of($"""
        <p class="citation">{citation.Authors} ({citation.Year}). <cite>{citation.Title}</cite>. {citation.Journal}.
        {Doi(citation)}</p>
        """);

    public static Html Doi(Citation citation) =>
        Html.If(citation.Doi is not null, $"""<a href="{citation.Url()}">doi:{citation.Doi}</a>""");
}
