using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Runs;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Support;

/// <summary>A temporary folder in which to write notebooks and run the real command.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>Only a hung test waits this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string Repository { get; } = FindRepository();

    public string Root { get; } = Paths.Real(Directory.CreateTempSubdirectory("burstbook-test-").FullName);

    public Dictionary<string, string> Variables { get; } = [];

    public string this[string path] => Path.GetFullPath(path, Root);

    public static Cell Code(string source, params string[] tags) => new("unnumbered", CellKind.Code, source)
    {
        Metadata = tags is [] ? [] : new() { ["tags"] = new JsonArray([.. tags.Select(tag => (JsonNode)tag)]) },
    };

    public static async Task UntilAsync(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(20))
            Assert.True(clock.Elapsed < Patience, "The condition never came true.");
    }

    public string Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path])!);
        File.WriteAllText(this[path], text);
        return this[path];
    }

    /// <summary>Writes a notebook whose cells have the ids c1, c2, ...</summary>
    public string Notebook(string path, params Cell[] cells) =>
        Write(path, new Notebook([.. cells.Select((cell, index) => cell with { Id = $"c{index + 1}" })], []).ToJson());

    public string Notebook(string path, string first, params string[] others) =>
        Notebook(path, [Code(first), .. others.Select(source => Code(source))]);

    public Process Start(params string[] arguments)
    {
        ProcessStartInfo start = new(ThisProgram.Dotnet, [ThisProgram.Assembly, .. arguments])
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (string inherited in new RunSettings().ToEnvironment().Keys)
            start.Environment.Remove(inherited);
        foreach (var (name, value) in Variables)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public async Task<ProgramResult> RunAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        return await ProgramResult.OfAsync(process);
    }

    public FinishedRun Load(string folder = FinishedRun.DefaultFolder) => FinishedRun.Load(this[folder]);

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Notebooks.sln")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run inside the repository.");
        return folder.FullName;
    }
}
