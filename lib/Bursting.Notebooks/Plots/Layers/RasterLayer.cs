using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>
/// Rows of ordered event times. Ticks that would touch are drawn as one bar, so a burst costs no more than a spike.
/// </summary>
internal sealed record RasterLayer(double[][] Rows) : Layer
{
    public override Extent X => new(Rows.SelectMany(row => row), Fit.Tight);

    public override Extent Y => new([0.5, Rows.Length + 0.5], Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [LegendEntry.Swatch(Name, Colour)];

    public override void Draw(Canvas canvas)
    {
        List<(double Row, double From, double To)> bars = [];
        foreach (var (index, row) in Rows.Index())
        {
            foreach (double time in row.Where(time => time >= canvas.X.Min && time <= canvas.X.Max))
            {
                if (bars is [.., var last] && last.Row == index + 1 && canvas.X.Bin(time) - canvas.X.Bin(last.To) < 1)
                    bars[^1] = last with { To = time };
                else
                    bars.Add((index + 1, time, time));
            }
        }
        // Plotly leaves out a bar of no length.
        double least = (canvas.X.Max - canvas.X.Min) / 4000;
        canvas.Add(Traces.Bar(
            x: JsonNumbers.Significant(bars.Select(bar => Math.Max(least, bar.To - bar.From)), digits: 4),
            y: canvas.Y.Numbers([.. bars.Select(bar => bar.Row)]),
            width: 0.72,
            offset: -0.36,
            marker: Make.Marker(color: Colour.ToPlotly(), outline: new Stroke(Colour, 0.7).ToPlotly()),
            orientation: Orientation.Horizontal,
            starts: canvas.X.Numbers([.. bars.Select(bar => bar.From)]),
            hoverTemplate: "(%{base}, %{y})<extra></extra>"));
    }

    public override IEnumerable<CsvColumn> Columns(string x, string y) =>
    [
        CsvColumn.Of(x, [.. Rows.SelectMany(row => row)]),
        CsvColumn.Of(y, [.. Rows.SelectMany((row, index) => row.Select(_ => index + 1.0))]),
    ];
}
