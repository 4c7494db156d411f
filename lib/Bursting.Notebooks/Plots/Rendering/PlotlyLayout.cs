using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Plots.Scales;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>Plotly's layout of a figure at one width: its axes, headings, legends and colour bars.</summary>
internal sealed class PlotlyLayout
{
    private static readonly string Dark = Ink.Black.ToString(), Frame = Ink.Grey.ToString();

    private readonly PixelLayout layout;
    private readonly List<object> headings = [];

    public PlotlyLayout(SubplotSet subplotSet, PixelLayout layout, IReadOnlyList<SubplotScales> scales, Drawing drawing)
    {
        this.layout = layout;
        foreach (var (subplot, axes) in subplotSet.Subplots.Zip(scales))
        {
            AddAxes(subplot, axes);
            AddHeading(subplot);
            AddColourBar(subplot);
        }
        Drawing.Fill(Value, new
        {
            height = layout.Bottom + layout.BottomMargin,
            margin = new { l = Block.LeftGutter, r = layout.RightMargin, t = 0, b = layout.BottomMargin, autoexpand = false },
            font = new { family = Theme.Font, size = 13, color = Dark },
            paper_bgcolor = "#ffffff",
            plot_bgcolor = "#ffffff",
            hovermode = "closest",
            hoverlabel = new { namelength = -1 },
            // On a phone, a drag scrolls the page.
            dragmode = layout.Narrow ? (object)false : "zoom",
            modebar = new { remove = layout.Narrow ? "toImage+zoom+pan+resetScale" : "" },
            barmode = "overlay",
            showlegend = true,
            shapes = drawing.Shapes,
            annotations = headings.Concat(drawing.Annotations).ToArray(),
        });
    }

    public Plotly.NET.Layout Value { get; } = new();

    private void AddAxes(Subplot subplot, SubplotScales axes)
    {
        var box = layout[subplot].Box;
        double[] across = [Inside(layout.X(box.Left)), Inside(layout.X(box.Right))];
        double[] up = [Inside(layout.Y(box.Bottom)), layout.Y(box.Top)];
        bool follows = subplot.Stack.Count > 0 && subplot.Stack[0] != subplot;
        Value.SetProperty(subplot.Id("xaxis"), Axis(subplot, axes.X, subplot.ShowsX, box.Width / 50, new
        {
            domain = across,
            anchor = subplot.Id("y"),
            matches = follows ? subplot.Stack[0].Id("x") : null,
        }));
        Value.SetProperty(subplot.Id("yaxis"), Axis(subplot, axes.Y, labelled: true, box.Height / 30, new
        {
            domain = up,
            anchor = subplot.Id("x"),
            scaleanchor = axes.Y.Axis.Hidden ? subplot.Id("x") : null,
        }));
        if (axes.Right is { } right)
        {
            var place = new { overlaying = subplot.Id("y"), anchor = subplot.Id("x"), side = "right" };
            Value.SetProperty(subplot.RightId("yaxis"), Axis(subplot, right, labelled: true, box.Height / 30, place));
        }

        static double Inside(double fraction) => Math.Clamp(fraction, 0, 1);
    }

