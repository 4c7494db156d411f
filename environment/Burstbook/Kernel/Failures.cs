using System.Diagnostics;
using Burstbook.Kernel.Assistance;
using Burstbook.Kernel.Setup;
using Burstbook.Messages;
using Bursting.Hosting;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Burstbook.Kernel;

/// <summary>Words a failed command as Jupyter's name, message and traceback, which has only the reader's own lines.</summary>
internal static class Failures
{
    /// <summary>A deep recursion would fill the page.</summary>
    private const int MostLines = 10;

    public static Failed Of(CommandFailed failure, CodeOrigins origins) => failure.Exception switch
    {
        CodeSubmissionCompilationErrorException compiler => OfCompiler(compiler, failure.Message, origins),
        OperationCanceledException when EngineHost.Interruption.IsCancellationRequested =>
            Of("Interrupted", "The cell was stopped. The variables are kept."),
        { } thrown => Of(thrown, origins),
        null => Of("KernelError", failure.Message),
    };

    public static Failed Of(string name, string message) => new(name, message, Lines($"{name}: {message}"));

    private static Failed Of(Exception thrown, CodeOrigins origins)
    {
        Exception[] causes = [.. WithCauses(thrown)];

        // A wrapper often quotes its cause, as AggregateException does.
        string message = Headline(thrown);
        foreach (var cause in causes.Skip(1))
        {
            if (!message.Contains(cause.Message, StringComparison.Ordinal))
                message += $"\nCaused by {Headline(cause)}";
        }

        var passed = Enumerable.Reverse(causes).SelectMany(cause => LinesOf(cause, origins));
        CodeLine[] lines = [.. passed.Distinct().Take(MostLines)];
        return new(thrown.GetType().Name, thrown.Message, [.. Lines(message), .. lines.Select(line => $"   {line}")])
        {
            Place = lines.FirstOrDefault()?.ToString(),
        };
    }

    private static Failed OfCompiler(Exception compiler, string message, CodeOrigins origins)
    {
        const string Name = "CompileError";
        if (compiler.InnerException is not CompilationErrorException { Diagnostics: var errors })
            return Of(Name, origins.Translate(message));

        var explained = errors.SelectMany(error => CompileErrors.Explain(error).Prepend(origins.Translate($"{error}")));
        return Of(Name, string.Join('\n', explained)) with { Text = origins.Translate(string.Join('\n', errors)) };
    }

    private static IEnumerable<Exception> WithCauses(Exception thrown)
    {
        for (var cause = thrown; cause is not null; cause = cause.InnerException)
            yield return cause;
    }

    /// <summary>The lines of cells and imports on the exception's way, innermost first.</summary>
    private static IEnumerable<CodeLine> LinesOf(Exception thrown, CodeOrigins origins) =>
        new StackTrace(thrown, fNeedFileInfo: true).GetFrames()
            .Select(frame => origins.Find(frame.GetFileName(), frame.GetFileLineNumber()))
            .OfType<CodeLine>();

    private static string Headline(Exception thrown) => $"{thrown.GetType().Name}: {thrown.Message}";

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');
}
