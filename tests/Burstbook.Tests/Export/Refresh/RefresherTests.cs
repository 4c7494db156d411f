using Burstbook.Documents;
using Burstbook.Export.Refresh;
using Burstbook.Runs;
using Burstbook.Tests.Site;

namespace Burstbook.Tests.Export.Refresh;

public sealed class RefresherTests : IDisposable
{
    private readonly SampleRun sample = SampleRun.OfPaper();
    private readonly StringWriter log = new();
    private int drawn;

    private string[] Files => [.. sample.Run.Report.Notebooks.Select(notebook => notebook.Source)];

    private Refresher Refresher => new(Files, log);

    public void Dispose()
    {
        sample.Dispose();
        log.Dispose();
    }

    [Fact]
    public async Task A_chart_is_stored_as_a_picture_and_a_caption_and_claims_as_their_table()
    {
        Assert.Equal(ExitCode.Failed, Refresher.Check());
        await Refresh(sample.Run);

        var outputs = Notebook.Read(Files[0]).Cells.Single(cell => cell.Id == "one").Outputs.Cast<DisplayOutput>().ToList();
        Assert.Equal(["image/png", "text/plain"], outputs[0].Data.Select(entry => entry.Key));
        Assert.Equal("<figcaption><b>Fig. 1. A trace.</b> Of g<sub>c</sub>. A trace</figcaption>", outputs[1].Text("text/html"));
        Assert.Equal("<p>ClaimsOutput</p>", outputs[2].Text("text/html"));
        Assert.DoesNotContain("vnd.", File.ReadAllText(Files[0]));
        Assert.Equal(ExitCode.Passed, Refresher.Check());
    }

    [Fact]
    public async Task A_second_refresh_draws_nothing_and_changes_no_byte()
    {
        await Refresh(sample.Run);
        string[] before = Contents();
        await Refresh(sample.Run);

        Assert.Equal(before, Contents());
        Assert.Equal(3, drawn);
    }

    [Fact]
    public async Task A_chart_that_changed_is_drawn_again()
    {
        await Refresh(sample.Run);
        var notebooks = SampleRun.PaperNotebooks;
        notebooks[0].Item2[3] = SampleRun.Code("one", "Draw(1);", SampleRun.Shown(SampleRun.Chart(1, "Another label")));
        using SampleRun later = new(notebooks);
        await Refresh(later.Run);

        Assert.Equal(4, drawn);
    }

    [Fact]
    public async Task New_prose_is_kept_and_leaves_the_outputs_current()
    {
        await Refresh(sample.Run);
        Edit(cells => [SampleRun.Prose("new", "A new remark."), .. cells]);
        Assert.Equal(ExitCode.Passed, Refresher.Check());

        string[] edited = Contents();
        await Refresh(sample.Run);
        Assert.Equal(edited, Contents());
    }

    [Fact]
    public async Task New_code_fails_the_check_and_takes_no_outputs_from_the_older_run()
    {
        await Refresh(sample.Run);
        Edit(cells => cells.Select(cell => cell.Id == "one" ? cell with { Source = "Draw(4);" } : cell));

        Assert.Equal(ExitCode.Failed, Refresher.Check());
        Assert.Contains("01-map.ipynb: its code is newer", log.ToString());
        Assert.Contains("has changed since", (await Assert.ThrowsAsync<InputException>(() => Refresh(sample.Run))).Message);
    }

    [Theory]
    [InlineData(false, "cleared")]
    [InlineData(true, "live session")]
    public async Task Outputs_that_were_cleared_or_saved_from_Jupyter_fail_the_check(bool live, string why)
    {
        await Refresh(sample.Run);
        Edit(cells => live ? sample.Run.Notebooks[0].Document.Cells : cells.Select(cell => cell with { Outputs = [] }));

        Assert.Equal(ExitCode.Failed, Refresher.Check());
        Assert.Contains(why, log.ToString());
    }

    [Theory]
    [InlineData("quick")]
    [InlineData("failed")]
    [InlineData("seed 2")]
    [InlineData("scaled")]
    [InlineData("is not in the run")]
    public async Task An_unfit_run_is_refused_and_nothing_is_written(string why)
    {
        var (run, report) = (sample.Run, sample.Run.Report);
        var unfit = why switch
        {
            "quick" => run with { Report = report with { Scale = "quick" } },
            "failed" => run with { Report = report with { Problems = ["A claim never appeared."] } },
            "seed 2" => run with { Report = report with { Seed = 2 } },
            "scaled" => run with { Report = report with { StepScale = 0.5 } },
            _ => run with { Notebooks = [run.Notebooks[0]] },
        };
        string[] before = Contents();

        Assert.Contains(why, (await Assert.ThrowsAsync<InputException>(() => Refresh(unfit))).Message);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public async Task Past_the_size_limit_nothing_is_written_and_the_check_fails()
    {
        Refresher strict = new(Files, log) { Limit = Files.Sum(file => new FileInfo(file).Length) };
        string[] before = Contents();

        Assert.Equal(ExitCode.Failed, await strict.RefreshAsync(sample.Run, Stills()));
        Assert.Equal(before, Contents());
        await Refresh(sample.Run);
        Assert.Equal(ExitCode.Failed, strict.Check());
    }

    /// <summary>Each drawing gives other bytes, as another browser would.</summary>
    private StillOutputs Stills() => new(_ => Task.FromResult<byte[]>([(byte)++drawn]));

    private async Task Refresh(FinishedRun run) => Assert.Equal(ExitCode.Passed, await Refresher.RefreshAsync(run, Stills()));

    private string[] Contents() => [.. Files.Select(File.ReadAllText)];

    private void Edit(Func<IEnumerable<Cell>, IEnumerable<Cell>> change)
    {
        var notebook = Notebook.Read(Files[0]);
        File.WriteAllText(Files[0], (notebook with { Cells = [.. change(notebook.Cells)] }).ToJson());
    }
}
