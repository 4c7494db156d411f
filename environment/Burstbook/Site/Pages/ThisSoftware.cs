using System.Reflection;

namespace Burstbook.Site.Pages;

/// <summary>What the build says about Burstbook itself.</summary>
internal static class ThisSoftware
{
    private static readonly Assembly Command = typeof(ThisSoftware).Assembly;

    public static string Authors => Command.GetCustomAttribute<AssemblyCompanyAttribute>()!.Company;

    public static string Version => Command.GetName().Version!.ToString(fieldCount: 3);

    /// <summary>Where its source is published: the MSBuild property RepositoryUrl. Null if that was not set.</summary>
    public static string? Repository =>
        Command.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(entry => entry.Key == "RepositoryUrl")?.Value;
}
