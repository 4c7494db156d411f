using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The numbers behind a plot, unthinned, with a row for each point.</summary>
internal static class PlotData
{
    /// <summary>
    /// A plot that belongs to no paper has no files beyond this many rows: it may be a glance at a long recording.
    /// </summary>
    private const int MostUnlistedRows = 1_000_000;

    /// <summary>A file for each panel.</summary>
    /// <param name="figure">The plot.</param>
    /// <param name="id">The figure's full id, which starts each file's name; null if it belongs to no paper.</param>
    public static IReadOnlyList<CsvFile> Files(PlotlyFigure figure, string? id)
    {
        var panels = Panels(figure.Frames, figure.Slider);
        if (id is null && panels.Sum(panel => panel.RowCount) > MostUnlistedRows)
            return [];
        return [.. panels.Select(panel => new CsvFile(FileName(id ?? "plot", panel), Csv.Write(new(panel.Series))))];
    }

    /// <summary>One table of the panels with a letter, or of all. Where there are several, a first column names them.</summary>
    public static DataFrame ToDataFrame(Node node, string? letter)
    {
        var slider = node as SliderNode;
        var all = Panels([.. (slider?.Frames ?? [node]).Select(frame => new SubplotSet(frame))], slider);
        var chosen = all.Where(panel => letter is null || letter == panel.Letter || letter == panel.Name).ToList();
        if (letter is not null && chosen is [])
        {
            string names = string.Join(", ", all.Select(panel => panel.Name).Where(name => name != ""));
            string advice = names == "" ? "It has no letters: give none." : $"It has: {names}.";
            throw new ArgumentException($"The plot has no panel \"{letter}\" with numbers. {advice}", nameof(letter));
        }

        var series = chosen is [var only] ? only.Series : chosen.SelectMany(WithPanelColumn);
        return new StackedColumns(series).ToDataFrame();
    }

    private static IEnumerable<IReadOnlyList<ValueColumn>> WithPanelColumn(PanelData panel)
    {
        foreach (var columns in panel.Series)
            yield return [ValueColumn.Constant("panel", panel.Name, columns[0].Count), .. columns];
    }

    /// <summary>As in fig14a.csv, fig14a-2.csv or attractor-a.csv.</summary>
    private static string FileName(string id, PanelData panel)
    {
        bool joinsNumber = char.IsAsciiDigit(id[^1]) && panel.Letter != "" && char.IsAsciiLetter(panel.Letter[0]);
        string separator = joinsNumber || panel.Name == "" ? "" : "-";
        return $"{id}{separator}{panel.Name}.csv";
    }

    /// <summary>The panels that have numbers. Those that share a letter are numbered after it.</summary>
    private static List<PanelData> Panels(IReadOnlyList<SubplotSet> frames, SliderNode? slider)
    {
        var panels = frames[0].Subplots
            .Select((subplot, index) => new PanelData(subplot.Letter, [.. SeriesOfAllFrames(index)]))
            .Where(panel => panel.Series.Count > 0);
        return [.. panels.GroupBy(panel => panel.Letter).SelectMany(Numbered)];

        IEnumerable<IReadOnlyList<ValueColumn>> SeriesOfAllFrames(int index) =>
            frames.SelectMany((frame, k) => Series(frame.Subplots[index], slider, k));

        static IEnumerable<PanelData> Numbered(IEnumerable<PanelData> alike) =>
            alike.Count() == 1 ? alike : alike.Select((panel, i) => panel with { Number = i + 1 });
    }

    /// <summary>The columns of each layer that has any, after those that say which frame and which series it is.</summary>
    private static IEnumerable<IReadOnlyList<ValueColumn>> Series(Subplot subplot, SliderNode? slider, int frame)
    {
        var layers = subplot.Layers
            .Select(layer => (layer.Name, Columns: layer.Columns(XLabel(subplot), YLabel(subplot, layer.OnRight)).ToList()))
            .Where(layer => layer.Columns.Count > 0).ToList();
        foreach (var (index, (name, columns)) in layers.Index())
        {
            int rows = columns[0].Count;
            bool needsName = name is not null || layers.Count > 1;
            if (needsName && columns[0].Name != ValueColumn.Series)
                columns.Insert(0, ValueColumn.Constant(ValueColumn.Series, name ?? $"series {Csv.Number(index + 1)}", rows));
            if (slider is not null)
                columns.Insert(0, ValueColumn.Constant($"{slider.Label} of frame", slider.Values[frame], rows));
            yield return columns;
        }
    }

    /// <summary>A member of a stack that has no label of its own takes the lowest one's.</summary>
    private static string XLabel(Subplot subplot) =>
        subplot.Stack.Reverse().Prepend(subplot).Select(member => member.Panel.X.Label).FirstOrDefault(label => label != "", "x");

    private static string YLabel(Subplot subplot, bool onRight)
    {
        var axis = onRight ? subplot.Panel.Right! : subplot.Panel.Y;
        return axis.Label == "" ? "y" : axis.Label;
    }

    /// <summary>One panel's letter, which may be empty, and the columns of each of its series.</summary>
    private sealed record PanelData(string Letter, IReadOnlyList<IReadOnlyList<ValueColumn>> Series)
    {
        /// <summary>From 1, among the panels that share its letter; null if it is the only one.</summary>
        public int? Number { get; init; }

        /// <summary>As in "a", "a-2", "2" or "".</summary>
        public string Name => Number is { } number ? $"{Letter}-{Csv.Number(number)}".TrimStart('-') : Letter;

        public long RowCount => Series.Sum(columns => (long)columns[0].Count);
    }
}
