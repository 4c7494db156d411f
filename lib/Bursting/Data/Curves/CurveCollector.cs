using static System.FormattableString;

namespace Bursting.Data;

/// <summary>Deals the rows of a file to its curves.</summary>
internal sealed class CurveCollector(TableReader table, FilePreview preview)
{
    private readonly OrderedDictionary<string, List<(double X, double Y)>> curves = [];

    public OrderedDictionary<string, IReadOnlyList<(double X, double Y)>> ReadAll()
    {
        var first = CurveColumns.FirstCurves(table, preview);
        if (CurveColumns.Label(table) is { } label)
            ReadLabelled(label, first[0].X, first[0].Y);
        else
            ReadBlocks(first);
        return new(curves.Select(curve => KeyValuePair.Create(curve.Key, (IReadOnlyList<(double, double)>)curve.Value)));
    }

    private void ReadLabelled(FileColumn label, FileColumn x, FileColumn y)
    {
        while (table.Next())
        {
            string name = Legible(table.Text(label).ToString());
            curves.TryAdd(name, []);
            AddPoint(name, x, y);
        }
    }

    private void ReadBlocks(List<CurveSource> first)
    {
        var current = Begin(first);
        CurveBlocks blocks = new(table);
        int begun = 0;
        while (blocks.Next())
        {
            while (begun < blocks.Later.Count)
                current = Begin(CurvesUnder(blocks.Later[begun++], current));
            foreach (var (name, x, y) in current)
                AddPoint(name, x, y);
        }
    }

    // A block without headings has the columns of the one before.
    private static IEnumerable<CurveSource> CurvesUnder(string[] headings, List<CurveSource> before)
    {
        if (headings is [])
            return before.Select(curve => curve with { Name = "" });

        var columns = headings.Select((heading, index) => FileColumn.Of(index, heading)).ToList();
        var x = columns.Find(column => column.IsCalled("x")) ?? columns[0];
        return columns.Where(y => y != x).Select(y => new CurveSource(y.Heading, x, y));
    }

    private List<CurveSource> Begin(IEnumerable<CurveSource> block) =>
        [.. block.Select(curve => curve with { Name = Begin(curve.Name) })];

    private string Begin(string heading)
    {
        string name = heading is "" or "y" or "Y" ? Invariant($"{curves.Count + 1}") : Legible(heading);
        return curves.TryAdd(name, []) ? name : throw preview.File.Error($"two curves are called {FileCell.Quote(name)}.");
    }

    // An empty cell is a place where this curve has no point, though another has.
    private void AddPoint(string name, FileColumn x, FileColumn y)
    {
        if (!table.Text(y).IsEmpty)
            curves[name].Add((table.Row.Number(x), table.Row.Number(y)));
    }

    private string Legible(string name)
    {
        preview.File.RequireLegible(name, Math.Max(table.Row.Line, table.Layout.HeaderLine ?? 1));
        return preview.File.Normalise(name);
    }
}
