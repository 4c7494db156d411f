using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Plots.Rendering;
using Bursting.Notebooks.Tests.Support;

namespace Bursting.Notebooks.Tests.Plots;

public class LargeRasterTests
{
    private static readonly Panel Empty = Plot.Axes("t", "neuron").X(0, 100);

    [Fact]
    public void Each_tile_counts_the_rows_that_fire_in_it()
    {
        // The lower 2,000 rows fire twice at about 25, and every other one of the rest once at 75.
        double[][] rows = [.. Enumerable.Range(0, 5000).Select(Events)];
        var image = Assert.Single(Empty.Raster(rows).Drawn());
        double[] times = image["x"].Numbers(), edges = image["y"].Numbers();
        double[][] counts = [.. image["z"]!.Items().Select(band => band.Numbers())];

        Assert.Equal((0, 100, 0.5, 5000.5), (times[0], times[^1], edges[0], edges[^1]));
        Assert.Equal((times.Length - 1, edges.Length - 1), (counts[0].Length, counts.Length));

        double rowsPerBand = edges[1] - edges[0];
        Assert.Equal(rowsPerBand, counts[0][SpanAt(25.01)]);
        Assert.Equal(rowsPerBand, counts[0].Sum());
        Assert.Equal(rowsPerBand / 2, counts[^2][SpanAt(75.01)], tolerance: 0.5);
        Assert.Equal(rowsPerBand, (double)image["zmax"]!);

        int SpanAt(double time) => Array.FindLastIndex(times, edge => edge <= time);

        static double[] Events(int row)
        {
            if (row < 2000)
                return [25.01, 25.0101];
            return row % 2 == 0 ? [75.01] : [];
        }
    }

    [Fact]
    public void A_few_rows_in_view_are_drawn_one_by_one()
    {
        var bars = Assert.Single(Empty.Y(10.5, 13.5).Raster(Enumerable.Repeat<double[]>([50], 5000)).Drawn());
        Assert.Equal([11, 12, 13], bars["y"].Numbers());
    }

    [Fact]
    public void Ten_thousand_busy_rows_keep_to_the_budget()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 10_000).Select(_ => Charts.Count(30).Select(_ => 100 * random.NextDouble()));
        Assert.InRange(Empty.Height(600).Raster(rows).Json().ToJsonString().Length, 1, PlotlyFigure.Budget);
    }
}
