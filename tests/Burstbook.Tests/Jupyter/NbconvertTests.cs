using Burstbook.Jupyter;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Jupyter;

/// <summary>The kernels under a host that knows nothing of claims.</summary>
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

    [Fact]
    public async Task The_deprecated_kernel_comes_with_a_warning_and_runs_FSharp_and_the_library()
    {
        SmallCollection.SkipWithout("jupyter-nbconvert");
        using var space = SmallCollection.Create();
        var prepared = await space.RunAsync("jupyter", "--prepare", "--dotnet-interactive");
        var ending = await ConvertAsync(
            space,
            SmallCollection.Import,
            """Plot.Axes("x", "y").Line([0, 1], [0, 1])""",
            PlainChartTests.Attractor,
            "#!fsharp\nprintf \"%d\" (6 * 7)");

        Assert.Contains("anyone on this machine can run code", prepared.Error);
        Assert.True(ending.ExitCode == 0, ending.Error);
        Assert.Contains("bb-chart", ending.Output);

        // In a host that is not ours, a plain chart is left to Plotly.NET.Interactive, whose script has this name.
        Assert.All(["renderPlotly_", "scatter3d"], mark => Assert.Contains(mark, ending.Output));
        Assert.Contains("\"42\"", ending.Output);
    }

    private static Task<ProgramResult> ExecuteAsync(Workspace space, params string[] cells)
    {
        SmallCollection.SkipWithout("jupyter-nbconvert");
        KernelSpec.Find(space.Root).Install();
        return ConvertAsync(space, cells);
    }

    private static Task<ProgramResult> ConvertAsync(Workspace space, params string[] cells)
    {
        string[] arguments = ["nbconvert", "--to=notebook", "--stdout", "--execute", "--ExecutePreprocessor.startup_timeout=300"];
        var start = KernelSpec.Find(space.Root).Command([.. arguments, space.WriteDemo(cells)], space.Variables);
        return SmallCollection.RunAsync(start);
    }
}
