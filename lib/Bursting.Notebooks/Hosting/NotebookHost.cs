using Bursting.Notebooks.Display;

namespace Bursting.Notebooks.Hosting;

/// <summary>What the burstbook command needs to run and show notebooks, beside the messages of Protocol.</summary>
internal static class NotebookHost
{
    /// <summary>
    /// The display name of the command's root kernel. Under it, the library leaves interrupts to the command, and sends a plain
    /// Plotly.NET chart as a figure, which the site, the exports and the stored outputs can draw.
    /// </summary>
    public const string KernelName = "burstbook";

    /// <summary>plotly.js, under the name by which a chart in Jupyter looks for it.</summary>
    public static (string FileName, string Text) Plotly => (PlotlyScript.FileName, PlotlyScript.Text);

    /// <summary>What a page needs to run live figures.</summary>
    public static (string Script, string Style) LiveFigures => (LiveScript.Script, LiveScript.Style);

    /// <summary>Forgets the last notebook.</summary>
    public static void Reset() => Host.Current = null!;
}
