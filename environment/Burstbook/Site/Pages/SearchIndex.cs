using System.Text.Json;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Burstbook.Site.Reference;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>The script that hands search.js all that can be found. It leaves out the worked solutions.</summary>
internal static class SearchIndex
{
    public const string Path = "search-index.js";

    private static readonly JsonSerializerOptions Compact = new(RunReport.Json) { WriteIndented = false };

    private static readonly Lazy<Entry[]> Library = new(() => [.. LibraryReference.Namespaces.SelectMany(EntriesOf)]);

    /// <param name="front">The front page, from which the addresses are reckoned.</param>
    public static string Script(SitePage front)
    {
        var entries = front.Book.Chapters.SelectMany(chapter => EntriesOf(front, chapter)).Concat(Library.Value);
        return $"Burstbook.searchEntries = {JsonSerializer.Serialize(entries, Compact)};\n";
    }

    private static IEnumerable<Entry> EntriesOf(SitePage front, Chapter chapter)
    {
        string title = MathSpans.Plain(chapter.Title), place = $"{front.Book.PartOf(chapter).Name} · {title}";
        foreach (var (section, text) in chapter.Passages)
        {
            string heading = section is null ? title : MathSpans.Plain(section.Heading.Text);
            yield return new("Text", heading, place, text, front.Href(chapter, section?.Anchor));
        }

        foreach (var figure in chapter.Figures.Where(figure => !figure.Cell.IsSolution))
        {
            var listing = figure.Exhibit.Listing;
            string name = listing is not null ? $"{listing.Label}. {listing.Title}" : MathSpans.Plain(figure.Heading);
            string text = figure.Exhibit.Caption is "" ? figure.Chart?.Alt ?? "" : figure.Exhibit.Caption;
            yield return new(figure.Chart is null ? "Table" : "Figure", name, place, text, front.Href(chapter, figure.Anchor));
        }

        var claims = chapter.Claims.Where(shown => !shown.Cell.IsSolution && !ClaimText.IsExercise(shown.Claim));
        foreach (var (claim, _, cell) in claims)
        {
            string kind = ClaimText.IsOurs(claim) ? "Our check" : "Claim";
            string text = $"{claim.Place}: {Outcome(claim)}. {claim.Note}".Trim();
            yield return new(kind, claim.Statement, place, text, front.Href(chapter, Chapter.AnchorOf(cell.Id)));
        }
    }

    private static string Outcome(ClaimResult claim) => claim switch
    {
        { Failure: not null } => ClaimText.Word(null),
        { Source: ClaimSource.Ours, Verdict: Verdict.Reproduced } => "holds",
        _ => ClaimText.Word(claim.Verdict),
    };

    private static IEnumerable<Entry> EntriesOf(ApiNamespace documented) =>
        from entry in documented.Entries.DistinctBy(entry => entry.Anchor)
        where entry.Summary != ""
        let text = string.Concat(Prose.Passages(entry.Summary))
        select new Entry("Library", entry.Name, documented.Name, text, $"{documented.PagePath}#{entry.Anchor}");

    private sealed record Entry(string Kind, string Title, string Place, string Text, string Href);
}
