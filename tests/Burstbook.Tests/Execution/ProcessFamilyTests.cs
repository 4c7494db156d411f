using System.Diagnostics;
using Burstbook.Execution;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Execution;

public sealed class ProcessFamilyTests : IDisposable
{
    /// <summary>Starts a child, an orphaned grandchild and a daemon, and writes their ids and the worker's own.</summary>
    private const string StartFamily = """
        string script = "echo $PPID $$ >ids; (sleep 600 & echo $! >>ids); (setsid sleep 600 & echo $! >>ids);"
            + "mv ids family; exec sleep 600";
        Console.Write("so far");
        System.Diagnostics.Process.Start("sh", ["-c", script]);
        while (!System.IO.File.Exists("family")) await Task.Delay(10);
        """;

    private readonly Workspace workspace = new();

    public ProcessFamilyTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "It looks for processes in /proc.");

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_saves_the_outputs_so_far_and_leaves_no_process(string signal)
    {
        Assert.SkipWhen(signal == "INT" && IgnoresInterrupts(), "A shell's background job passes on that it ignores SIGINT.");

        var ending = await SignalAsync(signal);

        Assert.Equal(1, ending.ExitCode);
        var run = workspace.Load();
        Assert.Equal(FailureKind.Interrupted, Assert.Single(Assert.Single(run.Notebooks).Result.Failures).Kind);
        Assert.Equal("so far", run.Notebooks[0].Document.Cells[0].Printed());
        Assert.Contains("1 of 2 notebooks", Assert.Single(run.Report.Problems));
        Assert.Contains("so far", File.ReadAllText(workspace["artifacts/run/site/notebooks/a.html"]));
        Assert.Contains("Still to come: 1 of 2", File.ReadAllText(workspace["artifacts/run/site/index.html"]));
        await FamilyIsGoneAsync();
    }

    [Fact]
    public async Task Killing_the_command_leaves_no_process()
    {
        await SignalAsync("KILL");
        await FamilyIsGoneAsync();
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("Environment.Exit(0);", 1)]
    public async Task A_notebook_that_ends_leaves_no_process(string lastLine, int exitCode)
    {
        workspace.Notebook("a.ipynb", StartFamily + lastLine);
        Assert.Equal(exitCode, (await workspace.RunAsync("run", "a.ipynb")).ExitCode);
        await FamilyIsGoneAsync();
    }

    [Fact]
    public async Task An_endless_loop_times_out()
    {
        workspace.Notebook("a.ipynb", Workspace.Code("while (true) Console.WriteLine(1);", "raises-exception"));

        var ending = await workspace.RunAsync("run", "a.ipynb", "--timeout", "1.5");

        Assert.Equal(1, ending.ExitCode);
        Assert.Contains("a.ipynb, cell 1 (id c1): The cell timed out after 1.5 s.", ending.Output);
    }

    public void Dispose() => workspace.Dispose();

    private static bool IgnoresInterrupts() =>
        (Convert.ToUInt64(File.ReadAllText("/proc/self/status").Split("SigIgn:\t")[1][..16], 16) & 2) != 0;

    private static bool IsAlive(string id)
    {
        try
        {
            return !File.ReadAllText($"/proc/{id}/status").Contains("zombie", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private async Task<ProgramResult> SignalAsync(string signal)
    {
        workspace.Notebook("a.ipynb", StartFamily + "while (true) { }");
        workspace.Notebook("b.ipynb", "1");
        using var command = workspace.Start("run", ".", "--threads", "1");
        await Workspace.UntilAsync(() => File.Exists(workspace["family"]) || command.HasExited);
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {command.Id}"]);
        return await ProgramResult.OfAsync(command);
    }

    private async Task FamilyIsGoneAsync()
    {
        string[] family = File.ReadAllText(workspace["family"]).Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(4, family.Length);
        await Workspace.UntilAsync(() => !family.Any(IsAlive));
    }
}
