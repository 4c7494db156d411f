using System.Diagnostics;
using Burstbook.Jupyter;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Jupyter;

/// <summary>The real dotnet-interactive kernel, under a host that knows nothing of claims.</summary>
public class NbconvertTests
{
    [Fact]
    public async Task A_failed_claim_fails_the_notebook_once_the_later_ones_have_run()
    {
        using var space = SmallCollection.Create();
        space.Variables["BURSTBOOK_SEED"] = "7";
        space.Variables["BURSTBOOK_STEP_SCALE"] = "0.5";
        var ending = await ExecuteAsync(
            space,
            SmallCollection.Import,
            """var paper = Paper.Open("demo"); paper.Check("first", -EngineOptions.Default.Seed);""",
            """paper.Check("second", -Settings.Step(0.5));""",
            "paper.Summary();");

        Assert.NotEqual(0, ending.ExitCode);
        Assert.Contains("FAILED demo/first: Expected reproduced, but the verdict is differs: measured −7 ", ending.Error);
        Assert.Contains("FAILED demo/second: Expected reproduced, but the verdict is differs: measured −0.25 ", ending.Error);
    }

    [Fact]
    public async Task Before_the_library_is_built_the_first_cell_says_what_to_run()
    {
        using var space = SmallCollection.Create(built: false);
        var ending = await ExecuteAsync(space, SmallCollection.Import);

        Assert.NotEqual(0, ending.ExitCode);
        Assert.Contains("dotnet build environment/Burstbook", ending.Error);
        Assert.DoesNotContain("CS0006", ending.Error);
    }

    private static async Task<ProgramResult> ExecuteAsync(Workspace space, params string[] cells)
    {
        SmallCollection.SkipWithout("jupyter-nbconvert");
        var kernel = JupyterKernel.Find(space.Root);
        await kernel.PrepareAsync(TestContext.Current.CancellationToken);
        string[] arguments = ["nbconvert", "--to=notebook", "--execute", "--ExecutePreprocessor.startup_timeout=300"];
        var start = kernel.Command([.. arguments, space.WriteDemo(cells)], space.Variables);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardErrorEncoding = System.Text.Encoding.UTF8;
        start.Environment["PYTHONIOENCODING"] = "utf-8";
        using var process = Process.Start(start)!;
        return await ProgramResult.OfAsync(process);
    }
}
