using System.Diagnostics;

namespace Trust.Commands;

/// <summary>A temporary copy of the notebooks, the library and the built command, in which mistakes are planted.</summary>
internal sealed class ScratchCopy : IDisposable
{
    private const string Command = "environment/Burstbook/bin/Debug/net10.0";
    private const string Library = "lib/Bursting";

    private static readonly string[] Folders = ["notebooks", "data", Library, Command, "artifacts/lib"];

    private static readonly string[] Files =
    [
        "global.json", "Directory.Build.props", "Directory.Packages.props", "lib/Directory.Build.props", "environment/setup.csx",
    ];

    private readonly string root = Directory.CreateTempSubdirectory("burstbook-mistakes-").FullName;
    private bool restored;

    public ScratchCopy()
    {
        var files = Folders.SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Where(file => !file.StartsWith($"{Library}/bin/", StringComparison.Ordinal))
            .Where(file => !file.StartsWith($"{Library}/obj/", StringComparison.Ordinal));
        foreach (string file in files.Concat(Files).Concat(Directory.GetFiles(".", "Directory.Build.targets")))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(root, file))!);
            File.Copy(file, Path.Join(root, file));
        }
        File.Copy($"{Command}/Bursting.dll", RightLibrary);
    }

    private string RightLibrary => Path.Join(root, "Bursting.right.dll");

    /// <summary>Runs a mistake's notebooks with it planted, and gives their report.json; null if it does not build.</summary>
    /// <param name="mistake">What to plant.</param>
    /// <param name="log">The file that gets what the build and the run print.</param>
    public string? Run(Mistake mistake, string log)
    {
        string target = Path.Join(root, mistake.Target), report = Path.Join(root, "out/report.json");
        string original = File.ReadAllText(target);
        File.WriteAllText(target, mistake.Plant(original));
        try
        {
            if (!mistake.IsInNotebook && !BuildLibrary(log))
                return null;

            UseLibrary(mistake.IsInNotebook ? RightLibrary : Path.Join(root, Library, "bin/Debug/net10.0/Bursting.dll"));
            if (File.Exists(report))
                File.Delete(report);
            Dotnet(log, [$"{Command}/Burstbook.dll", "run", .. mistake.Arguments, "--timeout", "1200", "--out", "out"]);
            return File.Exists(report) ? File.ReadAllText(report) : null;
        }
        finally
        {
            File.WriteAllText(target, original);
        }
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    private bool BuildLibrary(string log)
    {
        string[] restore = restored ? ["--no-restore"] : [];
        restored = true;
        return Dotnet(log, ["build", Library, "-v:q", "-p:RunAnalyzers=false", "-p:TreatWarningsAsErrors=false", .. restore]);
    }

    private void UseLibrary(string assembly)
    {
        File.Copy(assembly, Path.Join(root, Command, "Bursting.dll"), overwrite: true);
        File.Copy(assembly, Path.Join(root, "artifacts/lib/Bursting.dll"), overwrite: true);
    }

    private bool Dotnet(string log, string[] arguments)
    {
        ProcessStartInfo start = new("dotnet", arguments) { WorkingDirectory = root, RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
        File.WriteAllText(log, process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
