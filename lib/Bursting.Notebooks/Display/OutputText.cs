using System.Globalization;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>Outputs as plain text, for hosts that show no HTML.</summary>
internal static class OutputText
{
    public static string Of(CellOutput output) => output switch
    {
        PaperOutput paper => Cite(paper.Citation),
        OverviewOutput overview =>
            Lines([overview.Question, .. overview.Results.Select(Line), .. overview.Differences.Select(Line)]),
        FigureOutput figure => Lines([Heading(figure), figure.Alt, figure.QuickNote]),
        TableOutput table =>
            Lines([Heading(table), .. table.Rows.Prepend(table.Headers).Select(row => string.Join(" | ", row)), table.QuickNote]),
        ClaimsOutput claims => Lines(claims.Claims.Select(ClaimText.Line)),
        SummaryOutput summary =>
            Lines(summary.Failed().Select(ClaimText.Line).Prepend($"{ClaimText.Count(summary.Claims)}.")),
        ProgressOutput { Fraction: < 1 } progress =>
            string.Create(CultureInfo.InvariantCulture, $"{progress.Label}: {Math.Floor(100 * progress.Fraction)}%"),
        _ => "",
    };

    public static string Cite(Citation citation) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{citation.Authors} ({citation.Year}). {Sentence(citation.Title)} {citation.Journal}.");

    public static string Sentence(string title) => title is [.., '.' or '?' or '!'] ? title : $"{title}.";

    private static string Line(OverviewPoint point) => $"- {point.Text} ({ClaimText.Tally(point.Claims)})";

    private static string Heading(Exhibit exhibit) =>
        $"{(exhibit.Listing is { } listing ? $"{listing.Label}. {Sentence(listing.Title)} " : "")}{exhibit.Caption}".Trim();

    private static string Lines(IEnumerable<string?> lines) =>
        string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
}
