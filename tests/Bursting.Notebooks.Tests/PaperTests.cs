using Bursting.Notebooks.Claims;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Notebooks.Tests.Support;
using Bursting.Numerics;

namespace Bursting.Notebooks.Tests;

public sealed class PaperTests : IDisposable
{
    private static readonly Panel Curve = Plot.Axes("g", "R").Line([0, 1], [2, 3]);

    private readonly DataFolder data = new(
        DataFolder.Claim("peak", """ "printed": 0.84, "tolerance": 0.01, "expect": "reproduced", "figure": "fig14" """),
        DataFolder.Claim("rises", """ "above": 0, "expect": "reproduced" """));

    private readonly RecordingHost host = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void A_cells_checks_form_one_table_under_each_figure()
    {
        var paper = new Paper(data.Load(), host);
        paper.Figure(14, Curve);
        paper.Check("peak", new Estimate(0.842, 0.003));
        paper.Check("rises", 1);
        paper.Figure("beyond", Curve);
        paper.Check("rises", 2);
        host.NextCell();
        paper.Check("rises", 3);

        Assert.Equal([0, 0, 2, 0, 1, 1], host.Displays.Select(display => (display as ClaimsOutput)?.Claims.Count ?? 0));
    }

    [Fact]
    public void A_failed_claim_stops_nothing_until_the_summary()
    {
        var paper = new Paper(data.Load(), host);
        paper.Check("peak", 0.5);
        paper.Check("rises", 1);

        Assert.StartsWith("FAILED demo/peak:", Assert.Throws<ClaimsFailedException>(paper.Summary).Message);
        Assert.Equal([false, true], Assert.IsType<SummaryOutput>(host.Displays[^1]).Claims.Select(claim => claim.Passed));
    }

    [Fact]
    public void Running_a_mended_cell_again_clears_its_failure()
    {
        var paper = new Paper(data.Load(), host);
        paper.Check("peak", 0.5);
        host.NextCell();
        paper.Check("peak", 0.84);
        paper.Summary();

        Assert.True(Assert.Single(Assert.IsType<SummaryOutput>(host.Displays[^1]).Claims).Passed);
    }

    [Fact]
    public void A_figure_and_a_table_carry_their_listing_and_numbers()
    {
        var paper = new Paper(data.Load(), host);
        paper.Figure(14, Curve);
        paper.Table(1, Table.Of(["printed", "verdict"], [paper.Printed("peak"), paper.Verdict("peak", 0.9)]));

        var figure = Assert.IsType<FigureOutput>(host.Displays[1]);
        Assert.Equal(("demo/fig14", "It rises.", "A rising curve."), (figure.Listing!.Id, figure.Caption, figure.Alt));
        Assert.Equal([new("demo/fig14.csv", "g,R\n0,2\n1,3\n")], figure.Data);
        Assert.Equal([new("demo/table1.csv", "printed,verdict\n0.84,differs\n")], ((TableOutput)host.Displays[2]).Data);
    }

    [Theory]
    [InlineData(false, 50)]
    [InlineData(true, 8)]
    public void Only_figures_after_a_thinned_size_say_so(bool quick, int trials)
    {
        var live = new RecordingHost(new() { Quick = quick });
        var paper = new Paper(data.Load(), live);
        paper.Figure(14, Curve);
        Assert.Equal(trials, live.Scale(50, 8));
        paper.Figure(14, Curve);
        paper.Figure(14, Curve, scaled: false);

        Assert.Equal([false, quick, false], live.Displays.OfType<Exhibit>().Select(figure => figure.QuickNote is not null));
        Assert.All(live.Displays.OfType<Exhibit>(), figure => Assert.Empty(figure.Data));
    }

    [Fact]
    public void An_unknown_id_or_a_chart_without_alt_text_is_refused()
    {
        var paper = new Paper(data.Load(), host);

        Assert.Contains("nearest ids are rises", Assert.Throws<ArgumentException>(() => paper.Check("rise", 1)).Message);
        Assert.Contains("\"fig2\"", Assert.Throws<ArgumentException>(() => paper.Figure(2, Curve)).Message);
        Assert.Contains("\"alt\"", Assert.Throws<InvalidDataException>(() => paper.Figure("table1", Curve)).Message);
    }
}
