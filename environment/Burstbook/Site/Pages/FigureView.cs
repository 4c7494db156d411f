using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Display;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>A chart or table with its caption and the links to its numbers.</summary>
internal static class FigureView
{
    private const int DefaultHeight = 450;

    public static Html Table(TableOutput table) => Html.Trusted(ExhibitHtml.Table(table));

    public static Html Of(Page page, Figure figure)
    {
        var exhibit = figure.Exhibit;
        var caption = Html.Trusted(ExhibitHtml.Caption(exhibit));
        var body = exhibit is TableOutput table
            ? Html.Of($"""{caption}<div class="scrolls">{Table(table)}</div>""")
            : Html.Join([Chart(figure), caption]);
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
    private static Html Chart(Figure figure)
    {
        double height = Height("layout") ?? DefaultHeight;
        return Html.Of($"""
            <div class="chart" data-figure="{figure.Name}" role="img" aria-label="{figure.Chart!.Alt}">
            <div class="drawing" style="--wide: {height}; --narrow: {Height("narrow") ?? height}"></div>
            </div>
            {Slider(figure.Plotly.At("layout", "sliders") is JsonArray and [var first, ..] ? first : null)}
            """);

        double? Height(string layout) => Figure.Pixels(figure.Plotly.At(layout, "height"));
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

    private static Html Downloads(Page page, Figure figure)
    {
        var links = page.Book.DataOf(figure)
            .Select(path => Html.Of($"""<a href="{page.Href(path)}" download>{Path.GetFileName(path)}</a>"""));
        return Html.If(links.Any(), $"""<p class="downloads">Data: {Html.Join(links, " · ")}</p>""");
    }
}
