using Burstbook.Execution;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Burstbook.Kernel;

/// <summary>Words a failed command as Jupyter's name, message and traceback.</summary>
internal static class Failures
{
    public static Failed Of(CommandFailed failure) => failure.Exception switch
    {
        CodeSubmissionCompilationErrorException => Of("CompileError", failure.Message),
        { } thrown => new(thrown.GetType().Name, thrown.Message, [.. Lines(thrown.ToString()).Where(IsOfInterest)]),
        null => Of("KernelError", failure.Message),
    };

    public static Failed Of(string name, string message) => new(name, message, Lines($"{name}: {message}"));

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');

    /// <summary>The frames of the scripting engine are the same under every cell.</summary>
    private static bool IsOfInterest(string line) =>
        !line.StartsWith("   at Microsoft.CodeAnalysis.Scripting.", StringComparison.Ordinal)
        && !line.StartsWith("--- End of stack trace from previous location", StringComparison.Ordinal);
}
