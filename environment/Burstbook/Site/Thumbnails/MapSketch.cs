using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Text;

namespace Burstbook.Site.Thumbnails;

/// <summary>Draws values on a grid: as coloured cells, or as contour lines.</summary>
internal sealed class MapSketch(TraceData map, PixelAxis across, PixelAxis up)
{
    /// <summary>A cell is at least this many pixels wide and high, which bounds the size of the picture.</summary>
    private const int Grain = 3;

    private const int MostLevels = 12;

    /// <summary>A path for each shade, in which the like cells of a row are one rectangle.</summary>
    public Html Cells(JsonNode? layout)
    {
        ColourScale scale = new(layout, map);
        var columns = Bands(map.X, across);
        Dictionary<string, SvgPath> paths = [];
        foreach (var row in Bands(map.Y, up))
        {
            string?[] shades = [.. columns.Select(column => scale.Of(Value(row.Index, column.Index)))];
            int first = 0;
            for (int last = 0; last < shades.Length; last++)
            {
                if (last + 1 < shades.Length && shades[last + 1] == shades[last])
                    continue;
                if (shades[last] is { } shade)
                {
                    paths.TryAdd(shade, new());
                    paths[shade].AddRectangle(columns[first].From, row.From, columns[last].To, row.To);
                }

                first = last + 1;
            }
        }

        var drawn = paths.Select(path => Html.Of($"""<path fill="{path.Key}" d="{path.Value.ToString()}"/>"""));
        return Html.Of($"""<g shape-rendering="crispEdges">{drawn}</g>""");
    }

    /// <summary>Marching squares: in each square of the grid, the places where a level crosses its sides are joined.</summary>
    public SvgPath Contours()
    {
        SvgPath path = new();
        foreach (double level in Levels())
        {
            for (int row = 0; row + 1 < map.Y.Length; row++)
            {
                for (int column = 0; column + 1 < map.X.Length; column++)
                {
                    foreach (var ends in Crossings(row, column, level).Chunk(2))
                        path.AddLine(ends);
                }
            }
        }

        return path;
    }

    /// <summary>The pixels of each row or column, half way to its neighbours. One too thin to show is left out.</summary>
    private static List<(int Index, int From, int To)> Bands(double[] centres, PixelAxis axis)
    {
        double[] pixels = [.. centres.Select(centre => (double)(axis.Pixel(centre) ?? 0))];
        if (pixels.Length == 1)
            return [(0, 0, axis.Length)];

        double[] extended = [2 * pixels[0] - pixels[1], .. pixels, 2 * pixels[^1] - pixels[^2]];
        int[] edges = [.. extended.Zip(extended.Skip(1), (one, next) => Grain * (int)Math.Round((one + next) / 2 / Grain))];
        var bands = pixels.Select((_, index) => (index, From: edges[index], To: edges[index + 1]));
        return [.. bands.Where(band => band.From != band.To)];
    }

    private double Value(int row, int column) =>
        row < map.Z.Length && column < map.Z[row].Length ? map.Z[row][column] : double.NaN;

    private IEnumerable<double> Levels()
    {
        var (least, most) = PixelAxis.RangeOf(map.Z.SelectMany(row => row));
        double step = Setting("size") ?? (most - least) / MostLevels;
        double first = Setting("start") ?? least + step, last = Setting("end") ?? most;
        return Enumerable.Range(0, MostLevels).Select(index => first + index * step).Where(level => level < last + step / 2);

        double? Setting(string name) => map.Json.At("contours", name).AsNumber();
    }

    private IEnumerable<(int?, int?)> Crossings(int row, int column, double level)
    {
        (int Row, int Column)[] corners = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)];
        for (int side = 0; side < corners.Length; side++)
        {
            var (from, to) = (corners[side], corners[(side + 1) % corners.Length]);
            double start = Value(from.Row, from.Column), end = Value(to.Row, to.Column);
            if (start < level == end < level)
                continue;

            double share = (level - start) / (end - start);
            double x = double.Lerp(map.X[from.Column], map.X[to.Column], share);
            double y = double.Lerp(map.Y[from.Row], map.Y[to.Row], share);
            yield return (across.Pixel(x), up.Pixel(y));
        }
    }
}