    private static DynamicObj.DynamicObj Axis(Subplot subplot, AxisScale scale, bool labelled, double ticks, object place)
    {
        var axis = scale.Axis;
        double low = scale.Coordinate(scale.Min), high = scale.Coordinate(scale.Max), largest = Math.Max(-scale.Min, scale.Max);
        // Over less than two decades, Plotly would label 0.2 and 20 alike as a small 2.
        if (axis is { Log: true, Ticks: null } && high - low is > 0.55 and < 2)
            axis = axis with { Ticks = [.. OneTwoFive(low).Select(at => (at, NumberText.Of(at)))] };
        ticks = Math.Clamp(Math.Round(ticks + 1), 3, 11);
        return Drawing.Fill(new DynamicObj.DynamicObj(), place, new
        {
            type = axis.Log ? "log" : "linear",
            range = axis.Reversed ? new[] { high, low } : [low, high],
            visible = !axis.Hidden,
            title = new
            {
                text = labelled ? Markup.ToHtml(axis.Label) : "",
                standoff = subplot.IsInset ? 2 : 6,
                font = new { size = subplot.IsInset ? 11 : 14 },
            },
            showticklabels = labelled,
            tickfont = new { size = subplot.IsInset ? 10 : 12 },
            tickvals = axis.Ticks?.Select(tick => tick.At).ToArray(),
            ticktext = axis.Ticks?.Select(tick => Markup.ToHtml(tick.Label)).ToArray(),
            nticks = ticks,
            tickangle = axis.Ticks is null ? 0 : (int?)null,
            dtick = axis.Log && axis.Ticks is null && high - low >= 2 ? Math.Ceiling((high - low) / ticks) : (double?)null,
            exponentformat = (axis.Log ? high - low >= 2 : largest is < 1e-3 or >= 1e6) ? "power" : "none",
            ticks = "outside",
            ticklen = subplot.IsInset ? 2 : 4,
            tickcolor = Frame,
            linecolor = Frame,
            mirror = true,
            showline = true,
            showgrid = false,
            zeroline = false,
        });
    }

    private static IEnumerable<double> OneTwoFive(double fromPower) => Enumerable.Range((int)Math.Floor(fromPower), 3)
        .SelectMany(power => new[] { Math.Pow(10, power), 2 * Math.Pow(10, power), 5 * Math.Pow(10, power) });

    private void AddHeading(Subplot subplot)
    {
        var (box, heading) = layout[subplot];
        string xref = $"{subplot.Id("x")} domain", yref = $"{subplot.Id("y")} domain";
        if (subplot.IsInset)
        {
            string letter = subplot.ShowsLetter ? $"<b>({subplot.Panel.Letter})</b> " : "";
            Add(letter + Markup.ToHtml(subplot.Panel.Title), xshift: 0, yshift: 0, size: 11);
            return;
        }
        Add(string.Join("<br>", heading.Title.Select(Markup.ToHtml)), xshift: 0, yshift: 2 + heading.LegendHeight, size: 13);
        if (subplot.ShowsLetter)
            Add($"<b>({subplot.Letter})</b>", 6 - Block.LeftGutter, yshift: 3, size: 14);
        for (int row = 0; row < heading.Legends.Count; row++)
        {
            Value.SetProperty(PlotlyTraces.LegendId(subplot, row), new
            {
                orientation = "h",
                x = layout.X(box.Left),
                y = layout.Y(box.Top + 2 - (heading.Legends.Count - 1 - row) * Heading.LegendRowHeight),
                xanchor = "left",
                yanchor = "bottom",
                traceorder = "normal",
                bgcolor = "rgba(0,0,0,0)",
                font = new { size = 12 },
            });
        }

        void Add(string text, double xshift, double yshift, int size)
        {
            if (text == "")
                return;
            var (xanchor, yanchor, align, font) = ("left", "bottom", "left", new { size });
            headings.Add(
                new { text, xref, yref, x = 0, y = 1, xanchor, yanchor, xshift, yshift, align, font, showarrow = false });
        }
    }

    private void AddColourBar(Subplot subplot)
    {
        if (subplot.Shaded is not { } map)
            return;
        var box = layout[subplot].Box;
        Value.SetProperty(subplot.Id("coloraxis"), new
        {
            cmin = map.Low,
            cmax = map.High,
            colorscale = map.ColourScale,
            colorbar = new
            {
                title = new { text = Markup.ToHtml(map.Grid.Label), side = "right", font = new { size = 13 } },
                x = layout.X(box.Right),
                xpad = subplot.Panel.Right is null ? 7 : 60,
                y = layout.Y(box.Top),
                yanchor = "top",
                ypad = 0,
                lenmode = "pixels",
                len = Math.Round(box.Height),
                thickness = 11,
                outlinecolor = Frame,
                tickfont = new { size = 11 },
                exponentformat = "power",
            },
        });
    }
}
