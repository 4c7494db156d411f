using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>A chart or table with its caption and the links to its numbers.</summary>
internal static partial class FigureView
{
    private const int DefaultHeight = 450;

    public static Html Table(TableOutput table) => Html.Trusted(SharedHtml.Table(table));

    public static Html Of(SitePage page, ShownFigure figure)
    {
        var exhibit = figure.Exhibit;
        var caption = Html.Trusted(SharedHtml.Caption(exhibit));
        var body = exhibit is TableOutput table
            ? Html.Of($"""{caption}<div class="scrolls">{Table(table)}</div>""")
            : Html.Join([Chart(figure), caption, NoteOnBlack(figure)]);
        return Html.Of($"""
            <div class="exhibit" id="{page.Id(figure.Chapter, figure.Anchor)}">
            <figure>{body}</figure>
            {Downloads(page, figure)}
            </div>
            """);
    }

    /// <summary>
    /// The chart's height is reserved, so that nothing moves when it is drawn and links land where they should.
    /// </summary>
    private static Html Chart(ShownFigure figure)
    {
        double height = Height("layout") ?? DefaultHeight;
        return Html.Of($"""
            <div class="chart" data-figure="{figure.Name}" role="img" aria-label="{figure.Chart!.Alt}">
            <div class="drawing" style="--wide: {height}; --narrow: {Height("narrow") ?? height}"></div>
            </div>
            {Html.If(figure.IsLive, $"""<div class="bb-live"></div>""")}
            {Slider(figure.Plotly.At("layout", "sliders") is JsonArray and [var first, ..] ? first : null)}
            """);

        double? Height(string layout) => figure.Plotly.At(layout, "height").AsNumber();
    }

    private static Html Slider(JsonNode? slider)
    {
        if (slider.At("steps") is not JsonArray { Count: > 0 } steps)
            return Html.Empty;

        int active = Math.Clamp(slider.At("active").AsInteger() ?? 0, 0, steps.Count - 1);
        string label = steps[active].At("label").AsText() ?? "";
        return Html.Of($"""
            <label class="slider"><span>{Scripted("prefix")}<output>{label}</output>{Scripted("suffix")}</span>
            <input type="range" min="0" max="{steps.Count - 1}" value="{active}" aria-valuetext="{label}"
            autocomplete="off"></label>
            """);

        Html Scripted(string part) => PlotlyText.ToHtml(slider.At("currentvalue", part).AsText() ?? "");
    }

    /// <summary>The dark theme draws black marks light, which matters if the caption or the text above names them.</summary>
    private static Html NoteOnBlack(ShownFigure figure)
    {
        var above = figure.Chapter.Document.Cells.TakeWhile(cell => cell.Id != figure.Cell.Id)
            .LastOrDefault(cell => cell.Kind == CellKind.Markdown);
        return Html.If(Black().IsMatch($"{figure.Exhibit.Caption} {above?.Source}"),
            $"""<p class="dark-only small">In the dark theme, black lines and points are light. Maps keep their colours.</p>""");
    }

    [GeneratedRegex(@"\b[Bb]lack\b")]
    private static partial Regex Black();

    private static Html Downloads(SitePage page, ShownFigure figure)
    {
        var links = page.Book.DataOf(figure)
            .Select(path => Html.Of($"""<a href="{page.Href(path)}" download>{Path.GetFileName(path)}</a>"""));
        return Html.If(links.Any(), $"""<p class="downloads">Data: {Html.Join(links, " · ")}</p>""");
    }
}
