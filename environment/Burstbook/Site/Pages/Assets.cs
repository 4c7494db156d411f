using Bursting.Notebooks.Hosting;

namespace Burstbook.Site.Pages;

/// <summary>
/// The styles, scripts and fonts of the site, which are embedded in this assembly under their paths in the site.
/// </summary>
internal static class Assets
{
    public const string Notices = "assets/notices.txt", Plotly = "assets/vendor/plotly/plotly.min.js";

    /// <summary>The scripts that lay a figure out, and that turn it into an image.</summary>
    public const string Figures = "assets/scripts/figures.js", Images = "assets/scripts/images.js";

    /// <summary>The library supplies these, and charts.js loads the script on a page with a live figure.</summary>
    private const string Live = "assets/scripts/live.js", LiveStyle = "assets/styles/live.css";

    /// <summary>A burst of three spikes.</summary>
    public const string Icon = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath "
        + "d='M0 13h2l2-11 1 9 2-9 1 9 2-9 2 12 4-1' fill='none' stroke='%230b5c94' stroke-width='1.3'/%3E%3C/svg%3E";

    public static IReadOnlyList<string> Styles { get; } =
    [
        "assets/vendor/katex/katex.min.css",
        .. "fonts colours text shell search cells claims front reference print".Split(' ')
            .Select(name => $"assets/styles/{name}.css"),
        LiveStyle,
    ];

    public static IReadOnlyList<string> Scripts { get; } =
    [
        "assets/vendor/katex/katex.min.js",
        .. "figures store maths page pane search theme dense draw charts".Split(' ').Select(name => $"assets/scripts/{name}.js"),
    ];

    // MSBuild writes the folders of a resource's name with the separator of the system that built it.
    private static readonly Dictionary<string, string> Resources = typeof(Assets).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("assets/", StringComparison.Ordinal)).ToDictionary(name => name.Replace('\\', '/'));

    public static string Text(string path)
    {
        using StreamReader reader = new(Open(path));
        return reader.ReadToEnd();
    }

    public static void CopyTo(string site)
    {
        foreach (string path in Resources.Keys)
        {
            using Stream source = Open(path), target = File.Create(Paths.Prepare(site, path));
            source.CopyTo(target);
        }

        File.WriteAllText(Paths.Prepare(site, Plotly), NotebookHost.Plotly.Text);
        File.WriteAllText(Paths.Prepare(site, Live), NotebookHost.LiveFigures.Script);
        File.WriteAllText(Paths.Prepare(site, LiveStyle), NotebookHost.LiveFigures.Style);
    }

    private static Stream Open(string path) => typeof(Assets).Assembly.GetManifestResourceStream(Resources[path])!;
}
