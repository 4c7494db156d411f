namespace Burstbook.Execution;

/// <summary>Settings of the .NET runtime in a worker. A variable that the user has set wins.</summary>
internal static class WorkerRuntime
{
    public static IReadOnlyDictionary<string, string> Defaults { get; } = new Dictionary<string, string>
    {
        ["DOTNET_TieredPGO"] = "0",
        ["DOTNET_gcConcurrent"] = "0",
    };
}
