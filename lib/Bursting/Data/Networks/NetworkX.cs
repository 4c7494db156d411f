using System.Text.RegularExpressions;

namespace Bursting.Data;

/// <summary>NetworkX's default edge list: two nodes and a Python dictionary on each line, as in "0 1 {'weight': 4}".</summary>
internal static partial class NetworkX
{
    /// <summary>The network; null if no edge at the top of the file has an attribute.</summary>
    public static EdgeList? Read(NetworkFile network)
    {
        var rows = network.Preview.Rows;
        if (rows.FirstOrDefault(row => row.Text.Contains("{'", StringComparison.Ordinal)) is not { } example)
            return null;

        char separator = network.Preview.Format.Separator ?? SeparatorBeforeDictionary(example.Text);
        int firstLine = rows.First(top => top.Text.Contains('{')).Line;
        using var row = new RowReader(network.Preview with { Separator = separator }, firstLine);
        NodeNames names = new(row, network.Nodes);
        EdgeSet edges = new(network.File, network.Directed);
        var filter = network.Preview.Format.Where is var (key, value) ? new RowFilter(FileColumn.Of(0, key), value) : null;
        while (row.Next())
        {
            var attributes = ReadAttributes(row, separator);
            bool isChosen = filter?.Keeps(attributes.GetValueOrDefault(filter.Column.Heading, "")) ?? true;
            if (!isChosen && network.Nodes is not null)
                continue;

            int from = names.Read(row[0], FileColumn.At(0)), to = names.Read(row[1], FileColumn.At(1));
            if (isChosen)
                edges.AddListed(from, to, Weight(row, attributes, network.Weight), row.Line);
        }

        filter?.Finish(network.File);
        var (ordered, place) = names.Order();
        return edges.ToList(ordered, place);
    }

    private static char SeparatorBeforeDictionary(string line)
    {
        string nodes = line[..line.IndexOf('{')].TrimEnd('"', ' ');
        return nodes is [.., ',' or ';' or '\t'] ? nodes[^1] : ' ';
    }

    private static Dictionary<string, string> ReadAttributes(RowReader row, char separator)
    {
        string text = string.Join(separator, row.ToArray().Skip(2));
        if (text is not ['{', .., '}'])
            throw row.Error($"expected two nodes and a dictionary in braces. A node's name cannot hold the separator.");

        Dictionary<string, string> attributes = [];
        foreach (Match attribute in Attribute().Matches(text))
            attributes[attribute.Groups["key"].Value] = attribute.Groups["value"].Value.Trim();
        return attributes;
    }

    // As in NetworkX, an edge without a weight has the weight 1.
    private static double Weight(RowReader row, Dictionary<string, string> attributes, string? named)
    {
        if (named == "")
            return 1;
        if ((named ?? Array.Find(UsualHeadings.Weight, attributes.ContainsKey)) is { } key)
        {
            return FileCell.TryParse(attributes.GetValueOrDefault(key, ""), out double weight)
                ? weight
                : throw row.Error($"this edge has no finite number for {FileCell.Quote(key)}.");
        }

        if (attributes.FirstOrDefault(attribute => FileCell.IsNumber(attribute.Value)).Key is { } other)
            throw row.Error($"{FileCell.Quote(other)} could be the weight. Name it with weight:, or give weight: \"\" for none.");
        return 1;
    }

    // A value is text in quotes, a NumPy number such as np.float64(0.5), or whatever comes before the next key.
    [GeneratedRegex("""
        '(?<key>[^']*)': \s* ( '(?<value>[^']*)' | np\.\w+\( (?<value>[^)]*) \) | (?<value>.*?) (?=,\s*'|\}$) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Attribute();
}
