using System.Text.RegularExpressions;
using Bursting.Notebooks.Plots.Layers;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Plots.Layout;

/// <summary>What stands above a panel, where it covers no data: the letter and title, then the legend.</summary>
internal sealed partial class SubplotHeading
{
    private const double LineHeight = 19, LegendRowHeight = 21;

    /// <summary>The width inside a panel's axes on a phone.</summary>
    private const double NarrowPanel = 285;

    /// <summary>The room that a legend gives to a symbol and its padding.</summary>
    private const double SymbolWidth = 46;

    /// <summary>A phone's page has margins, so a chart there may be this much narrower than it is laid out for.</summary>
    private const double PhoneMargins = 20;

    private readonly int[] legendRows;

    public SubplotHeading(Subplot subplot, Room room)
    {
        // A page may be somewhat narrower than the width that the figure is laid out for.
        double width = room.Width * (room.Narrow ? 1 : 0.9);
        var words = Words().Matches(subplot.Panel.Title).Select(word => word.Value);
        Title = [.. Wrap(words, word => TextWidth(word + " "), width + 24).Select(line => string.Join(' ', line))];

        // Plotly wraps a legend at the figure's edge, not the panel's. So a panel in a row has a legend for each line of entries.
        double line = room.InRow ? Math.Min(NarrowPanel, width + 40) : double.PositiveInfinity;
        Legends = room.Wide?[subplot].Heading.Legends ?? Wrap(subplot.LegendEntries, EntryWidth, line);
        legendRows = [.. Legends.Select(legend => RowsOf(legend, room, width))];
        LegendHeight = legendRows.Sum() * LegendRowHeight;
        Height = 8 + Math.Max(Title.Count * LineHeight + LegendHeight, subplot.ShowsLetter ? LineHeight : 0);
    }

    public IReadOnlyList<string> Title { get; }

    public IReadOnlyList<IReadOnlyList<LegendEntry>> Legends { get; }

    public double LegendHeight { get; }

    public double Height { get; }

    /// <summary>The height of the legends that stand between one of them and the panel.</summary>
    public double HeightBelow(int legend) => legendRows.Skip(legend + 1).Sum() * LegendRowHeight;

    /// <summary>Plotly sets a legend that is too long for the figure in columns, each as wide as the widest entry.</summary>
    private static int RowsOf(IReadOnlyList<LegendEntry> legend, Room room, double width)
    {
        if (room.Narrow)
            width -= PhoneMargins;
        bool runsOnBesidePanel = room.InRow && !room.Narrow;
        if (runsOnBesidePanel || legend.Sum(EntryWidth) <= width)
            return 1;

        double columns = Math.Max(1, Math.Floor(width / legend.Max(EntryWidth)));
        return (int)Math.Ceiling(legend.Count / columns);
    }

    private static double EntryWidth(LegendEntry entry) => SymbolWidth + 0.92 * TextWidth(entry.Name);

    /// <summary>An estimate for the theme's font at 13 pixels.</summary>
    private static double TextWidth(string markup) =>
        Tags().Replace(Markup.ToHtml(markup), "").Sum(c => " .,:;()il'|".Contains(c, StringComparison.Ordinal) ? 3.8 : 7.3);

    private static List<List<T>> Wrap<T>(IEnumerable<T> items, Func<T, double> widthOf, double width)
    {
        List<List<T>> lines = [];
        foreach (var item in items)
        {
            if (lines.Count == 0 || lines[^1].Sum(widthOf) + widthOf(item) > width)
                lines.Add([]);
            lines[^1].Add(item);
        }
        return lines;
    }

    /// <summary>A title breaks at spaces, but not inside braces or around an equals sign.</summary>
    [GeneratedRegex(@"(\{[^{}]*\}| = |\S)+")]
    private static partial Regex Words();

    [GeneratedRegex("</?su[bp]>")]
    private static partial Regex Tags();
}
