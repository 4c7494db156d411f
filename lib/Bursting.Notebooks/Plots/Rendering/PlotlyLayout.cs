using Bursting.Notebooks.Plots.Layout;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>Plotly's layout of a page: its axes, headings, legends and colour bars.</summary>
internal sealed class PlotlyLayout
{
    private static readonly string Dark = Ink.Black.ToString(), Frame = Ink.Grey.ToString();

    private readonly Page page;
    private readonly List<object> headings = [];

    public PlotlyLayout(Sheet sheet, Page page, IReadOnlyList<Scales> scales, Drawing drawing)
    {
        this.page = page;
        foreach (var (plate, axes) in sheet.Plates.Zip(scales))
        {
            AddAxes(plate, axes);
            AddHeading(plate);
            AddColourBar(plate);
        }
        Drawing.Fill(Value, new
        {
            height = page.Bottom + page.BottomMargin,
            margin = new { l = Block.LeftGutter, r = page.RightMargin, t = 0, b = page.BottomMargin, autoexpand = false },
            font = new { family = Theme.Font, size = 13, color = Dark },
            paper_bgcolor = "#ffffff",
            plot_bgcolor = "#ffffff",
            hovermode = "closest",
            hoverlabel = new { namelength = -1 },
            // On a phone, a drag scrolls the page.
            dragmode = page.Narrow ? (object)false : "zoom",
            modebar = new { remove = page.Narrow ? "toImage+zoom+pan+resetScale" : "" },
            barmode = "overlay",
            showlegend = true,
            shapes = drawing.Shapes,
            annotations = headings.Concat(drawing.Notes).ToArray(),
        });
    }

    public Plotly.NET.Layout Value { get; } = new();

    private void AddAxes(Plate plate, Scales axes)
    {
        var box = page[plate].Box;
        double[] across = [Inside(page.X(box.Left)), Inside(page.X(box.Right))];
        double[] up = [Inside(page.Y(box.Bottom)), page.Y(box.Top)];
        bool follows = plate.Stack.Count > 0 && plate.Stack[0] != plate;
        Value.SetProperty(plate.Id("xaxis"), Axis(plate, axes.X, plate.ShowsX, box.Width / 50, new
        {
            domain = across,
            anchor = plate.Id("y"),
            matches = follows ? plate.Stack[0].Id("x") : null,
        }));
        Value.SetProperty(plate.Id("yaxis"), Axis(plate, axes.Y, labelled: true, box.Height / 30, new
        {
            domain = up,
            anchor = plate.Id("x"),
            scaleanchor = axes.Y.Axis.Hidden ? plate.Id("x") : null,
        }));
        if (axes.Right is { } right)
        {
            var place = new { overlaying = plate.Id("y"), anchor = plate.Id("x"), side = "right" };
            Value.SetProperty(plate.RightId("yaxis"), Axis(plate, right, labelled: true, box.Height / 30, place));
        }

        static double Inside(double fraction) => Math.Clamp(fraction, 0, 1);
    }

    private static DynamicObj.DynamicObj Axis(Plate plate, Scale scale, bool labelled, double ticks, object place)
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
                standoff = plate.IsInset ? 2 : 6,
                font = new { size = plate.IsInset ? 11 : 14 },
            },
            showticklabels = labelled,
            tickfont = new { size = plate.IsInset ? 10 : 12 },
            tickvals = axis.Ticks?.Select(tick => tick.At).ToArray(),
            ticktext = axis.Ticks?.Select(tick => Markup.ToHtml(tick.Label)).ToArray(),
            nticks = ticks,
            tickangle = axis.Ticks is null ? 0 : (int?)null,
            dtick = axis.Log && axis.Ticks is null && high - low >= 2 ? Math.Ceiling((high - low) / ticks) : (double?)null,
            exponentformat = (axis.Log ? high - low >= 2 : largest is < 1e-3 or >= 1e6) ? "power" : "none",
            ticks = "outside",
            ticklen = plate.IsInset ? 2 : 4,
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

    private void AddHeading(Plate plate)
    {
        var (box, heading) = page[plate];
        string xref = $"{plate.Id("x")} domain", yref = $"{plate.Id("y")} domain";
        if (plate.IsInset)
        {
            string letter = plate.ShowsLetter ? $"<b>({plate.Panel.Letter})</b> " : "";
            Add(letter + Markup.ToHtml(plate.Panel.Title), xshift: 0, yshift: 0, size: 11);
            return;
        }
        Add(string.Join("<br>", heading.Title.Select(Markup.ToHtml)), xshift: 0, yshift: 2 + heading.LegendHeight, size: 13);
        if (plate.ShowsLetter)
            Add($"<b>({plate.Letter})</b>", 6 - Block.LeftGutter, yshift: 3, size: 14);
        for (int row = 0; row < heading.Legends.Count; row++)
        {
            Value.SetProperty(Drawing.LegendId(plate, row), new
            {
                orientation = "h",
                x = page.X(box.Left),
                y = page.Y(box.Top + 2 - (heading.Legends.Count - 1 - row) * Heading.LegendRowHeight),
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

    private void AddColourBar(Plate plate)
    {
        if (plate.Shaded is not { } map)
            return;
        var box = page[plate].Box;
        Value.SetProperty(plate.Id("coloraxis"), new
        {
            cmin = map.Low,
            cmax = map.High,
            colorscale = map.ColourScale,
            colorbar = new
            {
                title = new { text = Markup.ToHtml(map.Field.Label), side = "right", font = new { size = 13 } },
                x = page.X(box.Right),
                xpad = plate.Panel.Right is null ? 7 : 60,
                y = page.Y(box.Top),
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
