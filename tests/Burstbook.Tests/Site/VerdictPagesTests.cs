using AngleSharp.Html.Parser;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Site;

public sealed class VerdictPagesTests
{
    private static readonly ClaimResult Open = Samples.Claim("p/open", verdict: Verdict.Inconclusive);
    private static readonly ClaimResult Ours =
        Samples.Claim("p/ours", verdict: Verdict.Differs) with { Source = ClaimSource.Ours };

    [Theory]
    [InlineData("index.html")]
    [InlineData("differences.html")]
    [InlineData("handouts/p.html")]
    public void A_page_says_that_claims_are_model_labelled_if_they_are(string page)
    {
        using SampleRun labelled = Run(modelLabelled: true), other = Run(modelLabelled: false);

        Assert.Contains("A language model drew them", labelled.Read(page));
        Assert.DoesNotContain("language model", other.Read(page));
    }

    [Fact]
    public void The_page_of_differences_sets_open_questions_apart_and_leaves_out_our_own_checks()
    {
        using var sample = Run(modelLabelled: true);
        var page = new HtmlParser().ParseDocument(sample.Read("differences.html"));

        Assert.Equal(["p/wrong", "p/open"], page.QuerySelectorAll("[data-claim]").Select(row => row.GetAttribute("data-claim")));
        Assert.Equal("p/open", page.QuerySelector(".undecided + .difference [data-claim]")!.GetAttribute("data-claim"));
    }

    [Fact]
    public void The_front_page_has_each_overview_with_links_to_its_evidence()
    {
        using var sample = Run(modelLabelled: true);
        var point = new HtmlParser().ParseDocument(sample.Read("index.html")).QuerySelector(".part .bb-overview li")!;

        Assert.Equal($"{SampleRun.Hostile} ? 1 inconclusive Evidence", point.TextContent);
        Assert.Equal("notebooks/01-p/a.html#cell-judge", point.QuerySelector("a")!.GetAttribute("href"));
    }

    private static SampleRun Run(bool modelLabelled) => new(("notebooks/01-p/a",
    [
        SampleRun.Code("open", "Open();", SampleRun.Shown(Samples.Paper with { ModelLabelled = modelLabelled })),
        SampleRun.Code("brief", "Overview();", SampleRun.Shown(new OverviewOutput("Why?", [new(SampleRun.Hostile, [Open])], []))),
        SampleRun.Code("judge", "Check();",
            SampleRun.Shown(new ClaimsOutput([Open, Ours, Samples.Claim("p/wrong", null, Verdict.Differs)]))),
    ]));
}
