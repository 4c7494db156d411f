namespace Bursting.Data;

/// <summary>A network as a table with an edge on each row: its source, its target, and perhaps its weight.</summary>
internal static class EdgeTable
{
    private static readonly string[] UsualNames = [.. UsualHeadings.Source, .. UsualHeadings.Target, .. UsualHeadings.Weight];

    public static bool IsUsualName(string cell) => UsualNames.Any(FileColumn.Of(0, cell).IsCalled);

    /// <summary>Whether the headings name both ends of an edge, and no time.</summary>
    public static bool HasItsHeadings(IReadOnlyList<FileColumn> columns)
    {
        return Has(UsualHeadings.Source) && Has(UsualHeadings.Target) && !Has(UsualHeadings.Time);

        bool Has(string[] names) => columns.Any(column => names.Any(column.IsCalled));
    }

    /// <summary>The nodes are those of all rows, chosen or not, so that graphs from one file number them alike.</summary>
    public static EdgeList Read(NetworkFile network)
    {
        var preview = network.Preview;
        using var table = new TableReader(preview, TableLayout.Of(preview, UsualNames));
        table.RequireTwoColumns();
        var (source, target) = FindEnds(table);
        FileColumn? weights = network.Weight switch
        {
            null => FindWeights(table, source, target),
            "" => null,
            var name => table.Get(name),
        };

        NodeNames names = new(table.Row, network.Nodes);
        EdgeSet edges = new(network.File, network.Directed) { Advice = AdviceOnRepeats(network, table, source, target) };
        while (network.Nodes is null ? table.NextOfAll() : table.Next())
        {
            if (table.RepeatsHeading(source) && table.RepeatsHeading(target))
                throw table.Row.Error($"the header comes again. Keep one table in a file.");
            int from = names.Read(table.Text(source), source), to = names.Read(table.Text(target), target);
            if (!table.IsChosen)
                continue;

            // NetworkX ends each row of a graph without weights with {}.
            double weight = weights is null || table.Text(weights) is "{}" ? 1 : table.Row.Required(weights, "weight");
            edges.AddListed(from, to, weight, table.Row.Line);
        }

        var (ordered, place) = names.Order();
        return edges.ToList(ordered, place);
    }

    private static (FileColumn Source, FileColumn Target) FindEnds(TableReader table)
    {
        FileColumn? source = table.Find(UsualHeadings.Source), target = table.Find(UsualHeadings.Target);
        FileColumn? weights = table.Find(UsualHeadings.Weight);
        if (source is not null && target is not null)
            return (source, target);

        FileColumn[] rest = [.. table.DataColumns(needed: 2).Where(column => column != weights)];
        if (rest.Take(2).FirstOrDefault(column => column.IsCalled("time") || column.HasTimeUnit) is { } clock)
            throw table.HeaderError($"{clock} is no node. Recording.Read reads voltages, and SpikeTimes.Read spikes.");
        if (rest is [var first, var second, ..] && (source ?? first) == first && (target ?? second) == second)
            return (first, second);
        throw table.HeaderError($"the two ends of an edge are not clear. Call their columns source and target.");
    }

    private static FileColumn? FindWeights(TableReader table, FileColumn source, FileColumn target)
    {
        if (table.Find(UsualHeadings.Weight) is { } named)
            return named;

        var columns = table.DataColumns(needed: 2);
        bool unnamed = !table.HasHeader || DataFrameLabels.AreAutomatic(columns.Select(column => column.Heading));
        if (unnamed && columns.Count == 3 && table.FilterColumn != columns[2])
            return columns[2];

        var other = columns.Except([source, target, table.FilterColumn]).FirstOrDefault(column => column is { IsText: false });
        if (other is not null)
            throw table.HeaderError($"{other} could be the weights. Name them with weight:, or give weight: \"\" for none.");
        return null;
    }

    private static string AdviceOnRepeats(NetworkFile network, TableReader table, FileColumn source, FileColumn target)
    {
        string usual = network.Directed ? "Join them, and add their weights." : "A list with both directions is directed: true.";
        var kind = table.DataColumns(needed: 2).Except([source, target]).FirstOrDefault(column => column.IsText);
        if (kind is null || table.FilterColumn is not null)
            return usual;

        string name = kind.Heading.Length > 0 ? kind.Heading : FormattableString.Invariant($"{kind.Index + 1}");
        return $"If they are of two kinds, choose one with Where = (\"{name}\", \"{kind.Sample[0]}\"). Otherwise: {usual}";
    }
}
