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
        // In hexadecimal. At the usual 30 calls, the JIT optimises thousands of the compiler's methods that are not worth it.
        // A sweep's methods pass this count at once, and a long loop is optimised while it runs, whatever the count.
        ["DOTNET_TC_CallCountThreshold"] = "2000",

        // Instrumenting warm methods costs more than their profile gives back.
        ["DOTNET_TieredPGO"] = "0",

        // Mapping each method twice slows the JIT, and guards nothing in a process whose job is to run any code.
        ["DOTNET_EnableWriteXorExecute"] = "0",

        // A nursery of 8 MB, where the runtime would size it by the processor's cache, saves tens of megabytes a worker.
        ["DOTNET_GCgen0size"] = "800000",

        // With one core, as under --threads, the runtime would wait ten times as long before it optimises.
        ["DOTNET_TC_DelaySingleProcMultiplier"] = "1",

        // A killed runtime leaves its debugger's pipes in the temporary folder.
        ["DOTNET_EnableDiagnostics"] = "0",
    };
}
