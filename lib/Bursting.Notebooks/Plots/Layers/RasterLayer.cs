using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>
/// Rows of ordered event times. Ticks that would touch are drawn as one bar, so a burst costs no more than a spike. Rows that
/// are thinner than a pixel become a <see cref="RasterImage"/>.
/// </summary>
internal sealed record RasterLayer(double[][] Rows) : Layer
{
    public override Extent X => new(Rows.SelectMany(row => row), Fit.Tight);

    public override Extent Y => new([0.5, Rows.Length + 0.5], Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [LegendEntry.Swatch(Name, Colour)];

    public override void Draw(Canvas canvas)
    {
        var image = new RasterImage(canvas, Rows);
        if (image.IsNeeded)
            image.Draw(Colour);
        else
            DrawBars(canvas);
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y) =>
    [
        ValueColumn.Of(x, [.. Rows.SelectMany(row => row)]),
        ValueColumn.Of(y, [.. Rows.SelectMany((row, index) => row.Select(_ => index + 1.0))]),
    ];

    private void DrawBars(Canvas canvas)
    {
        var bars = Bars(canvas);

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

    private List<(double Row, double From, double To)> Bars(Canvas canvas)
    {
        List<(double Row, double From, double To)> bars = [];
        for (int row = 1; row <= Rows.Length; row++)
        {
            if (row + 0.5 <= canvas.Y.Min || row - 0.5 >= canvas.Y.Max)
                continue;
            foreach (double time in Rows[row - 1].Where(time => time >= canvas.X.Min && time <= canvas.X.Max))
            {
                if (bars is [.., var last] && last.Row == row && canvas.X.Bin(time) - canvas.X.Bin(last.To) < 1)
                    bars[^1] = last with { To = time };
                else
                    bars.Add((row, time, time));
            }
        }

        return bars;
    }
}
