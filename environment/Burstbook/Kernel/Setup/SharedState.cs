using Bursting.Hosting;
using Bursting.Notebooks.Hosting;
using Bursting.Sweeps;
using Microsoft.DotNet.Interactive.Formatting;

namespace Burstbook.Kernel.Setup;

/// <summary>All that a self-contained notebook can change in its process, chiefly by loading the library.</summary>
internal static class SharedState
{
    /// <summary>Puts it back as a new worker has it.</summary>
    public static void Reset()
    {
        EngineHost.Reset();
        NotebookHost.Reset();
        Formatter.ResetToDefault();
        Formatter.DefaultMimeType = HtmlFormatter.MimeType;
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);
    }

    /// <summary>Whether <see cref="Reset"/> undoes what this static setter does.</summary>
    public static bool Resets(string type, string setter) =>
        type == typeof(EngineOptions).FullName && setter == $"set_{nameof(EngineOptions.Default)}";
}
