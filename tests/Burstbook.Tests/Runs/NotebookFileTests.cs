using Burstbook.Runs;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Runs;

public sealed class NotebookFileTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("notebooks/01-p/a.ipynb", "notebooks/01-p/a.ipynb")]
    [InlineData("elsewhere/a.ipynb", "notebooks/a.ipynb")]
    [InlineData("x/a.ipynb y/a.ipynb", "notebooks/x/a.ipynb notebooks/y/a.ipynb")]
    [InlineData("x/notebooks/a.ipynb y/notebooks/a.ipynb", "notebooks/x/notebooks/a.ipynb notebooks/y/notebooks/a.ipynb")]
    [InlineData("a.ipynb x/../a.ipynb", "notebooks/a.ipynb")]
    public void Each_notebook_has_one_copy_of_its_own(string paths, string copies) => Assert.Equal(
        copies.Split(' '),
        NotebookFile.Load([.. paths.Split(' ').Select(path => workspace.Notebook(path, "1"))]).Select(file => file.CopyPath));

    [Theory]
    [InlineData("in")]
    [InlineData("in/results")]
    public void Copies_written_among_the_inputs_are_not_run(string output)
    {
        string input = workspace.Notebook("in/a.ipynb", "1");
        using (var folder = OutputFolder.Open(workspace[output], [input], []))
            folder.Write("notebooks/a.ipynb", "copy");

        Assert.Equal([input], NotebookFile.Below(workspace["in"]));
    }

    [Fact]
    public void Every_bad_notebook_is_named_at_once()
    {
        workspace.Write("a.ipynb", "{");
        workspace.Write("b.ipynb", "{}");
        Assert.Equal(2, Assert.Throws<InputException>(() => NotebookFile.Load([workspace.Root])).Message.Split('\n').Length);
    }

    public void Dispose() => workspace.Dispose();
}
