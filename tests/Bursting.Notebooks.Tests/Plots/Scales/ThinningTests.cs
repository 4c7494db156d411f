using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tests.Support;
using CsCheck;

namespace Bursting.Notebooks.Tests.Plots.Scales;

public class ThinningTests
{
    private static readonly AxisScale Unit = new(new(""), 0, 1) { Bins = 50 };

    [Fact]
    public void Every_point_of_a_series_lies_within_what_is_kept_of_its_pixel() => Gen.Double.Unit.Array[400, 3000].Sample(y =>
    {
        double[] x = [.. y.Select((_, i) => (double)i / y.Length)];
        int[] kept = Thinning.Line(x, y, Unit, Unit);
        var columns = kept.ToLookup(i => (int)Unit.Bin(x[i]), i => y[i]);

        Assert.InRange(kept.Length, 100, 202);
        Assert.Equal(kept.Order(), kept);
        foreach (var (column, value) in x.Select(at => columns[(int)Unit.Bin(at)]).Zip(y))
            Assert.InRange(value, column.Min(), column.Max());
    }, seed: "0N0XIzNsQ0O2", iter: 20, threads: 1);

    [Fact]
    public void One_sample_spikes_and_a_gap_survive_among_a_million()
    {
        double[] y = new double[1_000_000];
        (y[123_457], y[600_001], y[800_000]) = (5, -3, double.NaN);
        double[] drawn = Plot.Axes("t", "V").Line(Charts.Count(y.Length), y).Drawn()[0]["y"].Numbers();

        Assert.Equal([5, -3, double.NaN], drawn.Where(value => value != 0));
    }

    [Fact]
    public void A_window_of_a_long_series_is_drawn_in_full()
    {
        double[] t = Charts.Count(100_000);

        Assert.Equal(t[4999..5102], Plot.Axes("t", "V").Line(t, t.Select(Math.Sin)).X(5000, 5100).Drawn()[0]["x"].Numbers());
    }

    [Fact]
    public void A_cycle_is_drawn_once_however_often_it_is_run()
    {
        (double X, double Y)[] corners = [(0.1, 0.1), (0.9, 0.1), (0.5, 0.9)];
        var orbit = Enumerable.Range(0, 3000).Select(i => corners[i % 3]).Append((X: 0.5, Y: 0.5)).ToList();

        Assert.Equal(
            [0, 1, 2, 3, -1, 2999, 3000], Thinning.Line([.. orbit.Select(p => p.X)], [.. orbit.Select(p => p.Y)], Unit, Unit));
    }

    [Fact]
    public void A_cloud_keeps_one_point_in_each_cell_that_it_occupies() => Gen.Double.Unit.Array[400, 3000].Sample(x =>
    {
        double[] y = [.. x.Select(value => value * 7 % 1)];
        (int, int) Cell(int i) => ((int)Unit.Bin(x[i]), (int)Unit.Bin(y[i]));

        Assert.Equal(x.Select((_, i) => Cell(i)).Distinct(), Thinning.Points(x, y, Unit, Unit, markerSize: 1).Select(Cell));
    }, seed: "0N0XIzNsQ0O2", iter: 20, threads: 1);

    [Fact]
    public void The_densest_figure_fits_its_budget_and_its_csv_stays_whole()
    {
        var random = new Random(1);
        var cloud = Enumerable.Range(0, 60_000).Select(_ => (random.NextDouble(), random.NextDouble())).ToList();
        var figure = Plot.Row(Plot.Axes("x", "y").Points(cloud), Plot.Axes("x", "y").Line(cloud))
            .ToOutput(new("p/fig1", "", ""), withData: true);

        Assert.InRange(figure.Plotly.ToJsonString().Length, 100_000, 500_000);
        Assert.All(figure.Data, file => Assert.Equal(60_001, file.Text.Count(c => c == '\n')));
    }

    [Fact]
    public void A_map_finer_than_the_pixels_keeps_its_peak()
    {
        var z = new double[20_000, 2];
        z[12_345, 1] = 7;
        var rows = Plot.Axes("n", "i").Heatmap(Charts.Count(20_000), [1, 2], z, "x").Drawn()[0]["z"]!;

        Assert.Equal([0, 7], rows.Items().Select(row => row.Numbers().Sum()));
        Assert.InRange(rows[0].Numbers().Length, 300, 860);
    }

    [Fact]
    public void A_raster_joins_the_spikes_of_a_burst_but_not_two_bursts()
    {
        var bars = Plot.Axes("t", "neuron").Raster([[0, 1, 2, 3, 5000, 5001], [10_000]]).Drawn()[0];

        Assert.Equal([0, 5000, 10_000], bars["base"].Numbers());
        Assert.Equal([1, 1, 2], bars["y"].Numbers());
    }

    [Fact]
    public void Rounding_keeps_a_small_signal_on_a_large_offset()
    {
        double[] y = [.. Charts.Count(1000).Select(t => -3 + 1e-7 * Math.Sin(t / 50))];
        double[] drawn = Plot.Axes("t", "y").Line(Charts.Count(1000), y).Drawn()[0]["y"].Numbers();

        Assert.All(y.Zip(drawn), pair => Assert.Equal(pair.First, pair.Second, tolerance: 2e-10));
    }
}
