using System.Reflection;
using System.Runtime.InteropServices;
using Burstbook.Kernel;
using Bursting.Sweeps;

namespace Burstbook.Runs;

/// <summary>What made a run. The commit is null outside a git checkout, and ends in "-dirty" if files had changed.</summary>
internal sealed record Provenance(
    IReadOnlyDictionary<string, string> Versions, string? Commit, string Processor, string System, int Threads)
{
    public static async Task<Provenance> OfAsync(string notebookFolder, int threads) => new(
        new Dictionary<string, string>
        {
            ["burstbook"] = VersionOf(typeof(Provenance).Assembly),
            ["dotnet"] = Environment.Version.ToString(),
            ["dotnet-interactive"] = VersionOf(NotebookKernel.Implementation),
        },
        await OutputOfAsync("git", "-C", notebookFolder, "describe", "--always", "--abbrev=40", "--dirty", "--exclude=*"),
        $"{await ProcessorNameAsync() ?? RuntimeInformation.ProcessArchitecture.ToString()}, {Vectors}",
        $"{RuntimeInformation.OSDescription}, {RuntimeInformation.RuntimeIdentifier}",
        threads);

    private static string Vectors =>
        EngineOptions.BestWidth == VectorWidth.Scalar ? "no vectors" : $"{64 * (int)EngineOptions.BestWidth}-bit vectors";

    private static string VersionOf(Assembly assembly) =>
        assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0] ?? "unknown";

    private static async Task<string?> ProcessorNameAsync()
    {
        if (OperatingSystem.IsMacOS())
            return await OutputOfAsync("sysctl", "-n", "machdep.cpu.brand_string");
        if (!File.Exists("/proc/cpuinfo"))
            return Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");

        string? model = File.ReadLines("/proc/cpuinfo")
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
        return model?.Split(':', 2)[1].Trim();
    }

    /// <summary>What a program prints; null if it is not installed or fails.</summary>
    private static async Task<string?> OutputOfAsync(string program, params string[] arguments) =>
        await ProgramResult.OfAsync(program, arguments) is { ExitCode: 0 } result ? result.Output.Trim() : null;
}
