using System.Diagnostics;
using System.Text.Json;
using Burstbook.Execution;
using Bursting.Notebooks.Hosting;

namespace Burstbook.Jupyter;

/// <summary>
/// Tells Jupyter how to start the C# kernel for a collection of notebooks. It is written inside the collection, not in the home.
/// </summary>
internal sealed class KernelSpec
{
    private const string Name = ".net-csharp";

    /// <summary>The kernelspec of the dotnet-interactive tool, which also marks the root of a collection.</summary>
    private static readonly string Specification = Path.Join("environment", "kernel.json");

    private KernelSpec(string root) => Root = root;

    /// <summary>The folder that holds notebooks/ and environment/.</summary>
    public string Root { get; }

    /// <summary>What JUPYTER_PATH must include for Jupyter to find the kernel.</summary>
    public string DataFolder => Path.Join(Root, "artifacts", "jupyter");

    /// <summary>The kernel of the collection in or above a folder.</summary>
    public static KernelSpec Find(string folder) => new(
        Paths.Nearest(folder, place => File.Exists(Path.Join(place.FullName, Specification))) ?? throw new InputException(
            $"There is no {Specification} in or above {folder}. Run this inside the notebooks' collection."));

    /// <summary>Writes the kernelspec of our own kernel, which is this program.</summary>
    public void Install()
    {
        var specification = new
        {
            display_name = ".NET (C#)",
            language = "C#",
            argv = new[] { ThisProgram.Dotnet, ThisProgram.Assembly, KernelServer.Argument, "{connection_file}" },
            interrupt_mode = "message",
            env = new { DOTNET_EnableDiagnostics = "0" },
        };
        Write(JsonSerializer.Serialize(specification));
    }

    /// <summary>Restores the deprecated dotnet-interactive tool, and writes its kernelspec under the same name.</summary>
    public async Task InstallDotnetInteractiveAsync()
    {
        string manifest = Path.Join(Root, ".config", "dotnet-tools.json");
        var restore = await ProgramResult.OfAsync("dotnet", "tool", "restore", "--tool-manifest", manifest)
            ?? throw new InputException("The kernel needs the .NET SDK, and `dotnet` is not on PATH.");
        if (restore.ExitCode != 0)
            throw new InputException($"`dotnet tool restore` could not fetch the kernel:\n{restore.Output}{restore.Error}");
        Write(await File.ReadAllTextAsync(Path.Join(Root, Specification)));
    }

    /// <summary>A jupyter command that finds this kernel before any other of its name, with variables for the kernel.</summary>
    public ProcessStartInfo Command(IEnumerable<string> arguments, IReadOnlyDictionary<string, string> variables)
    {
        ProcessStartInfo start = new("jupyter", arguments) { WorkingDirectory = Root };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        start.Environment["JUPYTER_PATH"] = Environment.GetEnvironmentVariable("JUPYTER_PATH") is { Length: > 0 } others
            ? $"{DataFolder}{Path.PathSeparator}{others}"
            : DataFolder;
        return start;
    }

    /// <summary>A server hands out the files beside a kernelspec, so charts get plotly.js without a network.</summary>
    private void Write(string specification)
    {
        string folder = Directory.CreateDirectory(Path.Join(DataFolder, "kernels", Name)).FullName;
        File.WriteAllText(Path.Join(folder, "kernel.json"), specification);
        var plotly = NotebookHost.Plotly;
        File.WriteAllText(Path.Join(folder, plotly.FileName), plotly.Text);
    }
}
