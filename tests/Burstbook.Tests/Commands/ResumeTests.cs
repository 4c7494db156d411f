using Burstbook.Tests.Support;

namespace Burstbook.Tests.Commands;

public sealed class ResumeTests
{
    [Fact]
    public async Task After_a_kill_a_resumed_run_gives_the_same_bits_and_a_plain_one_computes_afresh()
    {
        using var workspace = new Workspace();
        SweepNotebook.Write(workspace, "a.ipynb");
        workspace.Write("hang", "");
        using (var killed = workspace.Start("run", "a.ipynb", "--threads", "1"))
        {
            await Workspace.UntilAsync(() => File.Exists(workspace["hanging"]) || killed.HasExited);
            killed.Kill();
            await killed.WaitForExitAsync(TestContext.Current.CancellationToken);
        }
        File.Delete(workspace["hang"]);

        Assert.Contains("from 3 saved chunks", (await workspace.RunAsync("run", "a.ipynb", "--resume")).Output);
        SweepNotebook.AssertResult(workspace.Load(), chunksReused: 3);

        await workspace.RunAsync("run", "a.ipynb");
        SweepNotebook.AssertResult(workspace.Load(), chunksReused: 0);
    }

    [Fact]
    public async Task A_shard_of_a_sweep_that_is_not_there_exits_with_2()
    {
        using var workspace = new Workspace();
        SweepNotebook.Write(workspace, "a.ipynb");

        var ending = await workspace.RunAsync("run", "a.ipynb", "--shard", "1/2", "--sweep", "other");

        Assert.Equal(2, ending.ExitCode);
        Assert.Contains("none of its sweeps is .Named(\"other\")", ending.Error);
    }
}
