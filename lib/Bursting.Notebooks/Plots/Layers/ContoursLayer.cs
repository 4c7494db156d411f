using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A field as filled contours at the multiples of a step.</summary>
internal sealed record ContoursLayer : HeatmapLayer
{
    private readonly double step;

    public ContoursLayer(GridValues grid, double? min, double? max, Shading shading, double? step) : base(grid, min, max, shading)
    {
        this.step = step ?? RoundUp((High - Low) / 12);
        if (!(this.step >= (High - Low) / 200 && double.IsFinite(this.step)))
            throw new ArgumentOutOfRangeException(nameof(step), step, "The step must be positive and give at most 200 levels.");
    }

    public override Extent X => new(Grid.X, Fit.Only);

    public override Extent Y => new(Grid.Y, Fit.Only);

    private static Stroke Thin => new(Plots.Ink.Black.Faded(0.45), 0.6);

    private static Stroke Heavy => new(Plots.Ink.Black, 2.4);

    public override void Draw(Canvas canvas)
    {
        // The levels lie strictly inside the colour bar, so that a symmetric bar gets symmetric colours.
        double first = Math.Floor(Low / step + 1e-9) + 1;
        double last = Math.Max(first, Math.Ceiling(High / step - 1e-9) - 1);
        var grid = Grid.Thinned(canvas, keepPeaks: false);
        var filled = Make.Contours(start: Level(first), end: Level(last), size: step, showLines: false);
        canvas.Add(Traces.Contour(grid, filled, canvas.ColourAxis));

        // Plotly breaks a line only for a label of its own trace, so each weight of line is drawn with its labels.
        if (Grid.Min < 0 && Grid.Max > 0)
        {
            DrawLines(canvas, grid, first, Math.Min(last, -1), Thin);
            DrawLines(canvas, grid, Math.Max(first, 1), last, Thin);
            DrawLines(canvas, grid, 0, 0, Heavy);
        }
        else
        {
            DrawLines(canvas, grid, first, last, Thin);
        }
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is no less than the value.</summary>
    private static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * (value / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>Labelled lines at the multiples of the step from <paramref name="from"/> to <paramref name="to"/>.</summary>
    private void DrawLines(Canvas canvas, GridNumbers grid, double from, double to, Stroke stroke)
    {
        if (from > to)
            return;
        var levels = Make.Contours(
            start: Level(from), end: Level(to), size: step, coloring: ContourColoring.NoColoring, showLabels: true,
            labelFont: Looks.Font(10, Plots.Ink.Black));
        canvas.Add(Traces.Contour(grid, levels, line: stroke.ToPlotly()));
    }

    private double Level(double multiple) => Math.Round(multiple * step, 12);
}

/// <summary>The line along which a field has one value.</summary>
internal sealed record LevelLayer(GridValues Grid, double Level, Dash Dash) : Layer
{
    public override Extent X => new(Grid.X, Fit.Tight);

    public override Extent Y => new(Grid.Y, Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [new(Name, Line, null)];

    private Stroke Line => new(Colour, 2.4, Dash);

    public override void Draw(Canvas canvas)
    {
        var level = Make.Contours(start: Level, end: Level, size: 1, coloring: ContourColoring.NoColoring);
        canvas.Add(Traces.Contour(Grid.Thinned(canvas, keepPeaks: false), level, line: Line.ToPlotly()));
    }

    public override IEnumerable<ValueColumn> Columns(string x, string y) => Grid.Columns(x, y);
}
