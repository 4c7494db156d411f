using System.Diagnostics;
using Bursting.Notebooks.Display;

namespace Burstbook.Jupyter;

/// <summary>
/// The pinned C# kernel of a collection of notebooks. It is set up inside the collection, and Jupyter is told where.
/// </summary>
internal sealed class JupyterKernel
{
    private const string Name = ".net-csharp";
    private static readonly string Specification = Path.Join("environment", "kernel.json");

    private JupyterKernel(string root) => Root = root;

    /// <summary>The folder that holds notebooks/ and environment/.</summary>
    public string Root { get; }

    /// <summary>What JUPYTER_PATH must include for Jupyter to find the kernel.</summary>
    public string DataFolder => Path.Join(Root, "artifacts", "jupyter");

    /// <summary>The kernel of the collection in or above a folder.</summary>
    public static JupyterKernel Find(string folder) => new(
        Paths.Nearest(folder, place => File.Exists(Path.Join(place.FullName, Specification))) ?? throw new InputException(
            $"There is no {Specification} in or above {folder}. Run this inside the notebooks' collection."));

    /// <summary>Restores the kernel's tool and writes its kernelspec, with plotly.js beside it for the server to serve.</summary>
    public async Task PrepareAsync(CancellationToken cancellation)
    {
        string manifest = Path.Join(Root, ".config", "dotnet-tools.json");
        var restore = await ProgramResult.OfAsync("dotnet", "tool", "restore", "--tool-manifest", manifest)
            ?? throw new InputException("The kernel needs the .NET SDK, and `dotnet` is not on PATH.");
        if (restore.ExitCode != 0)
            throw new InputException($"`dotnet tool restore` could not fetch the kernel:\n{restore.Output}{restore.Error}");

        string folder = Directory.CreateDirectory(Path.Join(DataFolder, "kernels", Name)).FullName;
        File.Copy(Path.Join(Root, Specification), Path.Join(folder, "kernel.json"), overwrite: true);
        await File.WriteAllTextAsync(Path.Join(folder, PlotlyScript.FileName), PlotlyScript.Text, cancellation);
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
}
