using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using static Plotly.NET.StyleParam;
using Range = Plotly.NET.StyleParam.Range;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>The axes of a subplot in Plotly's layout.</summary>
internal static class PlotlyAxes
{
    /// <summary>The pixels that a tick's label needs along each direction.</summary>
    private const double TickSpaceAcross = 50, TickSpaceUp = 30;

    public static void Add(Plotly.NET.Layout target, Subplot subplot, SubplotScales scales, PixelLayout layout)
    {
        var box = layout[subplot].Box;
        bool followsStack = subplot.Stack.Count > 0 && subplot.Stack[0] != subplot;
        var across = new AxisPlace(subplot.YAxis, box.Width / TickSpaceAcross)
        {
            Domain = Domain(layout.X(box.Left), layout.X(box.Right)),
            Matches = followsStack ? subplot.Stack[0].XAxis : null,
            IsLabelled = subplot.ShowsX,
        };
        var up = new AxisPlace(subplot.XAxis, box.Height / TickSpaceUp)
        {
            Domain = Domain(layout.Y(box.Bottom), layout.Y(box.Top)),
            SameScaleAs = scales.Y.Axis.Hidden ? ScaleAnchor.NewX(subplot.Number) : null,
        };
        Set(SubPlotId.NewXAxis(subplot.Number), scales.X, across);
        Set(SubPlotId.NewYAxis(subplot.Number), scales.Y, up);
        if (scales.Right is { } right)
            Set(SubPlotId.NewYAxis(subplot.RightNumber), right, new(subplot.XAxis, up.RoomForTicks) { RightOf = subplot.YAxis });

        void Set(SubPlotId id, AxisScale scale, AxisPlace place) =>
            Plotly.NET.Layout.setLinearAxis(id, Axis(scale, place, subplot.IsInset)).Invoke(target);
    }

    private static Range Domain(double from, double to) => Range.NewMinMax(Math.Clamp(from, 0, 1), Math.Clamp(to, 0, 1));

    private static LinearAxis Axis(AxisScale scale, AxisPlace place, bool isInset)
    {
        var options = scale.Axis;
        var (low, high) = (scale.Coordinate(scale.Min), scale.Coordinate(scale.Max));
        var ticks = options.Ticks ?? ShortLogTicks(scale);
        int tickCount = (int)Math.Clamp(Math.Round(place.RoomForTicks + 1), 3, 11);
        double? decadesPerTick = options.Log && ticks is null && high - low >= 2 ? Math.Ceiling((high - low) / tickCount) : null;
        string label = place.IsLabelled ? Markup.ToHtml(options.Label) : "";
        return Make.LinearAxis(
            anchor: place.Anchor,
            domain: place.Domain,
            matches: place.Matches,
            scaleAnchor: place.SameScaleAs,
            overlaying: place.RightOf,
            side: place.RightOf is null ? null : StyleParam.Side.Right,
            axisType: options.Log ? AxisType.Log : AxisType.Linear,
            range: options.Reversed ? Range.NewMinMax(high, low) : Range.NewMinMax(low, high),
            visible: !options.Hidden,
            title: Make.Title(text: label, standoff: isInset ? 2 : 6, font: Looks.Font(isInset ? 11 : 14)),
            showTickLabels: place.IsLabelled,
            tickFont: Looks.Font(isInset ? 10 : 12),
            tickVals: ticks is null ? null : [.. ticks.Select(tick => tick.At)],
            tickText: ticks is null ? null : [.. ticks.Select(tick => Markup.ToHtml(tick.Label))],
            tickAngle: ticks is null ? 0 : null,
            nTicks: tickCount,
            dTick: decadesPerTick,
            exponentFormat: NeedsPowersOfTen(scale) ? ExponentFormat.Power : ExponentFormat.None,
            ticks: TickOptions.Outside,
            tickLen: isInset ? 2 : 4,
            tickColor: Theme.Frame.ToPlotly(),
            lineColor: Theme.Frame.ToPlotly(),
            mirror: Mirror.True,
            showLine: true,
            showGrid: false,
            zeroLine: false);
    }

    private static bool NeedsPowersOfTen(AxisScale scale)
    {
        if (scale.Axis.Log)
            return Decades(scale) >= 2;
        return Math.Max(-scale.Min, scale.Max) is < 1e-3 or >= 1e6;
    }

    /// <summary>Ticks at 1, 2 and 5 over less than two decades, where Plotly would label 0.2 and 20 alike as a small 2.</summary>
    private static List<(double At, string Label)>? ShortLogTicks(AxisScale scale)
    {
        if (!scale.Axis.Log || Decades(scale) is not (> 0.55 and < 2))
            return null;
        var decades = Enumerable.Range((int)Math.Floor(Math.Log10(scale.Min)), 3).Select(power => Math.Pow(10, power));
        var places = decades.SelectMany(decade => new[] { decade, 2 * decade, 5 * decade });
        return [.. places.Select(at => (at, NumberText.Of(at)))];
    }

    private static double Decades(AxisScale scale) => Math.Log10(scale.Max) - Math.Log10(scale.Min);

    /// <summary>Where an axis lies among the others.</summary>
    /// <param name="Anchor">The axis that it is drawn against.</param>
    /// <param name="RoomForTicks">How many labels fit along it.</param>
    private sealed record AxisPlace(LinearAxisId Anchor, double RoomForTicks)
    {
        public Range? Domain { get; init; }

        /// <summary>The axis that it zooms with.</summary>
        public LinearAxisId? Matches { get; init; }

        public ScaleAnchor? SameScaleAs { get; init; }

        /// <summary>The left axis, if this is a right one.</summary>
        public LinearAxisId? RightOf { get; init; }

        public bool IsLabelled { get; init; } = true;
    }
}
