using Bursting.Coupling;

namespace Bursting.Data;

/// <summary>Gathers the edges of a file between numbered nodes, and refuses one that comes twice.</summary>
/// <param name="file">The file.</param>
/// <param name="directed">Whether the user asked for edges that act one way.</param>
internal sealed class EdgeSet(TextFile file, bool directed)
{
    private readonly OrderedDictionary<(int From, int To), (double Weight, int Line)> edges = [];

    /// <summary>What to do about an edge that comes twice.</summary>
    public string Advice { get; init; } = "Join them, and add their weights.";

    /// <summary>Adds a row of a list, which acts one way or both as the user said.</summary>
    public void AddListed(int from, int to, double weight, int line)
    {
        if (directed)
            AddArc(from, to, weight, line);
        else
            AddLink(from, to, weight, line);
    }

    /// <summary>Adds an edge that the file says acts one way.</summary>
    public void AddArc(int from, int to, double weight, int line)
    {
        if (!edges.TryAdd((from, to), (weight, line)))
            throw file.Error(line, $"this edge is also on line {edges[(from, to)].Line}. {Advice}");
    }

    /// <summary>Adds a link that acts both ways.</summary>
    public void AddLink(int from, int to, double weight, int line)
    {
        AddArc(from, to, weight, line);
        if (from != to)
            AddArc(to, from, weight, line);
    }

    /// <summary>The network of these edges.</summary>
    /// <param name="names">The nodes, in their final order.</param>
    /// <param name="place">The final place of each node that the edges number.</param>
    /// <param name="weighted">False to give every edge the weight 1.</param>
    public EdgeList ToList(IReadOnlyList<string> names, IReadOnlyList<int> place, bool weighted = true)
    {
        if (!directed)
            Mirror(weighted);
        var placed = edges.Select(edge => new Edge(place[edge.Key.From], place[edge.Key.To], weighted ? edge.Value.Weight : 1));
        return new EdgeList(new Graph(names.Count, placed), names);
    }

    // An undirected network may give each link once, as half a matrix does, or each twice alike. A mixture is directed.
    private void Mirror(bool weighted)
    {
        var between = edges.Where(edge => edge.Key.From != edge.Key.To).ToList();
        bool eachOnce = between.TrueForAll(edge => !edges.ContainsKey((edge.Key.To, edge.Key.From)));
        foreach (var ((from, to), (weight, line)) in between)
        {
            if (eachOnce)
                AddArc(to, from, weight, line);
            else if (!edges.TryGetValue((to, from), out var back) || (weighted && back.Weight != weight))
                throw file.Error(line, $"an edge here has no equal in the other direction. Read the network as directed: true.");
        }
    }
}
