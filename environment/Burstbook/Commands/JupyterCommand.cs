using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Burstbook.Jupyter;

namespace Burstbook.Commands;

/// <summary><c>burstbook jupyter</c>.</summary>
internal static class JupyterCommand
{
    private const string Tree = "/tree/notebooks";

    public static Command Create()
    {
        Option<bool> quick = new("--quick") { Description = "Thin the grids and ensembles." };
        Option<bool> lab = new("--lab") { Description = "Open JupyterLab instead of Jupyter Notebook." };
        Option<bool> prepare = new("--prepare") { Description = "Only set up the kernel, and print its JUPYTER_PATH." };
        Argument<string[]> rest = new("JUPYTER-OPTION") { Description = "Passed on to Jupyter, as in: -- --no-browser" };
        Command command = new("jupyter", "Set up the pinned C# kernel, and open the notebooks in Jupyter.")
        {
            quick, lab, prepare, rest,
        };

        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = RunOptions.InheritedSettings();
            var kernel = JupyterKernel.Find(Environment.CurrentDirectory);
            await kernel.PrepareAsync(cancellation);
            if (parsed.GetValue(prepare))
            {
                Console.WriteLine(kernel.DataFolder);
                return ExitCode.Passed;
            }

            var variables = (settings with { Quick = settings.Quick || parsed.GetValue(quick) }).ToEnvironment();
            string[] arguments = [.. Server(parsed.GetValue(lab)), .. parsed.GetValue(rest) ?? []];
            using var server = Start(kernel.Command(arguments, variables));
            await using (cancellation.Register(() => server.Kill(entireProcessTree: true)))
                await server.WaitForExitAsync(CancellationToken.None);
            return server.ExitCode == 0 || cancellation.IsCancellationRequested ? ExitCode.Passed : ExitCode.Failed;
        });
        return command;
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
