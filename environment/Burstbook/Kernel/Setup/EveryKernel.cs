using Bursting.Notebooks.Hosting;
using Microsoft.DotNet.Interactive;

namespace Burstbook.Kernel.Setup;

/// <summary>What every kernel starts from.</summary>
internal static class EveryKernel
{
    /// <summary>The name of the C# kernel.</summary>
    public const string CSharp = "csharp";

    /// <summary>What is compiled before the first cell. The empty block warms up the compiler.</summary>
    public static IReadOnlyList<string> Preamble { get; } = ["using static Microsoft.DotNet.Interactive.Kernel;", "{ }"];

    /// <summary>A kernel that gives its cells to this C# kernel.</summary>
    public static CompositeKernel Around(Microsoft.DotNet.Interactive.Kernel csharp)
    {
        CompositeKernel kernel = new() { DefaultKernelName = CSharp };
        kernel.KernelInfo.DisplayName = NotebookHost.KernelName;
        kernel.Add(csharp, ["c#", "C#"]);
        return kernel;
    }
}
