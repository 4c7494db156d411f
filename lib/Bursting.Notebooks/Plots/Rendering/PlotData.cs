using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The numbers behind a plot, unthinned: a file for each panel, with a row for each point.</summary>
internal static class PlotData
{
    /// <summary>
    /// A plot that belongs to no paper has no files beyond this many rows: it may be a glance at a long recording.
    /// </summary>
    private const int MostUnlistedRows = 1_000_000;

    /// <param name="figure">The plot.</param>
    /// <param name="id">The figure's full id, which starts each file's name; null if it belongs to no paper.</param>
    public static IReadOnlyList<CsvFile> Files(PlotlyFigure figure, string? id)
    {
        var panels = figure.Frames[0].Subplots
            .Select((subplot, i) => (subplot.Letter, Parts: AllFrames(i)))
            .Where(panel => panel.Parts.Count > 0).ToList();
        if (id is null && panels.SelectMany(panel => panel.Parts).Sum(part => (long)part[0].Count) > MostUnlistedRows)
            return [];
        id ??= "plot";
        return [.. panels.GroupBy(panel => panel.Letter).SelectMany(group => group.Select((panel, i) =>
        {
            string letter = group.Key == "" || char.IsAsciiDigit(id[^1]) && char.IsAsciiLetter(group.Key[0])
                ? group.Key
                : $"-{group.Key}";
            return new CsvFile($"{id}{letter}{(group.Count() > 1 ? $"-{Csv.Number(i + 1)}" : "")}.csv", Csv.Write(panel.Parts));
        }))];

        List<IReadOnlyList<CsvColumn>> AllFrames(int i) =>
            [.. figure.Frames.SelectMany((subplotSet, k) => Parts(subplotSet.Subplots[i], k))];

        IEnumerable<IReadOnlyList<CsvColumn>> Parts(Subplot subplot, int frame)
        {
            string x = subplot.Stack.Reverse().Prepend(subplot).Select(p => p.Panel.X.Label)
                .FirstOrDefault(label => label != "", "x");
            var layers = subplot.Layers
                .Select(layer => (layer.Name, Columns: layer.Columns(x, YLabel(subplot, layer.OnRight)).ToList()))
                .Where(layer => layer.Columns.Count > 0).ToList();
            foreach (var (index, (name, columns)) in layers.Index())
            {
                int rows = columns[0].Count;
                if (columns[0].Name != CsvColumn.Series && (name is not null || layers.Count > 1))
                    columns.Insert(0, CsvColumn.Constant(CsvColumn.Series, name ?? $"series {Csv.Number(index + 1)}", rows));
                if (figure.Slider is { } slider)
                    columns.Insert(0, CsvColumn.Constant($"{slider.Label} of frame", Csv.Number(slider.Values[frame]), rows));
                yield return columns;
            }
        }
    }

    private static string YLabel(Subplot subplot, bool onRight) =>
        (onRight ? subplot.Panel.Right! : subplot.Panel.Y).Label is { Length: > 0 } label ? label : "y";
}
