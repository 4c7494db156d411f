using System.Runtime.InteropServices;

namespace Burstbook.Execution;

/// <summary>How to start this same program again, whether it runs from a build, as an installed tool or inside a test.</summary>
internal static class ThisProgram
{
    /// <summary>The dotnet executable, below which the running runtime lies in shared/Microsoft.NETCore.App/VERSION.</summary>
    public static string Dotnet { get; } = Path.GetFullPath(Path.Combine(
        RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    public static string Assembly { get; } = typeof(ThisProgram).Assembly.Location;
}
