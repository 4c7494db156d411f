using Burstbook.Export;

namespace Benchmarks.Live;

/// <summary>Times every live figure of a site in Chromium, from a move of a slider to the frame that shows it.</summary>
internal static class LiveFigures
{
    /// <summary>False if there is no live figure, or one that cannot be simulated at some stop.</summary>
    public static async Task<bool> TimeAllAsync(string site)
    {
        string moves = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Live", "moves.js"));
        var pages = Directory.GetFiles(Path.Join(site, "notebooks"), "*.html", SearchOption.AllDirectories).Order();
        await using var browser = await Chromium.LaunchAsync();
        await using var tab = await browser.NewPageAsync();
        await tab.SetViewportAsync(new() { Width = 1300, Height = 900 });

        List<(string Folder, Row Row)> all = [];
        Console.WriteLine($"{"Milliseconds a move",-52} median  slowest  longest task");
        foreach (string page in pages)
        {
            await tab.OpenFileAsync(page);
            string folder = Path.GetFileName(Path.GetDirectoryName(page))!;
            foreach (var row in await tab.EvaluateExpressionAsync<Row[]>($"({moves})()"))
            {
                all.Add((folder, row));
                Print($"{folder} {row.Figure} {row.Panel}", [row]);
                Array.ForEach(row.Troubles, trouble => Console.WriteLine($"    {trouble}"));
            }
        }

        Console.WriteLine();
        foreach (var folder in all.GroupBy(each => each.Folder, each => each.Row))
            Print(folder.Key, [.. folder]);
        var troubles = all.SelectMany(each => each.Row.Troubles);
        return all.Count > 0 && troubles.All(trouble => trouble.EndsWith("diverges", StringComparison.Ordinal));
    }

    private static void Print(string name, Row[] rows)
    {
        double[] times = [.. rows.SelectMany(row => row.Milliseconds).Order()];
        Console.WriteLine($"{name,-52} {times[times.Length / 2],6:F0} {times[^1],8:F0} {rows.Max(row => row.LongestTask),13:F0}");
    }

    private sealed record Row(string Figure, string Panel, double[] Milliseconds, double LongestTask, string[] Troubles);
}
