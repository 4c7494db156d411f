using Burstbook.Documents;
using Burstbook.Scaffold;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Manual;

/// <summary>Runs the C# examples of each manual page as a notebook, in a folder such as `burstbook new` lays out.</summary>
public sealed class ManualRunTests(ManualRunTests.Examples run) : IClassFixture<ManualRunTests.Examples>
{
    public static TheoryData<string> Pages => [.. PagesWithCells.Select(page => page.Path)];

    private static IEnumerable<ManualPage> PagesWithCells =>
        ManualPage.AllPaths.Select(path => new ManualPage(path)).Where(page => page.Cells.Any(cell => cell.IsRun));

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_run_without_an_error_or_a_warning(string path)
    {
        var (result, document) = run[NotebookName(path)];

        Assert.True(result.Passed, string.Join('\n', result.Failures.Select(failure => failure.Describe())));
        Assert.Equal("", string.Concat(document.Cells.Select(cell => cell.Printed("stderr"))));
    }

    private static string NotebookName(string page) => Path.ChangeExtension(page, null).Replace('/', '-');

    public sealed class Examples : SharedRun
    {
        protected override string[] Prepare()
        {
            var allButNotebooks = Collection.Files().Where(file => !file.Path.StartsWith("notebooks/", StringComparison.Ordinal));
            Collection.LayOut(allButNotebooks, Workspace.Root);
            foreach (var page in PagesWithCells)
                Write(page);
            return ["run", "--quick"];
        }

        /// <summary>A cell's id gives the line of its example, so that a failure can be found on the page.</summary>
        private void Write(ManualPage page)
        {
            foreach (var example in page.Examples.Where(example => example.File is not null))
                Workspace.Write(example.File!, example.Text);

            Cell setup = new("setup", CellKind.Code, "#!import ../../environment/setup.csx");
            var cells = page.Cells.Where(example => example.IsRun && example.Text != setup.Source)
                .Select(example => new Cell($"line-{example.Line}", CellKind.Code, example.Text));
            Workspace.Write($"notebooks/manual/{NotebookName(page.Path)}.ipynb", new Notebook([setup, .. cells], []).ToJson());
        }
    }
}
