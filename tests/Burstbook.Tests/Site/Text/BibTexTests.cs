using Burstbook.Site.Text;

namespace Burstbook.Tests.Site.Text;

public sealed class BibTexTests
{
    [Fact]
    public void The_sites_file_cites_the_run_and_each_paper()
    {
        using var sample = SampleRun.OfPaper();
        string file = File.ReadAllText(sample.Download("cite.html", "references.bib"));

        Assert.StartsWith("@misc{burstbook,\n  author = {{The Burstbook contributors}},", file);
        Assert.Contains("run at paper scale with seed 1}", file);
        Assert.EndsWith("""
            @article{sample,
              author = {A. Author},
              title = {{A sample paper}},
              journal = {Phys. Rev. E},
              volume = {1},
              pages = {1},
              year = {2001},
              doi = {10.1000/sample},
            }

            """, file);
    }

    [Theory]
    [InlineData("B. Ibarz, H. Cao and M. A. F. Sanjuán", "{B. Ibarz and H. Cao and M. A. F. Sanjuán}")]
    [InlineData("A. One, B. Two, and C. Three", "{A. One and B. Two and C. Three}")]
    [InlineData("Ibarz, B., Cao, H.", "{{Ibarz, B., Cao, H.}}")]
    [InlineData("B. Ibarz et al.", "{{B. Ibarz et al.}}")]
    public void Authors_are_parted_only_where_that_is_sure(string written, string field) =>
        Assert.Contains($"author = {field},", BibTex.Article("a", new(written, "Title", "Journal", 2001)));

    [Fact]
    public void Text_stays_text() => Assert.Contains(
        @"title = {{5\% of g\_c \& \textbackslash{}input\textbraceright{}}},",
        BibTex.Article("a", new("A. One", @"5% of g_c & \input}", "Journal", 2001)));
}
