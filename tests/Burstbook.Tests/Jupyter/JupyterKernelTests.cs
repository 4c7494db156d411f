using Burstbook.Jupyter;
using Burstbook.Tests.Support;

namespace Burstbook.Tests.Jupyter;

public class JupyterKernelTests
{
    /// <summary>Debian's packages are for this one, whichever comes first on PATH.</summary>
    private const string Python = "/usr/bin/python3";

    [Fact]
    public async Task The_kernel_passes_Jupyters_own_tests()
    {
        var probe = await ProgramResult.OfAsync(Python, "-c", "import jupyter_kernel_test");
        Assert.SkipUnless(probe?.ExitCode == 0, "python3-jupyter-kernel-test is not installed.");
        using var space = SmallCollection.Create(built: false);
        var kernel = KernelSpec.Find(space.Root);
        kernel.Install();

        string tests = Path.Join(Workspace.Repository, "tests", "Burstbook.Tests", "Jupyter", "kernel_tests.py");
        var start = kernel.Command([tests], space.Variables);
        start.FileName = Python;
        var ending = await SmallCollection.RunAsync(start);

        Assert.True(ending.ExitCode == 0, ending.Error);
    }
}
