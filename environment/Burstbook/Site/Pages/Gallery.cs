using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Burstbook.Site.Thumbnails;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>A card for each figure of a part that is in no solution: first the paper's own in its order, then ours.</summary>
internal static class Gallery
{
    public static Html Of(SitePage page, Part part)
    {
        var cards = part.Chapters.SelectMany(chapter => chapter.Figures)
            .Where(figure => !figure.Cell.IsSolution && (figure.IsNumbered || figure.Chart is not null))
            .OrderBy(Place)
            .Select(figure => Card(page, figure)).ToList();
        return Html.If(cards.Count > 0, $"""<ul class="gallery">{cards}</ul>""");
    }

    /// <summary>Of two labels of one kind, the shorter has the lower number.</summary>
    private static (int Kind, int Length, string Label) Place(ShownFigure figure) =>
        figure is { IsNumbered: true, Exhibit.Listing.Label: var label }
            ? (figure.Chart is null ? 1 : 0, label.Length, label)
            : (2, 0, "");

    private static Html Card(SitePage page, ShownFigure figure)
    {
        var picture = figure.Exhibit is TableOutput table
            ? Html.Of($"""<div class="thumbnail" aria-hidden="true">{FigureView.Table(table)}</div>""")
            : Html.Of($"""
                <div class="thumbnail"><img src="{page.Href(figure.ThumbnailPath)}" alt=""
                width="{Thumbnail.Width}" height="{Thumbnail.Height}"></div>
                """);
        var title = figure.Exhibit.Listing is { } listing
            ? Html.Of($"<b>{listing.Label}</b> {Html.Trusted(Markup.ToHtml(listing.Title))}")
            : MathSpans.Typeset(figure.Heading);
        var slider = Html.If(figure.Plotly.At("layout", "sliders") is not null, $" <i>(slider)</i>");
        var remark = figure.IsLive ? Html.Of($" <i>(live)</i>") : slider;
        return Html.Of($"""
            <li class="card"><a href="{page.Href(figure.Chapter, figure.Anchor)}">{picture}<span>{title}{remark}</span></a></li>
            """);
    }
}
