namespace Burstbook.Execution;

/// <summary>Settings of the .NET runtime in a worker. A variable that the user has set wins.</summary>
internal static class WorkerRuntime
{
    /// <summary>
    /// A worker's start goes mostly to compiling the C# compiler. Tiered compilation stays on: it gets that done quickly, and
    /// still optimises whatever turns out to be hot.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Defaults { get; } = new Dictionary<string, string>
    {
        // Instrumenting the compiler's warm methods costs more than their profile gives back.
        ["DOTNET_TieredPGO"] = "0",

        // No core is spare for a background collector.
        ["DOTNET_gcConcurrent"] = "0",

        // With one core, as under --threads, the runtime would wait ten times as long before it optimises.
        ["DOTNET_TC_DelaySingleProcMultiplier"] = "1",

        // A killed runtime leaves its debugger's pipes in the temporary folder.
        ["DOTNET_EnableDiagnostics"] = "0",
    };
}
