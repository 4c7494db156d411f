using Bursting.Coupling;

namespace Bursting.Data;

/// <summary>A network read from a file, with what the file calls its nodes.</summary>
/// <param name="Graph">Who acts on whom.</param>
/// <param name="Names">The file's name or number for each node of the graph.</param>
public sealed record EdgeList(Graph Graph, IReadOnlyList<string> Names)
{
    private static readonly string[] SourceNames = ["source", "from", "pre", "presynaptic", "src", "origin"];
    private static readonly string[] TargetNames = ["target", "to", "post", "postsynaptic", "dst", "destination"];
    private static readonly string[] WeightNames = ["weight", "w", "strength"];

    /// <summary>
    /// Reads a table with an edge on each row: its source, its target, and optionally its weight. Nodes are names or numbers.
    /// </summary>
    /// <param name="path">A text file of at most 1 GiB.</param>
    /// <param name="directed">Whether a row acts from source to target only, or both ways.</param>
    /// <param name="nodes">
    /// All nodes in the order wanted, also those without an edge. By default the nodes are those that the edges name:
    /// in rising order if all are whole numbers, or else in order of appearance.
    /// </param>
    /// <param name="weight">
    /// The weights' column, by heading or by number from 1; "" for a weight of 1 throughout.
    /// By default "weight", "w" or "strength", or the third of three columns without a header.
    /// </param>
    /// <param name="format">How the file is written, where it does not show that itself.</param>
    /// <exception cref="InvalidDataException">A faulty or ambiguous file; the message gives the line and cause.</exception>
    public static EdgeList Read(
        string path, bool directed, IReadOnlyList<string>? nodes = null, string? weight = null, TableFormat? format = null)
    {
        using var file = new TextFile(path);
        using var table = new TableReader(file, format, [.. SourceNames, .. TargetNames, .. WeightNames]);
        var (source, target) = FindEnds(table);
        Column? weights = weight is null ? FindWeights(table, source, target) : weight.Length == 0 ? null : table.Get(weight);

        var names = new NodeNames(table, nodes);
        List<Edge> edges = [];
        Dictionary<(int, int), int> lines = [];
        while (table.Next())
        {
            if (table.RepeatsHeading(source) && table.RepeatsHeading(target))
                throw file.Error(table.Line, $"the header comes again. Keep one table in a file.");
            int from = names.Read(source), to = names.Read(target);

            // NetworkX ends each row of a graph without weights with {}.
            double factor = weights is null || table.Text(weights) is "{}" ? 1 : table.Number(weights);
            if (double.IsNaN(factor))
                throw file.Error(table.Line, $"the weight in {weights} is missing.");
            var key = directed || from <= to ? (from, to) : (to, from);
            if (!lines.TryAdd(key, table.Line))
            {
                string advice = directed ? "Join them, and add their weights." : "A list with both directions is directed: true.";
                throw file.Error(table.Line, $"this edge is also on line {lines[key]}. {advice}");
            }

            edges.Add(new Edge(from, to, factor));
        }

        var (ordered, place) = names.Order();
        var renumbered = edges.Select(edge => edge with { From = place[edge.From], To = place[edge.To] });
        Graph graph = directed ? new Graph(ordered.Length, renumbered) : Graph.Undirected(ordered.Length, renumbered);
        return new EdgeList(graph, ordered);
    }

    private static (Column Source, Column Target) FindEnds(TableReader table)
    {
        Column? source = table.Find(SourceNames), target = table.Find(TargetNames), weights = table.Find(WeightNames);
        Column[] rest = [.. table.DataColumns.Where(column => column != weights)];
        return (source, target) switch
        {
            (not null, not null) => (source, target),
            _ when rest.Length >= 2 && (source ?? rest[0]) == rest[0] && (target ?? rest[1]) == rest[1] => (rest[0], rest[1]),
            _ => throw table.HeaderError($"the two ends of an edge are not clear. Call their columns source and target."),
        };
    }

    private static Column? FindWeights(TableReader table, Column source, Column target)
    {
        if (table.Find(WeightNames) is { } named)
            return named;
        if (!table.HasHeader && table.Columns.Count == 3)
            return table.Columns[2];
        return table.DataColumns.FirstOrDefault(column => column != source && column != target && !column.IsText) is { } other
            ? throw table.HeaderError($"{other} could be the weights. Name them with weight:, or give weight: \"\" for none.")
            : null;
    }
}
