using Burstbook.Runs;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Commands;

public sealed class RepositoryRunTests
{
    [Fact]
    public async Task Every_notebook_of_the_repository_passes_at_quick_scale()
    {
        using var workspace = new Workspace();
        string notebooks = Path.Combine(Workspace.Repository, "notebooks");

        var ending = await workspace.RunAsync("run", notebooks, "--quick");

        Assert.True(ending.ExitCode == 0, ending.Output + ending.Error);
        Assert.Equal(NotebookFile.Below(notebooks).Count(), workspace.Load().Notebooks.Count);
        Assert.Contains($"Open {workspace["artifacts/run/site/index.html"]}", ending.Output);
    }
}
