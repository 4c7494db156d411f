namespace Bursting.Notebooks.Display;

/// <summary>plotly.js (MIT), as Plotly.NET carries it.</summary>
internal static class PlotlyScript
{
    /// <summary>The name under which chart.js looks for it.</summary>
    public const string FileName = "plotly-2.28.0.min.js";

    public static string Text
    {
        get
        {
            using var reader = new StreamReader(
                typeof(Plotly.NET.GenericChart).Assembly.GetManifestResourceStream($"Plotly.NET.{FileName}")!);
            return reader.ReadToEnd();
        }
    }
}
