using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Tests.Site;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Upgrade;

/// <summary>A collection that version 0.1.0 ran, with today's library put into it: see tests/Released.</summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private const string NotebookPath = "notebooks/01-example/example.ipynb";

    private static readonly string Released = Path.Combine(Workspace.Repository, "tests", "Released");

    private readonly Workspace workspace = new();

    public ReleasedFilesTests()
    {
        Copy(Released, ".");
        Copy(Path.Combine(Workspace.Repository, "artifacts", "lib"), "artifacts/lib");
    }

    [Theory]
    [InlineData(NotebookPath)]
    [InlineData($"run/{NotebookPath}")]
    public void A_notebook_is_read_and_written_with_nothing_lost(string path)
    {
        var written = JsonNode.Parse(Notebook.Read(workspace[path]).ToJson());

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(workspace[path])), written));
    }

    [Fact]
    public async Task Its_stored_outputs_still_count_as_current()
    {
        var ending = await workspace.RunAsync("refresh", "--check");

        Assert.True(ending.ExitCode == 0, ending.Output + ending.Error);
    }

    [Fact]
    public void The_report_is_read_whole() =>
        AssertKeeps(ReportIn(Released), JsonNode.Parse(workspace.Load("run").Report.ToJson()), "report");

    [Fact]
    public async Task The_run_is_exported()
    {
        SiteInBrowser.SkipWithoutBrowser();

        var ending = await workspace.RunAsync("export", "run", "--format", "svg", "--out", "export");

        Assert.True(ending.ExitCode == 0, ending.Output + ending.Error);
        string figure = Assert.Single(Directory.GetFiles(workspace["export"], "*.svg", SearchOption.AllDirectories));
        Assert.Contains("correlation", File.ReadAllText(figure));
    }

    [Fact]
    public async Task Resuming_tells_of_the_old_chunks_keeps_them_and_computes_the_same_results()
    {
        var ending = await RunAsync("--resume");

        Assert.Contains("Found 4 chunks that version 0.1.0 saved in run/checkpoints/synchrony.", ending.Output);
        Assert.Contains("With --adopt", ending.Output);
        AssertSameResults(chunksReused: 0);
    }

    [Fact]
    public async Task Adopting_draws_the_same_results_from_the_old_chunks()
    {
        var ending = await RunAsync("--resume", "--adopt");

        Assert.DoesNotContain("Not adopted", ending.Output);
        AssertSameResults(chunksReused: 4);
    }

    [Fact]
    public async Task Chunks_of_another_seed_are_not_adopted_and_the_run_says_so()
    {
        var ending = await RunAsync("--resume", "--adopt", "--seed", "2");

        Assert.Contains("Not adopted: run/checkpoints/synchrony.", ending.Output);
        Assert.Equal(0, Assert.Single(workspace.Load("run").Report.Notebooks).ChunksReused);
        AssertSameFiles("run/checkpoints");
    }

    [Fact]
    public async Task Adopting_without_resuming_is_refused()
    {
        var ending = await workspace.RunAsync("run", "--adopt");

        Assert.Equal(2, ending.ExitCode);
        Assert.Contains("--adopt needs --resume", ending.Error);
    }

    public void Dispose() => workspace.Dispose();

    private static JsonNode ReportIn(string root) => JsonNode.Parse(File.ReadAllText(Path.Combine(root, "run/report.json")))!;

    /// <summary>Asserts that every old member is there with its value. New members may have joined them.</summary>
    private static void AssertKeeps(JsonNode? old, JsonNode? today, string path)
    {
        switch (old)
        {
            case JsonObject members:
                foreach (var (name, value) in members)
                    AssertKeeps(value, today?[name], $"{path}.{name}");
                break;
            case JsonArray items:
                Assert.True(items.Count == today?.AsArray().Count, $"{path} has another length.");
                foreach (var (index, item) in items.Index())
                    AssertKeeps(item, today[index], $"{path}[{index}]");
                break;
            default:
                Assert.True(JsonNode.DeepEquals(old, today), $"{path} was {old}, and is {today}.");
                break;
        }
    }

    private async Task<ProgramResult> RunAsync(params string[] options)
    {
        var ending = await workspace.RunAsync(["run", "--out", "run", .. options]);
        Assert.True(ending.ExitCode == 0, ending.Output + ending.Error);
        return ending;
    }

    private void AssertSameResults(int chunksReused)
    {
        foreach (string part in (string[])["format", "passed", "figures", "claims"])
            AssertKeeps(ReportIn(Released)[part], ReportIn(workspace.Root)[part], part);
        Assert.Equal(chunksReused, Assert.Single(workspace.Load("run").Report.Notebooks).ChunksReused);
        AssertSameFiles("run/data");
        AssertSameFiles("run/checkpoints");
    }

    private void AssertSameFiles(string folder)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Released, folder), "*", SearchOption.AllDirectories))
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(workspace[Path.GetRelativePath(Released, file)]));
    }

    private void Copy(string source, string target)
    {
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
            File.Copy(file, workspace.Write(Path.Combine(target, Path.GetRelativePath(source, file)), ""), overwrite: true);
    }
}
