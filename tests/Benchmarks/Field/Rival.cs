using System.Diagnostics;
using System.Globalization;

namespace Benchmarks.Field;

/// <summary>Runs another simulator and reads the numbers that it gives.</summary>
internal static class Rival
{
    public static string Source(string name) => Path.Combine(AppContext.BaseDirectory, "Field", "Rivals", name);

    /// <summary>The program's standard output.</summary>
    public static string Run(string folder, string program, params object[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments.Select(argument => FormattableString.Invariant($"{argument}")))
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new IOException($"{program} failed: {errors.Result}");
    }

    public static double[] Numbers(string text) =>
        [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(n => double.Parse(n, CultureInfo.InvariantCulture))];
}
