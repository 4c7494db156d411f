using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Support.Samples;

namespace Burstbook.Tests.Runs;

public sealed class FindingsTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly OutputFolder folder;

    public FindingsTests() => folder = OutputFolder.Open(workspace["out"], [], []);

    [Fact]
    public void A_paper_run_whole_must_show_all_that_it_lists_in_its_own_notebooks() => Assert.Equal(
        ["P 2000 lists figures that never appeared: p/fig1.", "P 2000 lists claims that never appeared: p/b."],
        new Findings([Ran("00-tour/a", Paper, Judged("p/b")), Ran("01-p/a", Paper, Judged("p/a"))]).Missing());

    [Fact]
    public void A_paper_run_in_part_misses_nothing()
    {
        workspace.Notebook("01-p/not-run.ipynb", "1");
        Assert.Empty(new Findings([Ran("01-p/a", Paper)]).Missing());
    }

    [Fact]
    public void A_claim_that_failed_anywhere_is_reported_as_failed() => Assert.Equal(
        "It is 2.",
        Assert.Single(new Findings([Ran("01-p/a", Paper, Judged("p/a", "It is 2."), Judged("p/a"))]).Claims()).Failure);

    [Fact]
    public void A_figure_shown_twice_has_the_numbers_of_the_papers_notebook_and_unlisted_ones_stay_apart()
    {
        var figures = new Findings(
        [
            Ran("01-p/a", Paper, Table("p/fig1", "p/fig1.csv", "paper")),
            Ran("02-own/a", Paper, Table("p/fig1", "p/fig1.csv", "copy"), Table(null, "a.csv", "1"), Table(null, "a.csv", "2")),
        ]).WriteFigures(folder);

        Assert.Equal(["p/fig1", "02-own/a/figure1", "02-own/a/figure2"], figures.Select(figure => figure.Id));
        Assert.Equal(["paper", "1", "2"], figures.Select(figure => File.ReadAllText(workspace[$"out/{figure.Data[0]}"])));
    }

    public void Dispose()
    {
        folder.Dispose();
        workspace.Dispose();
    }

    private static ClaimsOutput Judged(string id, string? failure = null) => new([Claim(id, failure)]);

    private (NotebookFile, IReadOnlyList<Shown>) Ran(string name, params CellOutput[] outputs) => (
        new(workspace.Notebook($"{name}.ipynb", "1"), $"notebooks/{name}.ipynb", new([], [])),
        Findings.SetAside(outputs.Select(output => new Shown("c1", output)), folder));
}
