using Microsoft.CodeAnalysis;

namespace Burstbook.Tests.Structure;

/// <summary>The compiler shows the command all of both libraries' internals. It may use only those of the seam.</summary>
public sealed class SeamTests
{
    private static readonly string[] Seam = ["Bursting.Hosting", "Bursting.Notebooks.Hosting", "Bursting.Notebooks.Protocol"];

    [Fact]
    public void The_command_uses_no_internal_of_a_library_outside_the_seam() =>
        Assert.Empty(PastTheSeam(SourceProject.MentionsIn("environment/Burstbook")));

    [Theory]
    [InlineData("Bursting.Sweeps.EngineOptions.Interruption", true)]
    [InlineData("Bursting.Notebooks.Display.PlotlyScript.FileName", true)]
    [InlineData("Bursting.Hosting.EngineHost.Interruption", false)]
    [InlineData("Bursting.Sweeps.EngineOptions.Default", false)]
    public void An_internal_member_or_constant_is_noticed(string expression, bool isPast)
    {
        var mentions = SourceProject.MentionsIn("Burstbook", [("A.cs", $"class A {{ object value = {expression}; }}")]);

        Assert.Equal(isPast, PastTheSeam(mentions).Any());
    }

    private static IEnumerable<string> PastTheSeam(IEnumerable<Mention> mentions) =>
        from mention in mentions
        let symbol = mention.Symbol
        where symbol.ContainingAssembly?.Name is "Bursting" or "Bursting.Notebooks"
        where !IsPublic(symbol) && !Seam.Contains(symbol.ContainingNamespace.ToString())
        select $"{mention.File} uses {symbol}";

    private static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public
        && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));
}
