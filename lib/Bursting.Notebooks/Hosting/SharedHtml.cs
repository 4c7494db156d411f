using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Hosting;

/// <summary>The HTML that a page of the site shares with a notebook's outputs. It has classes and no styles.</summary>
internal static class SharedHtml
{
    /// <inheritdoc cref="ExhibitHtml.Caption"/>
    public static string Caption(Exhibit exhibit) => ExhibitHtml.Caption(exhibit);

    public static string Table(TableOutput table) => ExhibitHtml.Table(table);

    /// <inheritdoc cref="OverviewHtml.Of"/>
    public static string Overview(OverviewOutput overview, Func<OverviewPoint, string> link) => OverviewHtml.Of(overview, link);

    public static string Claims(IEnumerable<ClaimResult> claims) => ClaimHtml.Table(claims);

    /// <inheritdoc cref="ClaimHtml.Badge(Verdict?, int?)"/>
    public static string Badge(Verdict? verdict, int? count) => ClaimHtml.Badge(verdict, count);

    /// <inheritdoc cref="ClaimHtml.Badges"/>
    public static IEnumerable<string> Badges(IReadOnlyList<ClaimResult> claims) => ClaimHtml.Badges(claims);

    /// <inheritdoc cref="ClaimHtml.OursBadge"/>
    public static string? OursBadge(IEnumerable<ClaimResult> claims) => ClaimHtml.OursBadge(claims);

    /// <inheritdoc cref="ClaimHtml.AnswersBadge"/>
    public static string? AnswersBadge(IEnumerable<ClaimResult> claims) => ClaimHtml.AnswersBadge(claims);
}
