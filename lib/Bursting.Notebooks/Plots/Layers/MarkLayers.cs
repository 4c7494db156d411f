using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A line across the panel or, with no dash, a shaded interval.</summary>
internal sealed record GuideLayer(bool IsVertical, double From, double To, string? Label, Dash? Dash) : Layer
{
    public override Extent X => IsVertical ? Across : new([], Fit.Tight);

    public override Extent Y => IsVertical ? new([], Fit.Tight) : Across;

    private Extent Across => new([From, To], Dash is null ? Fit.Tight : Fit.Loose);

    public override void Draw(Canvas canvas)
    {
        var across = IsVertical ? canvas.X : canvas.Y;
        if (!(Math.Max(From, To) >= across.Min && Math.Min(From, To) <= across.Max))
            return;
        var (from, to) = (Math.Clamp(From, across.Min, across.Max), Math.Clamp(To, across.Min, across.Max));
        var (xref, yref) = IsVertical ? (canvas.X.Id, canvas.Y.Domain) : (canvas.X.Domain, canvas.Y.Id);
        var (x0, x1, y0, y1) = IsVertical ? (from, to, 0d, 1d) : (0d, 1d, from, to);
        canvas.Shape(Dash is { } dash
            ? new { type = "line", xref, yref, x0, x1, y0, y1, line = Stroke(dash) }
            : new { type = "rect", xref, yref, x0, x1, y0, y1, line = new { width = 0 }, layer = "below", fillcolor = Fill });
        if (Label is null)
            return;
        double middle = (across.Coordinate(from) + across.Coordinate(to)) / 2, fraction = across.Fraction(from);
        canvas.Annotate(new
        {
            text = Markup.ToHtml(Label),
            xref,
            yref,
            x = IsVertical ? middle : 1,
            y = IsVertical ? 1 : middle,
            xanchor = !IsVertical ? "right" : Dash is null ? "center" : fraction > 0.8 ? "right" : "left",
            yanchor = IsVertical ? "top" : Dash is null ? "middle" : fraction > 0.88 ? "top" : "bottom",
            xshift = !IsVertical || Dash is not null && fraction > 0.8 ? -2 : Dash is null ? 0 : 2,
            yshift = IsVertical ? -2 : 0,
            showarrow = false,
            bgcolor = Dash is null ? null : Theme.Backing,
            font = new { size = 12 },
        });
    }

    private object Stroke(Dash dash) => new { color = Colour.ToString(), width = 1.2, dash = dash.Css() };

    private string Fill => Colour.Faded(0.18).ToString();
}

/// <summary>A label at a point.</summary>
internal sealed record TextLayer(double AtX, double AtY, string Text, Side Side) : Layer
{
    public override Extent X => new([AtX], Fit.Loose);

    public override Extent Y => new([AtY], Fit.Loose);

    public override void Draw(Canvas canvas)
    {
        if (!canvas.Shows(AtX, AtY))
            return;
        canvas.Annotate(new
        {
            text = Markup.ToHtml(Text),
            xref = canvas.X.Id,
            yref = canvas.Y.Id,
            x = canvas.X.Coordinate(AtX),
            y = canvas.Y.Coordinate(AtY),
            xanchor = Side switch { Side.Left => "right", Side.Right => "left", _ => "center" },
            yanchor = Side switch { Side.Above => "bottom", Side.Below => "top", _ => "middle" },
            xshift = Side switch { Side.Left => -5, Side.Right => 5, _ => 0 },
            yshift = Side switch { Side.Above => 5, Side.Below => -5, _ => 0 },
            showarrow = false,
            borderpad = 0,
            bgcolor = Colour == Plots.Ink.White ? null : Theme.Backing,
            font = new { color = Colour.ToString() },
        });
    }
}

/// <summary>An arrow with a label at its tail.</summary>
internal sealed record ArrowLayer((double X, double Y) From, (double X, double Y) To, string? Label) : Layer
{
    public override Extent X => new([From.X, To.X], Fit.Loose);

    public override Extent Y => new([From.Y, To.Y], Fit.Loose);

    public override void Draw(Canvas canvas)
    {
        if (!canvas.Shows(From.X, From.Y) || !canvas.Shows(To.X, To.Y))
            return;
        canvas.Annotate(new
        {
            text = Markup.ToHtml(Label ?? ""),
            xref = canvas.X.Id,
            yref = canvas.Y.Id,
            axref = canvas.X.Id,
            ayref = canvas.Y.Id,
            x = canvas.X.Coordinate(To.X),
            y = canvas.Y.Coordinate(To.Y),
            ax = canvas.X.Coordinate(From.X),
            ay = canvas.Y.Coordinate(From.Y),
            showarrow = true,
            arrowhead = 2,
            arrowwidth = 1.4,
            arrowcolor = Colour.ToString(),
            font = new { color = Colour.ToString() },
        });
    }
}
