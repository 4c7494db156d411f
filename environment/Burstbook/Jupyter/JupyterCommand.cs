using System.CommandLine;
using Burstbook.Commands;

namespace Burstbook.Jupyter;

/// <summary><c>burstbook jupyter</c>.</summary>
internal static class JupyterCommand
{
    private const string NoJupyter =
        "`jupyter` is not on PATH. Install it with `apt install jupyter-notebook` (Debian) or `pip install notebook`.";

    public static Command Create()
    {
        Option<bool> quick = new("--quick") { Description = "Thin the grids and ensembles." };
        Option<bool> lab = new("--lab") { Description = "Open JupyterLab instead of Jupyter Notebook." };
        Option<bool> prepare = new("--prepare") { Description = "Only set up the kernel, and print the folder for JUPYTER_PATH." };
        Argument<string[]> rest = new("JUPYTER-OPTION") { Description = "Passed on to Jupyter, as in: -- --no-browser --port=8899" };
        Command command = new("jupyter", "Set up the pinned C# kernel, and open the notebooks in Jupyter.") { quick, lab, prepare, rest };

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
            using var server = JupyterKernel.Start(kernel.Command(arguments, variables), NoJupyter);
            await using (cancellation.Register(() => server.Kill(entireProcessTree: true)))
                await server.WaitForExitAsync(CancellationToken.None);
            return server.ExitCode == 0 || cancellation.IsCancellationRequested ? ExitCode.Passed : ExitCode.Failed;
        });
        return command;
    }

    /// <summary>Serves the whole collection, so that claims can be edited too, on the loopback only, and opens at notebooks/.</summary>
    private static string[] Server(bool lab) => lab
        ? ["lab", "--ip=127.0.0.1", "--LabApp.default_url=/lab/tree/notebooks"]
        : ["notebook", "--ip=127.0.0.1", "--NotebookApp.default_url=/tree/notebooks", "--JupyterNotebookApp.default_url=/tree/notebooks"];
}
