using System.CommandLine;
using System.ComponentModel;

namespace Burstbook.Commands;

/// <summary>Parses the arguments, runs the command and turns bad input into a message and an exit code.</summary>
internal static class CommandLine
{
    /// <summary>How long a command has to stop its workers and save its outputs after Ctrl-C or SIGTERM.</summary>
    private static readonly TimeSpan TimeToSave = TimeSpan.FromSeconds(15);

    public static ParseResult Parse(string[] arguments)
    {
        RootCommand burstbook = new("Runs C# notebooks headlessly, checks their claims and writes a site of the results.")
        {
            RunCommand.Create(),
            NewCommand.Create(),
            SlurmCommand.Create(),
            ExportCommand.Create(),
            RefreshCommand.Create(),
            JupyterCommand.Create(),
        };
        return burstbook.Parse(arguments is [] ? ["run"] : arguments, new() { ResponseFileTokenReplacer = null });
    }

    public static async Task<int> InvokeAsync(string[] arguments)
    {
        var parsed = Parse(arguments);
        if (parsed.Errors.Count > 0)
            return Refuse($"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See `burstbook --help`.");

        try
        {
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeToSave });
        }
        catch (Exception problem)
            when (problem is InputException or IOException or UnauthorizedAccessException or Win32Exception)
        {
            return Refuse(problem.Message);
        }
    }

    private static int Refuse(string cause)
    {
        Console.Error.WriteLine($"burstbook: {cause}");
        return ExitCode.BadInput;
    }
}
