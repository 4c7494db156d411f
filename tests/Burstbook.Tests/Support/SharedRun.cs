using Burstbook.Documents;
using Burstbook.Runs;

namespace Burstbook.Tests.Support;

/// <summary>One run of the command that all the tests of a class look at, since each notebook costs a kernel.</summary>
public abstract class SharedRun : IAsyncLifetime
{
    internal Workspace Workspace { get; } = new();

    internal ProgramResult Ending { get; private set; } = null!;

    internal FinishedRun Run { get; private set; } = null!;

    internal ExecutedNotebook this[string name] =>
        Run.Notebooks.Single(notebook => Path.GetFileNameWithoutExtension(notebook.Result.Path) == name);

    public async ValueTask InitializeAsync()
    {
        Ending = await Workspace.RunAsync(Prepare());
        Assert.True(Ending.ExitCode != ExitCode.BadInput, Ending.Error);
        Run = Workspace.Load();
    }

    public ValueTask DisposeAsync()
    {
        Workspace.Dispose();
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    /// <summary>Writes the notebooks, and gives the command's arguments.</summary>
    protected abstract string[] Prepare();
}

internal static class CellText
{
    public static string Printed(this Cell cell, string stream = "stdout") =>
        string.Concat(cell.Outputs.OfType<StreamOutput>().Where(output => output.Name == stream).Select(output => output.Text));
}
