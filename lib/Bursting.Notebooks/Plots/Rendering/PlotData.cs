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

    /// <param name="rendition">The plot.</param>
    /// <param name="id">The figure's full id, which starts each file's name; null if it belongs to no paper.</param>
    public static IReadOnlyList<CsvFile> Files(Rendition rendition, string? id)
    {
        var panels = rendition.Sheets[0].Plates
            .Select((plate, i) => (plate.Letter, Parts: AllFrames(i)))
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

        List<IReadOnlyList<Column>> AllFrames(int i) => [.. rendition.Sheets.SelectMany((sheet, k) => Parts(sheet.Plates[i], k))];

        IEnumerable<IReadOnlyList<Column>> Parts(Plate plate, int frame)
        {
            string x = plate.Stack.Reverse().Prepend(plate).Select(p => p.Panel.X.Label)
                .FirstOrDefault(label => label != "", "x");
            var layers = plate.Layers
                .Select(layer => (layer.Name, Columns: layer.Columns(x, YLabel(plate, layer.OnRight)).ToList()))
                .Where(layer => layer.Columns.Count > 0).ToList();
            foreach (var (index, (name, columns)) in layers.Index())
            {
                int rows = columns[0].Count;
                if (columns[0].Name != Column.Series && (name is not null || layers.Count > 1))
                    columns.Insert(0, Column.Constant(Column.Series, name ?? $"series {Csv.Number(index + 1)}", rows));
                if (rendition.Slider is { } slider)
                    columns.Insert(0, Column.Constant($"{slider.Label} of frame", Csv.Number(slider.Values[frame]), rows));
                yield return columns;
            }
        }
    }

    private static string YLabel(Plate plate, bool onRight) =>
        (onRight ? plate.Panel.Right! : plate.Panel.Y).Label is { Length: > 0 } label ? label : "y";
}
