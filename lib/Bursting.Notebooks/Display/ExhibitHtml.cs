using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>The parts of figures and tables as HTML, with classes and no styles.</summary>
internal static class ExhibitHtml
{
    public static string Table(TableOutput table) => $"""
        <table class="bb-table"><thead>{Row(table.Headers, "<th scope=\"col\">", "</th>")}</thead><tbody>
        {string.Join('\n', table.Rows.Select(row => Row(row, "<td>", "</td>")))}
        </tbody></table>
        """;

    /// <summary>The label, title, caption and quick note; empty if it has none of them.</summary>
    public static string Caption(Exhibit exhibit)
    {
        string title = exhibit.Listing is { } listing
            ? $"<b>{Markup.Escape(listing.Label)}. {Markup.ToHtml(OutputText.Sentence(listing.Title))}</b> "
            : "";
        string quick = exhibit.QuickNote is { } note ? $""" <span class="bb-quick">{Markup.Escape(note)}</span>""" : "";
        return title + Markup.ToHtml(exhibit.Caption) + quick is { Length: > 0 } html ? $"<figcaption>{html}</figcaption>" : "";
    }

    private static string Row(IEnumerable<string> cells, string open, string close) =>
        $"<tr>{string.Concat(cells.Select(cell => open + Markup.ToHtml(cell) + close))}</tr>";
}
