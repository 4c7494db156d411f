using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A field as filled contours at the multiples of a step.</summary>
internal sealed record ContoursLayer : HeatmapLayer
{
    private readonly double step;

    public ContoursLayer(GridValues grid, double? min, double? max, Shading shading, double? step) : base(grid, min, max, shading)
    {
        double rough = (High - Low) / 12, power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        this.step = step ?? power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        if (!(this.step >= (High - Low) / 200 && double.IsFinite(this.step)))
            throw new ArgumentOutOfRangeException(nameof(step), step, "The step must be positive and give at most 200 levels.");
    }

    public override Extent X => new(Grid.X, Fit.Only);

    public override Extent Y => new(Grid.Y, Fit.Only);

    public override void Draw(Canvas canvas)
    {
        // The levels lie strictly inside the colour bar, so that a symmetric bar gets symmetric colours.
        double first = Math.Floor(Low / step + 1e-9) + 1, last = Math.Max(first, Math.Ceiling(High / step - 1e-9) - 1);
        var (x, y, z) = Grid.Thinned(canvas, keepPeaks: false);
        canvas.Trace("contour", new
        {
            x,
            y,
            z,
            coloraxis = canvas.ColourAxis,
            autocontour = false,
            connectgaps = false,
            hoverongaps = false,
            contours = new { start = Level(first), end = Level(last), size = step, showlines = false },
        });

        // Plotly breaks a line only for a label of its own trace, so each weight of line is drawn with its labels.
        if (Grid.Min < 0 && Grid.Max > 0)
        {
            DrawLines(first, Math.Min(last, -1), Thin);
            DrawLines(Math.Max(first, 1), last, Thin);
            DrawLines(0, 0, Heavy);
        }
        else
        {
            DrawLines(first, last, Thin);
        }

        void DrawLines(double from, double to, object line)
        {
            if (from > to)
                return;
            canvas.Trace("contour", new
            {
                x,
                y,
                z,
                line,
                autocontour = false,
                connectgaps = false,
                showscale = false,
                hoverinfo = "skip",
                contours = new
                {
                    start = Level(from),
                    end = Level(to),
                    size = step,
                    coloring = "none",
                    showlabels = true,
                    labelfont = new { size = 10, color = Plots.Ink.Black.ToString() },
                },
            });
        }
    }

    private static object Thin => new { color = Plots.Ink.Black.Faded(0.45).ToString(), width = 0.6 };

    private static object Heavy => new { color = Plots.Ink.Black.ToString(), width = 2.4 };

    private double Level(double multiple) => Math.Round(multiple * step, 12);
}

/// <summary>The line along which a field has one value.</summary>
internal sealed record LevelLayer(GridValues Grid, double Level, Dash Dash) : Layer
{
    public override Extent X => new(Grid.X, Fit.Tight);

    public override Extent Y => new(Grid.Y, Fit.Tight);

    public override IEnumerable<LegendEntry> LegendEntries => Name is null ? [] : [new(Name, "lines", Line, null)];

    private object Line => new { color = Colour.ToString(), width = 2.4, dash = Dash.Css() };

    public override void Draw(Canvas canvas)
    {
        var (x, y, z) = Grid.Thinned(canvas, keepPeaks: false);
        canvas.Trace("contour", new
        {
            x,
            y,
            z,
            line = Line,
            autocontour = false,
            connectgaps = false,
            showscale = false,
            hoverinfo = "skip",
            contours = new { start = Level, end = Level, size = 1, coloring = "none" },
        });
    }

    public override IEnumerable<CsvColumn> Columns(string x, string y) => Grid.Columns(x, y);
}
