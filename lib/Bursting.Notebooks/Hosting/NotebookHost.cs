using Bursting.Notebooks.Display;

namespace Bursting.Notebooks.Hosting;

/// <summary>What the burstbook command needs of this library to run notebooks, beside the messages of Protocol.</summary>
internal static class NotebookHost
{
    /// <summary>
    /// The display name of the command's root kernel. Under it, the library leaves interrupts to the command, and sends a plain
    /// Plotly.NET chart as a figure, which the site, the exports and the stored outputs can draw.
    /// </summary>
    public const string KernelName = "burstbook";

    /// <summary>Forgets the last notebook.</summary>
    public static void Reset() => Host.Current = null!;
}
