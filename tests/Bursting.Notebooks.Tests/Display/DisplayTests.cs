using Bursting.Notebooks.Display;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Display;

public class DisplayTests
{
    private const string Tag = "</script><img src=x>";

    [Fact]
    public void A_tag_in_any_text_stays_text()
    {
        var listing = new FigureListing("p/fig1", "Fig. 1", Tag);
        var plot = Plot.Axes(Tag, Tag).Title(Tag).Line([0, 1], [0, 1], Tag).Text(0, 0, Tag).HLine(0, Tag).XTicks((0, Tag));
        var claim = new ClaimResult
        {
            Id = "p/c",
            Place = Tag,
            Statement = Tag,
            Reason = Tag,
            Note = Tag,
            Failure = Tag,
            Verdict = Verdict.Differs,
            Expected = Verdict.Reproduced,
        };
        CellOutput[] outputs =
        [
            plot.ToOutput(listing, Tag, alt: $"\">{Tag}"), Table.Of([Tag], [Tag]).ToOutput(listing, Tag),
            new ClaimsOutput([claim]), new SummaryOutput([claim]), new ProgressOutput(Tag, 0.5),
            new PaperOutput("p", Tag, new(Tag, Tag, Tag, 2000, Tag), "", [], []),
        ];

        Assert.All(outputs, output => Assert.DoesNotContain("<img", OutputHtml.Of(output), StringComparison.Ordinal));
        Assert.Equal("&lt;/script&gt;&lt;img src=x&gt;", (string?)plot.Layout()["xaxis"]!["title"]!["text"]);
        Assert.DoesNotContain(plot.Layout().Texts(), text => text.Contains("<img", StringComparison.Ordinal));
    }

    [Fact]
    public void A_chart_asks_for_the_plotly_that_is_embedded_and_does_not_carry_it()
    {
        string html = OutputHtml.Of(Plot.Axes("x", "y").Line([0, 1], [0, 1]).ToOutput());

        Assert.Contains(PlotlyScript.FileName, html, StringComparison.Ordinal);
        Assert.Contains("plotly.js v2.28.0", PlotlyScript.Text[..100], StringComparison.Ordinal);
        Assert.InRange(html.Length, 1, 10_000);
    }

    [Fact]
    public void A_cells_slow_sweeps_share_one_bar_that_ends_blank()
    {
        var host = new RecordingHost();
        var progress = new SweepProgressBar(host);
        progress.Report(new("fast", 1));
        Assert.Empty(host.Displays);

        progress.Report(new("g", 0.5));
        progress.Report(new("g", 1));
        progress.Report(new("σ", 0.25));
        Assert.Equal("Sweeping σ: 25%", OutputText.Of(Assert.Single(host.Displays)));

        progress.Report(new("σ", 1));
        Assert.Equal("", OutputHtml.Of(Assert.Single(host.Displays)));
    }
}
