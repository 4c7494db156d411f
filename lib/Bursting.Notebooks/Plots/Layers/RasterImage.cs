using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Plotly.NET;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>
/// A raster whose rows are thinner than a pixel, drawn as tiles. A tile spans a band of rows and a span of time, and is the
/// darker the more of those rows have an event then. The figure's size does not grow with the rows or the events.
/// </summary>
internal sealed class RasterImage
{
    private const int PixelsPerTile = 2;

    private readonly Canvas canvas;
    private readonly double[][] rows;

    /// <summary>The indices of the first row in view, and of the first beyond it.</summary>
    private readonly int first, end;

    public RasterImage(Canvas canvas, double[][] rows)
    {
        (this.canvas, this.rows) = (canvas, rows);

        // Row i covers y from i + ½ to i + 1½.
        first = (int)Math.Clamp(Math.Floor(canvas.Y.Min - 0.5), 0, rows.Length);
        end = (int)Math.Clamp(Math.Ceiling(canvas.Y.Max - 0.5), first, rows.Length);
    }

    /// <summary>Whether more rows are in view than the panel has pixels.</summary>
    public bool IsNeeded => end - first > canvas.Y.Pixels;

    public void Draw(Ink ink)
    {
        int spans = Tiles(canvas.X);
        int rowsPerBand = (int)Math.Ceiling((double)(end - first) / Tiles(canvas.Y));
        double[][][] bands = [.. rows[first..end].Chunk(rowsPerBand)];
        double[][] counts = [.. bands.Select(band => ActiveRows(band, spans, rowsPerBand))];

        double[] timeEdges = [.. Enumerable.Range(0, spans + 1).Select(edge => TimeAt((double)edge / spans))];
        double[] rowEdges = [.. Enumerable.Range(0, bands.Length).Select(band => first + band * rowsPerBand + 0.5), end + 0.5];
        var grid = new GridNumbers(
            canvas.X.Numbers(timeEdges), canvas.Y.Numbers(rowEdges), [.. counts.Select(band => JsonNumbers.Rounded(band, 0))]);

        double darkest = Math.Max(1, counts.Max(band => band.Max()));
        var colours = Looks.ColourScale([(0, ink.Faded(0)), (1, ink)]);
        canvas.Add(Traces.Heatmap(grid, colours: colours, limits: (0, darkest), hover: StyleParam.HoverInfo.XY));
    }

    private static int Tiles(AxisScale axis) => Math.Max(1, (int)(axis.Bins / PixelsPerTile));

    /// <summary>For each span of time, how many of a band's rows have an event in it. A short last band is scaled up.</summary>
    private double[] ActiveRows(double[][] band, int spans, int rowsPerBand)
    {
        double[] counts = new double[spans];
        foreach (double[] row in band)
        {
            var inView = row.Select(canvas.X.Fraction).Where(fraction => fraction is >= 0 and <= 1);
            foreach (int span in inView.Select(fraction => Math.Min((int)(fraction * spans), spans - 1)).Distinct())
                counts[span] += (double)rowsPerBand / band.Length;
        }

        return counts;
    }

    private double TimeAt(double fraction)
    {
        var axis = canvas.X;
        double coordinate = double.Lerp(axis.Coordinate(axis.Min), axis.Coordinate(axis.Max), fraction);
        return axis.Axis.Log ? Math.Pow(10, coordinate) : coordinate;
    }
}
