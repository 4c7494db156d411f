using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Protocol;
using static Burstbook.Tests.Support.Workspace;

namespace Burstbook.Tests.Commands;

public sealed class ChangedRunTests : IDisposable
{
    private const string Output = "artifacts/run";

    /// <summary>Prints what no second execution would print again.</summary>
    private const string Unique = "Console.Write(Guid.NewGuid());";

    private readonly Workspace workspace = new();

    [Fact]
    public async Task Only_what_changed_or_failed_runs_and_the_rest_stays_in_the_site_and_the_reports()
    {
        Cell[] kept =
        [
            Code(Unique + Samples.Showing(Samples.Table("p/fig1", "p/fig1.csv", "x\n1\n"))),
            Code(Samples.Showing(new ClaimsOutput([Samples.Claim("p/a")]))),
            Code("throw new Exception();", "raises-exception"),
        ];
        workspace.Notebook("notebooks/data.ipynb", """System.IO.File.ReadAllText("x.txt")""");
        workspace.Notebook("notebooks/edited.ipynb", "1");
        workspace.Notebook("notebooks/gone.ipynb", Samples.Showing(Samples.Table("p/fig2", "p/fig2.csv", "gone")));
        workspace.Notebook("notebooks/prose.ipynb", kept);
        workspace.Notebook("notebooks/wrong.ipynb", "throw new Exception();");
        workspace.Write("notebooks/x.txt", "one");
        await RunAsync();
        string printed = workspace.Load().Notebooks[3].Document.Cells[0].Printed();

        workspace.Write("notebooks/x.txt", "two");
        workspace.Notebook("notebooks/edited.ipynb", "2");
        File.Delete(workspace["notebooks/gone.ipynb"]);
        workspace.Notebook("notebooks/prose.ipynb", [new Cell("", CellKind.Markdown, "A new paragraph."), .. kept]);
        var ending = await RunAsync("--changed");

        var run = workspace.Load();
        Assert.Equal([false, false, true, false], run.Report.Notebooks.Select(notebook => notebook.Reused));
        Assert.Contains("To run: notebooks/data.ipynb (x.txt changed)", ending.Output);
        var prose = run.Notebooks[2].Document;
        Assert.Equal(printed, prose.Cells[1].Printed());
        Assert.StartsWith("   at cell 4, line 1", Assert.IsType<ErrorOutput>(prose.Cells[3].Outputs[0]).Traceback[^1]);
        Assert.Equal(("p/fig1", "c2"), (Assert.Single(run.Report.Figures).Id, run.Report.Figures[0].CellId));
        Assert.Equal("p/a", Assert.Single(run.Report.Claims).Id);
        Assert.Equal(("x\n1\n", "x\n1\n"), (Read("data/p/fig1.csv"), Read("site/data/p/fig1.csv")));
        Assert.Contains("A new paragraph.", Read("site/notebooks/prose.html"));
        Assert.Equal((1, 1), (Read("site/index.html").AsSpan().Count(">reused<"), Read("junit.xml").AsSpan().Count("Reused")));
        Assert.DoesNotContain(FilesOfOutput(), file => file.Contains("gone", StringComparison.Ordinal));
        Assert.DoesNotContain(FilesOfOutput(), file => file.Contains("fig2", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_reused_notebook_is_judged_for_drift_and_one_that_was_not_named_stays()
    {
        string path = workspace.Notebook("notebooks/a.ipynb", Samples.Showing(new ClaimsOutput([Samples.Claim("p/a")])));
        workspace.Notebook("notebooks/b.ipynb", Unique);
        await RunAsync();

        Stamp(path, measured: 2);
        Assert.Equal(1, (await RunAsync("--changed")).ExitCode);
        var drifted = workspace.Load().Report.Notebooks[0];
        Assert.Equal((true, FailureKind.Drift), (drifted.Reused, Assert.Single(drifted.Failures).Kind));

        Stamp(path, measured: 1);
        Assert.Equal(0, (await RunAsync("--changed", "notebooks/a.ipynb")).ExitCode);
        Assert.Equal([true, true], workspace.Load().Report.Notebooks.Select(notebook => notebook.Reused));

        RunPlan plan = new() { Paths = [workspace["notebooks"]], Out = workspace[Output], OnlyChanged = true };
        Assert.Empty(Selection.For(plan).ToRun);
        Assert.Equal(2, Selection.For(plan with { OnlyChanged = false }).ToRun.Count);
        Assert.Equal(2, Selection.For(plan with { Settings = new() { Seed = 2 } }).ToRun.Count);
        File.AppendAllText(workspace[$"{Output}/notebooks/b.ipynb"], " ");
        Assert.Equal("the saved outputs were changed or removed", Assert.Single(Selection.For(plan).Stale).Reason);
        foreach (string record in Directory.GetFiles(workspace[$"{Output}/{NotebookRecord.Folder}"]))
            File.WriteAllText(record, "{ \"format\": 1 ");
        Assert.Equal(2, Selection.For(plan).ToRun.Count);
    }

    [Fact]
    public async Task The_site_grows_during_a_run_outlives_its_death_and_is_taken_up()
    {
        workspace.Notebook("notebooks/a.ipynb", """while (!System.IO.File.Exists("go" + "A")) { } "first " + "result" """);
        workspace.Notebook(
            "notebooks/b.ipynb",
            new Cell("", CellKind.Markdown, "To read."),
            Code("""while (!System.IO.File.Exists("go" + "B")) { }"""));
        using (var command = workspace.Start("run", "--threads", "1"))
        {
            await UntilAsync(() => File.Exists(workspace[$"{Output}/site/index.html"]) || command.HasExited);
            Assert.Equal(2, Read("site/index.html").AsSpan().Count(">to come<"));
            Assert.Contains("To read.", Read("site/notebooks/b.html"));

            workspace.Write("notebooks/goA", "");
            await UntilAsync(() => Read("site/index.html").Contains(": 1 of 2", StringComparison.Ordinal) || command.HasExited);
            command.Kill();
            await command.WaitForExitAsync(TestContext.Current.CancellationToken);
        }
        Assert.Contains("first result", Read("site/notebooks/a.html"));

        workspace.Write("notebooks/goB", "");
        await RunAsync("--changed");

        Assert.Equal([true, false], workspace.Load().Report.Notebooks.Select(notebook => notebook.Reused));
        Assert.DoesNotContain("to come", Read("site/index.html") + Read("site/notebooks/b.html"));
    }

    public void Dispose() => workspace.Dispose();

    private static void Stamp(string path, double measured)
    {
        JsonObject stamp = [];
        StoredMeasurements.AddTo(stamp, new Dictionary<string, StoredMeasurement> { ["p/a"] = new(measured, 0) });
        var stamped = Notebook.Read(path) with { Metadata = new() { [StoredMeasurements.StampKey] = stamp } };
        File.WriteAllText(path, stamped.ToJson());
    }

    private async Task<ProgramResult> RunAsync(params string[] arguments)
    {
        var ending = await workspace.RunAsync(["run", "--threads", "1", .. arguments]);
        Assert.True(ending.Error == "", ending.Error);
        return ending;
    }

    private string Read(string path) => File.ReadAllText(workspace[$"{Output}/{path}"]);

    private string[] FilesOfOutput() => Directory.GetFiles(workspace[Output], "*", SearchOption.AllDirectories);
}
