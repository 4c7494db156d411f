using System.Reflection;
using System.Runtime.CompilerServices;
using Burstbook.Kernel.Precompiled;
using Burstbook.Messages;
using Burstbook.Tests.Support;
using Bursting.Notebooks;
using Bursting.Sweeps;

namespace Burstbook.Tests.Kernel.Precompiled;

public sealed class SelfContainmentTests
{
    private static readonly PieceCompiler Compiler = new();

    [Theory]
    [InlineData("record Pair(int A, double B); new Pair(1, 2) with { A = 3 }")]
    [InlineData("IEnumerable<int> Twice() { yield return 1; yield return 1; } List<int> all = [.. Twice(), 2]; all[^1]")]
    [InlineData("""Console.WriteLine($"{Math.Sqrt(2):F3}"); string.Join(",", 1, 2, 3).Display();""")]
    [InlineData("var grid = new double[2, 2]; Parallel.For(0, 2, i => grid[i, i] = 1);")]
    public void Ordinary_code_keeps_to_itself(string code) => Assert.Null(Compiler.Compile(code, "cell", []).Doubt);

    [Theory]
    [InlineData("""Environment.SetEnvironmentVariable("A", "b");""", "SetEnvironmentVariable")]
    [InlineData("using E = System.Environment; Action<string, string> set = E.SetEnvironmentVariable;", "SetEnvironmentVariable")]
    [InlineData("""System.IO.Directory.SetCurrentDirectory("..");""", "SetCurrentDirectory")]
    [InlineData("System.Globalization.CultureInfo.CurrentCulture = null;", "set_CurrentCulture")]
    [InlineData("Console.SetOut(null);", "SetOut")]
    [InlineData("Console.Out.Dispose();", "Dispose")]
    [InlineData("""AppContext.SetData("a", 1);""", "AppContext")]
    [InlineData("System.Text.RegularExpressions.Regex.CacheSize = 0;", "set_CacheSize")]
    [InlineData("Task.Run(() => 1);", "Task.Run")]
    [InlineData("new Task<int>(() => 1)", "Task..ctor")]
    [InlineData("async void Later() => await Task.Delay(1);", "System.")]
    [InlineData("new System.Threading.Timer(_ => { })", "Timer")]
    [InlineData("""System.Diagnostics.Process.Start("sh");""", "Process")]
    [InlineData("""System.IO.File.OpenWrite("log")""", "FileStream")]
    [InlineData("""typeof(string).GetField("Empty")""", "FieldInfo")]
    [InlineData("dynamic text = 1; text.ToString();", "it ")]
    [InlineData("unsafe { *(int*)8 = 0; }", "CS0227")]
    [InlineData("class Last { ~Last() { } }", "finalizer")]
    [InlineData("""[System.Runtime.InteropServices.DllImport("libc")] static extern int umask(int mask);""", "native")]
    [InlineData("Microsoft.DotNet.Interactive.Formatting.Formatter.ListExpansionLimit = 1;", "Formatter")]
    [InlineData("#r \"MathNet.Numerics\"\nMathNet.Numerics.Control.UseSingleThread();", "Control")]
    [InlineData("#r \"Plotly.NET\"\nPlotly.NET.Defaults.DefaultWidth = 1;", "Plotly.NET")]
    public void Code_that_could_reach_its_process_is_in_doubt(string code, string reason) =>
        Assert.Contains(reason, Compiler.Compile(code, "cell", []).Doubt);

    [Theory]
    [InlineData("#r \"nuget: CsCheck\"")]
    [InlineData("#i \"nuget: /a/folder\"")]
    [InlineData("#!time\n1")]
    [InlineData("#!html\n<b>bold</b>")]
    [InlineData("#!import missing.csx")]
    public async Task Any_magic_command_but_a_good_import_is_in_doubt(string code) =>
        Assert.StartsWith("cell 4: ", (await new NotebookCompiler().CompileAsync([new(2, "1", null), new(4, code, null)])).Doubt);

    [Theory]
    [InlineData("ReadAllText(path)", null)]
    [InlineData("WriteAllText(path, \"2\")", "cell 2: it imports a file that the notebook may write first")]
    public async Task An_import_is_not_compiled_ahead_of_a_cell_that_may_write_it(string call, string? doubt)
    {
        using var workspace = new Workspace();
        string path = workspace.Write("made.csx", "1");
        Submit[] cells = [new(1, $"var path = @\"{path}\"; System.IO.File.{call};", null), new(2, $"#!import \"{path}\"", null)];

        Assert.Equal(doubt, (await new NotebookCompiler().CompileAsync(cells)).Doubt);
    }

    [Fact]
    public async Task The_collections_set_up_keeps_to_itself()
    {
        using var workspace = new Workspace();
        string setUp = File.ReadAllText(Path.Combine(Workspace.Repository, "environment/setup.csx"))
            .Replace("../..", Paths.WithSlashes(Workspace.Repository), StringComparison.Ordinal);
        Submit cell = new(1, $"#!import \"{workspace.Write("setup.csx", setUp)}\"", null);

        Assert.Null((await new NotebookCompiler().CompileAsync([cell])).Doubt);
    }

    /// <summary>A new one must be reset in SharedState, or else be a cache whose contents no result can depend on.</summary>
    [Fact]
    public void The_library_has_no_variable_static_but_those_that_are_reset()
    {
        const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        var variables =
            from type in typeof(Sweep).Assembly.GetTypes().Concat(typeof(Paper).Assembly.GetTypes())
            where !type.IsDefined(typeof(CompilerGeneratedAttribute))
            from member in type.GetFields(Statics)
            where !member.IsInitOnly && !member.IsLiteral
            select $"{type.Name}.{member.Name}";

        // A worker sets the last before any notebook.
        Assert.Equal(
            [
                "EngineOptions.<Default>k__BackingField", "EngineOptions.<Interruption>k__BackingField",
                "Host.<Current>k__BackingField", "SlowProcessor.warned",
            ],
            variables.Order(StringComparer.Ordinal));
    }
}
