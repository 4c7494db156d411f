using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Burstbook.Commands;
using Burstbook.Tests.Support;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using DiagnosticSeverity = Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Burstbook.Tests.Manual;

/// <summary>What can be checked of the manual without running it. <see cref="ManualRunTests"/> runs its examples.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages => [.. ManualPage.AllPaths];

    /// <summary>The other pages are compiled by running them.</summary>
    public static TheoryData<string> PagesNotWhollyRun =>
        [.. ManualPage.AllPaths.Where(path => new ManualPage(path).Cells.Any(cell => !cell.IsRun))];

    [Theory]
    [MemberData(nameof(PagesNotWhollyRun))]
    public void The_examples_that_are_not_run_compile(string path) => Assert.Empty(CompileErrors(new ManualPage(path).Cells));

    [Fact]
    public void An_example_may_use_an_earlier_one_and_the_library_but_nothing_undeclared()
    {
        Example first = new("csharp", """var g = Axis.Of("g", 1);""", 3, ""), second = first with { Line = 9 };

        Assert.Empty(CompileErrors([first, second with { Text = "Sweep.Over(g)" }]));
        Assert.StartsWith("Line 9: ", Assert.Single(CompileErrors([first, second with { Text = "Sweep.Over(h)" }])));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_command_lines_parse(string path)
    {
        var scripts = new ManualPage(path).Examples.Where(example => example.Language == "sh");

        Assert.Empty(scripts.SelectMany(script => ParseErrors(script.Text)));
    }

    [Theory]
    [InlineData("burstbook export --formats pdf")]
    [InlineData("burstbook run --quik")]
    [InlineData("A=1 burstbook run --seed two # a comment")]
    [InlineData("dotnet run --project environment/Burstbook -- \\\n  walk")]
    public void A_wrong_command_line_is_noticed(string script) => Assert.NotEmpty(ParseErrors(script));

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_within_the_repository_lead_somewhere(string path)
    {
        ManualPage page = new(path);

        Assert.DoesNotContain(page.Links, link => !link.Contains("://", StringComparison.Ordinal) && !Exists(page, link));
    }

    private static bool Exists(ManualPage from, string link)
    {
        string[] parts = link.Split('#', 2);
        string target = parts[0] == "" ? from.FullPath : Path.GetFullPath(parts[0], Path.GetDirectoryName(from.FullPath)!);
        if (parts is [_, var anchor] && File.Exists(target) && Path.GetExtension(target) == ".md")
            return new ManualPage(Path.GetRelativePath(Workspace.Repository, target)).Anchors.Contains(anchor);
        return Path.Exists(target);
    }

    /// <summary>The errors of the first cell that has any.</summary>
    private static IEnumerable<string> CompileErrors(IEnumerable<Example> cells)
    {
        Script script = CSharpScript.Create("", AsAfterSetup());
        foreach (var cell in cells)
        {
            script = script.ContinueWith(MagicCommand().Replace(cell.Text, ""));
            var errors = script.GetCompilation().GetDiagnostics().Where(note => note.Severity == DiagnosticSeverity.Error);
            if (errors.Any())
                return errors.Select(error => $"Line {cell.Line}: {error}");
        }
        return [];
    }

    /// <summary>The assemblies and namespaces that a cell has once it has imported setup.csx.</summary>
    private static ScriptOptions AsAfterSetup()
    {
        string setup = File.ReadAllText(Path.Join(Workspace.Repository, "environment", "setup.csx"));
        var assemblies = Reference().Matches(setup).Select(match => Path.Join(AppContext.BaseDirectory, match.Groups[1].Value));
        return ScriptOptions.Default.WithLanguageVersion(LanguageVersion.Latest)
            .AddReferences(assemblies)
            .AddImports("System", "System.Collections.Generic", "System.Linq", "System.Text", "System.Threading.Tasks")
            .AddImports(Using().Matches(setup).Select(match => match.Groups[1].Value));
    }

    private static IEnumerable<string> ParseErrors(string script) =>
        from call in Call().Matches(script.Replace("\\\n", " ", StringComparison.Ordinal))
        from error in ErrorsOf([.. CommandLineParser.SplitCommandLine(call.Groups["arguments"].Value)])
        select $"{call.Value.Trim()}: {error}";

    /// <summary>A command that takes paths would take a misspelt option for one, so that is looked for too.</summary>
    private static IEnumerable<string> ErrorsOf(string[] arguments)
    {
        var parsed = CommandLine.Parse(arguments);
        var unknown = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
        return parsed.Errors.Select(error => error.Message).Concat(unknown.Select(token => $"{token.Value} is no option."));
    }

    [GeneratedRegex(@"(?m)^(\w+=\S+ +)*(burstbook|dotnet run --project environment/Burstbook.*? --) (?<arguments>[^#|&;>\n]*)")]
    private static partial Regex Call();

    [GeneratedRegex("(?m)^#!.*$")]
    private static partial Regex MagicCommand();

    [GeneratedRegex("""(?m)^#r ".*/([^/"]+)["]""")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?m)^using ([\w.]+);")]
    private static partial Regex Using();
}
