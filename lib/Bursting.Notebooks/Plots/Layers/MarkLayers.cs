using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;
using static Plotly.NET.StyleParam;

namespace Bursting.Notebooks.Plots.Layers;

/// <summary>A line across the panel or, with no dash, a shaded interval.</summary>
internal sealed record GuideLayer(bool IsVertical, double From, double To, string? Label, Dash? Dash) : Layer
{
    public override Extent X => IsVertical ? Across : new([], Fit.Tight);

    public override Extent Y => IsVertical ? new([], Fit.Tight) : Across;

    private bool IsLine => Dash is not null;

    private Extent Across => new([From, To], IsLine ? Fit.Loose : Fit.Tight);

    public override void Draw(Canvas canvas)
    {
        var across = IsVertical ? canvas.X : canvas.Y;
        if (!(Math.Max(From, To) >= across.Min && Math.Min(From, To) <= across.Max))
            return;
        var (from, to) = (Math.Clamp(From, across.Min, across.Max), Math.Clamp(To, across.Min, across.Max));
        var interval = new AxisInterval(across.Id, from, to);
        var x = IsVertical ? interval : new(canvas.X.Domain, 0, 1);
        var y = IsVertical ? new(canvas.Y.Domain, 0, 1) : interval;
        canvas.Add(IsLine ? Marks.Segment(x, y, new(Colour, 1.2, Dash)) : Marks.Shade(x, y, Colour.Faded(0.18)));
        if (Label is null)
            return;

        double middle = (across.Coordinate(from) + across.Coordinate(to)) / 2;
        double fraction = across.Fraction(from);
        canvas.Add(Marks.Label(
            Markup.ToHtml(Label), LabelX(x.Axis, middle, fraction), LabelY(y.Axis, middle, fraction), Looks.Font(12),
            backing: IsLine ? Theme.Backing : null));
    }

    /// <summary>At the right end of a horizontal guide. Right of a vertical line, unless that is near the panel's edge.</summary>
    private LabelPlace<XAnchorPosition> LabelX(string axis, double middle, double fraction)
    {
        if (!IsVertical)
            return new(axis, 1, XAnchorPosition.Right, Shift: -2);
        if (!IsLine)
            return new(axis, middle, XAnchorPosition.Center);
        if (fraction > 0.8)
            return new(axis, middle, XAnchorPosition.Right, Shift: -2);
        return new(axis, middle, XAnchorPosition.Left, Shift: 2);
    }

    /// <summary>At the top of a vertical guide. Above a horizontal line, unless that is near the panel's edge.</summary>
    private LabelPlace<YAnchorPosition> LabelY(string axis, double middle, double fraction)
    {
        if (IsVertical)
            return new(axis, 1, YAnchorPosition.Top, Shift: -2);
        if (!IsLine)
            return new(axis, middle, YAnchorPosition.Middle);
        return new(axis, middle, fraction > 0.88 ? YAnchorPosition.Top : YAnchorPosition.Bottom);
    }
}

/// <summary>A label at a point.</summary>
internal sealed record TextLayer(double AtX, double AtY, string Text, Side Side) : Layer
{
    /// <summary>The pixels between a label and its point.</summary>
    private const int Gap = 5;

    public override Extent X => new([AtX], Fit.Loose);

    public override Extent Y => new([AtY], Fit.Loose);

    public override void Draw(Canvas canvas)
    {
        if (!canvas.Shows(AtX, AtY))
            return;
        var x = new LabelPlace<XAnchorPosition>(canvas.X.Id, canvas.X.Coordinate(AtX), XAnchorPosition.Center);
        var y = new LabelPlace<YAnchorPosition>(canvas.Y.Id, canvas.Y.Coordinate(AtY), YAnchorPosition.Middle);
        (x, y) = Side switch
        {
            Side.Left => (x with { Anchor = XAnchorPosition.Right, Shift = -Gap }, y),
            Side.Right => (x with { Anchor = XAnchorPosition.Left, Shift = Gap }, y),
            Side.Above => (x, y with { Anchor = YAnchorPosition.Bottom, Shift = Gap }),
            Side.Below => (x, y with { Anchor = YAnchorPosition.Top, Shift = -Gap }),
            _ => (x, y),
        };
        Ink? backing = Colour == Plots.Ink.White ? null : Theme.Backing;
        canvas.Add(Marks.Label(Markup.ToHtml(Text), x, y, Looks.Font(ink: Colour), backing, padding: 0));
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
        var x = new AxisInterval(canvas.X.Id, canvas.X.Coordinate(From.X), canvas.X.Coordinate(To.X));
        var y = new AxisInterval(canvas.Y.Id, canvas.Y.Coordinate(From.Y), canvas.Y.Coordinate(To.Y));
        canvas.Add(Marks.Arrow(Markup.ToHtml(Label ?? ""), x, y, Colour));
    }
}
