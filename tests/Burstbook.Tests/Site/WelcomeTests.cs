using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Site.SampleRun;

namespace Burstbook.Tests.Site;

public sealed class WelcomeTests
{
    [Fact]
    public void The_front_page_opens_with_the_tours_words_and_its_live_figure_then_where_to_begin_then_the_verdicts()
    {
        var live = Chart(5) with { Listing = null };
        live.Plotly["live"] = new JsonObject();
        using SampleRun run = new(
        [
            ("notebooks/00-start/tour",
            [
                Prose("a", "# A tour\n\nNeurons fire in *bursts*.\n\nPress Shift+Enter."),
                Code("still", "Draw();", Shown(Chart(4) with { Listing = null })),
                Prose("b", "## Move it"),
                Code("live", "Play();", Shown(live)),
            ]),
            .. PaperNotebooks,
        ]);
        run.Run.Notebooks[0].Document.Metadata["subject"] = "bursting neurons";
        var page = FrontPageOf(run);

        Assert.Equal(
            [
                "One paper on bursting neurons, computed again and checked", "Neurons fire in bursts.", "Move it",
                "Where to begin", "What holds",
            ],
            page.QuerySelectorAll("main > :is(h1, .lead, h2), .showcase h2").Select(part => part.TextContent.Trim()));
        Assert.Equal("00-start/tour-figure-2", page.QuerySelectorAll(".chart").Single().GetAttribute("data-figure"));
        Assert.Equal(["notebooks/00-start/tour.html", $"{Map}.html", "handouts/sample.html", "reference/index.html"],
            page.QuerySelectorAll(".routes a").Select(link => link.GetAttribute("href")));
    }

    [Fact]
    public void Without_a_tour_it_opens_with_what_the_paper_asks()
    {
        using SampleRun run = new(
            ("notebooks/01-p/a", [Code("open", "Open();", Shown(Samples.Paper), Shown(new OverviewOutput("Why?", [], [])))]));
        var page = FrontPageOf(run);

        Assert.Equal("One paper, computed again and checked", page.QuerySelector("h1")!.TextContent);
        Assert.EndsWith(". Why?", page.QuerySelector(".lead")!.TextContent);
        Assert.Empty(page.QuerySelectorAll(".chart"));
    }

    private static IDocument FrontPageOf(SampleRun run) => new HtmlParser().ParseDocument(run.Read("index.html"));
}
