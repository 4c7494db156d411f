using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>A paper's overview as HTML, with classes and no styles.</summary>
internal static class OverviewHtml
{
    /// <param name="overview">What to show.</param>
    /// <param name="link">HTML that leads to a point's evidence, where the host can make a link.</param>
    public static string Of(OverviewOutput overview, Func<OverviewPoint, string>? link = null) =>
        $"""<div class="bb-overview"><p><b>The paper’s question.</b> {Markup.ToHtml(overview.Question)}</p>"""
        + Points("Its main results", overview.Results, link)
        + Points("The differences that matter", overview.Differences, link)
        + "</div>";

    private static string Points(string heading, IReadOnlyList<OverviewPoint> points, Func<OverviewPoint, string>? link)
    {
        if (points is [])
            return "";

        var items = points.Select(point => $"<li>{Markup.ToHtml(point.Text)} {Tally(point)} {link?.Invoke(point)}</li>");
        return $"<p><b>{heading}</b></p><ul>{string.Join('\n', items)}</ul>";
    }

    private static string Tally(OverviewPoint point) => string.Join(' ', ClaimHtml.Badges(point.Claims));
}
