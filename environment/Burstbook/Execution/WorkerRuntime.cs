namespace Burstbook.Execution;

/// <summary>Settings of the .NET runtime in a worker. A variable that the user has set wins.</summary>
internal static class WorkerRuntime
{
    /// <summary>These are beside the settings in Burstbook.csproj, which the command shares.</summary>
    public static IReadOnlyDictionary<string, string> Defaults { get; } = new Dictionary<string, string>
    {
        // A nursery of 8 MB, where the runtime would size it by the processor's cache, saves tens of megabytes a worker.
        ["DOTNET_GCgen0size"] = "800000",

        // With one core, as under --threads, the runtime would wait ten times as long before it optimises.
        ["DOTNET_TC_DelaySingleProcMultiplier"] = "1",

        // A killed runtime leaves its debugger's pipes in the temporary folder.
        ["DOTNET_EnableDiagnostics"] = "0",
    };
}
