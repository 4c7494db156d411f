using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Burstbook.Jupyter;

namespace Burstbook.Commands;

/// <summary><c>burstbook jupyter</c>.</summary>
internal static class JupyterCommand
{
    private const string Tree = "/tree/notebooks";

    private const string OpenPort =
        "Warning: dotnet-interactive opens an HTTP port on which anyone on this machine can run code as you, with no token. "
        + "Do not use it on a machine that you share.";

    public static Command Create()
    {
        Option<bool> quick = new("--quick") { Description = "Thin the grids and ensembles." };
        Option<bool> lab = new("--lab") { Description = "Open JupyterLab instead of Jupyter Notebook." };
        Option<bool> prepare = new("--prepare") { Description = "Only set up the kernel, and print its JUPYTER_PATH." };
        Option<bool> tool = new("--dotnet-interactive")
        {
            Description = "Use that deprecated kernel, for F#, PowerShell or Mermaid cells. It is unsafe on a shared machine.",
        };
        Argument<string[]> rest = new("JUPYTER-OPTION") { Description = "Passed on to Jupyter, as in: -- --no-browser" };
        Command command = new("jupyter", "Set up the C# kernel, and open the notebooks in Jupyter.")
        {
            quick, lab, prepare, tool, rest,
        };

        command.SetAction(OpenAsync);
        return command;

        async Task<int> OpenAsync(ParseResult parsed, CancellationToken cancellation)
        {
            var settings = RunOptions.InheritedSettings();
            var kernel = KernelSpec.Find(Environment.CurrentDirectory);
            await InstallAsync(kernel, parsed.GetValue(tool));
            if (parsed.GetValue(prepare))
            {
                Console.WriteLine(kernel.DataFolder);
                return ExitCode.Passed;
            }

            settings = settings with { Quick = settings.Quick || parsed.GetValue(quick) };
            string[] arguments = [.. Server(parsed.GetValue(lab)), .. parsed.GetValue(rest) ?? []];
            return await ServeAsync(kernel.Command(arguments, settings.ToEnvironment()), cancellation);
        }
    }

    private static async Task<int> ServeAsync(ProcessStartInfo jupyter, CancellationToken cancellation)
    {
        using var server = Start(jupyter);
        await using (cancellation.Register(() => server.Kill(entireProcessTree: true)))
            await server.WaitForExitAsync(CancellationToken.None);
        return server.ExitCode == 0 || cancellation.IsCancellationRequested ? ExitCode.Passed : ExitCode.Failed;
    }

    private static async Task InstallAsync(KernelSpec kernel, bool dotnetInteractive)
    {
        if (!dotnetInteractive)
        {
            kernel.Install();
            return;
        }
        Console.Error.WriteLine(OpenPort);
        await kernel.InstallDotnetInteractiveAsync();
    }

    private static Process Start(ProcessStartInfo jupyter)
    {
        try
        {
            return Process.Start(jupyter)!;
        }
        catch (Win32Exception cause)
        {
            throw new InputException(
                "`jupyter` is not on PATH. Install it with `apt install jupyter-notebook` or `pip install notebook`.", cause);
        }
    }

    /// <summary>
    /// Serves the whole collection, so that claims can be edited too, on the loopback only, and opens at notebooks/.
    /// </summary>
    private static string[] Server(bool lab) => lab
        ? ["lab", "--ip=127.0.0.1", $"--LabApp.default_url=/lab{Tree}"]
        : ["notebook", "--ip=127.0.0.1", $"--NotebookApp.default_url={Tree}", $"--JupyterNotebookApp.default_url={Tree}"];
}
