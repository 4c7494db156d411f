using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>A paper's overview, with each point linked to its evidence.</summary>
internal static class Overviews
{
    /// <summary>The overview that a part's notebooks show; nothing if they show none.</summary>
    public static Html Of(SitePage page, Part part) => part.Overview is { } overview ? Of(page, overview) : Html.Empty;

    public static Html Of(SitePage page, OverviewOutput overview) =>
        Html.Trusted(SharedHtml.Overview(overview, point => Link(page, point).ToString()));

    /// <summary>A link to the cell that judges the point's first claim, if this run has it.</summary>
    private static Html Link(SitePage page, OverviewPoint point)
    {
        if (page.Book.Claims.FirstOrDefault(shown => shown.Claim.Id == point.Claims[0].Id) is not { } first)
            return Html.Empty;
        return Html.Of($"""<a class="small" href="{page.Href(first.Chapter, Chapter.AnchorOf(first.Cell.Id))}">Evidence</a>""");
    }
}
