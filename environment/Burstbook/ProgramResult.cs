using System.ComponentModel;
using System.Diagnostics;

namespace Burstbook;

/// <summary>What another program said. Its arguments reach it as they are, through no shell.</summary>
internal sealed record ProgramResult(int ExitCode, string Output, string Error)
{
    /// <summary>Runs a program to its end; null if it is not installed.</summary>
    public static Task<ProgramResult?> OfAsync(string program, params string[] arguments) =>
        OfAsync(new ProcessStartInfo(program, arguments));

    /// <inheritdoc cref="OfAsync(string, string[])"/>
    public static async Task<ProgramResult?> OfAsync(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            using var process = Process.Start(start)!;
            return await OfAsync(process);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Waits for a process whose output and error are redirected.</summary>
    public static async Task<ProgramResult> OfAsync(Process process)
    {
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, texts[0], texts[1]);
    }
}
