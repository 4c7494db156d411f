using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Burstbook.Documents;
using Burstbook.Site;
using static Burstbook.Tests.Site.SampleRun;

namespace Burstbook.Tests.Site;

public sealed class SiteWriterTests
{
    [Fact]
    public void The_front_page_cites_counts_and_shows_every_figure()
    {
        using var sample = OfPaper();
        var part = Parse(sample.Read("index.html")).QuerySelector("#sample")!;

        Assert.Equal("https://doi.org/10.1000/sample", part.QuerySelector(".citation a")!.GetAttribute("href"));
        Assert.Equal(["1 reproduced", "1 corrected", "1 differs"],
            part.QuerySelectorAll(".tally li").Select(count => count.TextContent[2..]));
        Assert.Equal(
            [$"{Map}.html#fig1", $"{Map}.html#fig2", $"{Pair}.html#fig3", $"{Pair}.html#table1"], Links(part, ".card a"));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_an_anchor_within_the_site()
    {
        using var sample = new SampleRun([.. PaperNotebooks, ("notebooks/my work #2/é 100%", [Code("a", "Fail();", Error)])]);
        sample.Read("index.html");
        var pages = Directory.GetFiles(sample.Site, "*.html", SearchOption.AllDirectories).ToDictionary(
            file => file, file => Parse(File.ReadAllText(file)));

        Assert.Equal(8, pages.Keys.Count(file => Path.GetFileName(Path.GetDirectoryName(file)) != "reference"));
        foreach (var (file, page) in pages)
        {
            Assert.Distinct(page.QuerySelectorAll("[id]").Select(element => element.Id));
            var addresses = page.QuerySelectorAll("[href], [src]")
                .Select(link => link.GetAttribute("href") ?? link.GetAttribute("src")!);
            foreach (string[] halves in addresses.Where(address => !address.Contains(':')).Select(address => address.Split('#')))
            {
                string target = halves[0] == ""
                    ? file
                    : Path.GetFullPath(Uri.UnescapeDataString(halves[0]), Path.GetDirectoryName(file)!);
                Assert.StartsWith(sample.Site, target);
                Assert.True(File.Exists(target), $"{file} links to {target}");
                Assert.True(halves is [_] || pages[target].GetElementById(halves[1]) is not null, string.Join('#', halves));
            }
        }
    }

    [Fact]
    public void A_link_to_a_notebook_leads_to_its_page_or_stays_within_the_handout()
    {
        using var sample = OfPaper();

        Assert.Equal([$"../../{Pair}.html#they-lock"], Links(Parse(sample.Read($"{Map}.html")), ".prose a"));
        Assert.Contains("#02-pair_they-lock", Links(Parse(sample.Read("handouts/sample.html")), ".prose a"));
    }

    [Fact]
    public void A_figure_is_followed_by_its_numbers_and_claims()
    {
        using var sample = OfPaper();
        var cell = Parse(sample.Read($"{Map}.html")).QuerySelector("#cell-one")!;

        Assert.Equal(["../../data/sample/fig1.csv"], Links(cell, "#fig1 [download]"));
        Assert.All(["2.5", "2.513", "0.004", "0.05", "reproduced"],
            text => Assert.Contains(text, cell.QuerySelector("#fig1 + .claims")!.TextContent));
    }

    [Fact]
    public void A_page_leads_to_its_handout_and_holds_its_notebook_with_every_cell_and_no_outputs()
    {
        using var sample = OfPaper();

        Assert.Equal(["../../handouts/sample.html", "../../cite.html"],
            Links(Parse(sample.Read($"{Map}.html")), ".notebook-tools a:not([download])"));
        var download = Notebook.Read(sample.Download($"{Map}.html", "01-map.ipynb"));
        Assert.Equal(PaperNotebooks[0].Item2.Select(cell => cell.Source), download.Cells.Select(cell => cell.Source));
        Assert.Empty(download.Cells.SelectMany(cell => cell.Outputs));
    }

    [Fact]
    public void A_path_stays_one_word_in_the_command_that_runs_it()
    {
        using var sample = new SampleRun(("notebooks/Ann's $work", [Prose("a", "Text.")]));

        Assert.Contains(@" run 'notebooks/Ann'\''s $work.ipynb' ",
            Parse(sample.Read("notebooks/Ann's $work.html")).QuerySelector("#site_running pre")!.TextContent);
    }

    [Fact]
    public void The_page_of_differences_has_those_claims_alone_and_links_to_their_cells()
    {
        using var sample = OfPaper();
        var page = Parse(sample.Read("differences.html"));

        Assert.Equal([$"{Map}.html#cell-one", $"{Pair}.html#cell-three"], Links(page, ".difference a"));
        Assert.Contains("The sign is", page.Body!.TextContent);
        Assert.DoesNotContain("The rate is", page.Body.TextContent);
    }

    [Fact]
    public void A_notebook_without_our_library_shows_its_outputs_and_where_it_failed()
    {
        using var sample = new SampleRun(("notebooks/plain",
        [
            Code("a", "Show();", new StreamOutput("stdout", "\e[31mred\e[0m"),
                Display("text/html", "<table><tr><td>7</table><script>x</script>"),
                Display("image/svg+xml", "<svg/>"), Display("text/markdown", "**bold**"), Display("audio/wav", "AAAA"),
                Display("text/html",
                    "<script>var data = [{\"y\":[1]}];\nvar layout = {};\nvar config = {};\nPlotly.newPlot()</script>")),
            Code("b", "Fail();", Error),
            Code("c", "Never();") with { ExecutionCount = null },
        ]));
        var page = Parse(sample.Read("notebooks/plain.html")).QuerySelector("main")!;

        Assert.Equal(["Plain", "red", "7", "bold"],
            new[] { "h1", "samp", "td", ".prose strong" }.Select(part => page.QuerySelector(part)!.TextContent));
        Assert.StartsWith("data:image/svg+xml;base64,", page.QuerySelector("img")!.GetAttribute("src"));
        Assert.Contains("audio/wav", page.TextContent);
        Assert.Single(page.QuerySelectorAll(".chart"));
        Assert.Empty(page.QuerySelectorAll("script"));
        Assert.Contains("List<int> is empty", page.QuerySelector("#cell-b .error")!.TextContent);
        Assert.Contains("not run", page.QuerySelector("#cell-c")!.TextContent);
        Assert.Equal(["notebooks/plain.html#cell-b"], Links(Parse(sample.Read("index.html")), ".notice.failed a"));
    }

    [Fact]
    public void Pictures_beside_or_inside_a_notebook_move_into_its_page()
    {
        var cell = Prose("a", "![](near%20by.png) ![](attachment:b.png) ![lost](lost.png) ![](plain.ipynb)") with
        {
            Attachments = new() { ["b.png"] = Display("image/png", "BBBB").Data },
        };
        using var sample = new SampleRun(("notebooks/plain", [cell]));
        File.WriteAllBytes(Path.Combine(sample.Folder, "source/notebooks/near by.png"), [0, 0, 0]);

        Assert.Equal(
            ["data:image/png;base64,AAAA", "data:image/png;base64,BBBB"],
            Parse(sample.Read("notebooks/plain.html")).QuerySelectorAll("img").Select(image => image.GetAttribute("src")));
    }

    [Fact]
    public void A_quick_run_says_so_on_every_page_of_its_results()
    {
        using var sample = OfPaper();
        SiteWriter.Write(sample.Run with { Report = sample.Run.Report with { Scale = "quick" } }, sample.Site);

        var reference = Directory.GetFiles(Path.Combine(sample.Site, "reference"));
        Assert.All(Directory.GetFiles(sample.Site, "*.html", SearchOption.AllDirectories).Except(reference),
            file => Assert.Contains("Quick run", File.ReadAllText(file)));
    }

    [Fact]
    public void Pages_are_the_same_in_any_culture()
    {
        using SampleRun usual = OfPaper(), turkish = OfPaper();
        string expected = usual.Read("handouts/sample.html");

        CultureInfo.CurrentCulture = new("tr-TR");
        Assert.Equal(expected, turkish.Read("handouts/sample.html"));
        Assert.Equal(usual.Read("figures/sample/fig1.svg"), turkish.Read("figures/sample/fig1.svg"));
    }

    [Fact]
    public void No_file_is_written_outside_the_site() =>
        Assert.Contains("outside", Assert.Throws<InputException>(() => Paths.Prepare("site", "a/../../site-b/c.html")).Message);

    private static ErrorOutput Error => new("InvalidOperationException", "List<int> is empty", ["at Fail()"]);

    private static DisplayOutput Display(string type, string value) => new(new() { [type] = value });

    private static IDocument Parse(string page) => new HtmlParser().ParseDocument(page);

    private static IEnumerable<string?> Links(IParentNode within, string selector) =>
        within.QuerySelectorAll(selector).Select(link => link.GetAttribute("href"));
}
