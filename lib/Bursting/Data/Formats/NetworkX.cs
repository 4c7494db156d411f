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
        var choice = network.Preview.Format.Where is var (key, value) ? new RowChoice(Column.Of(0, key), value) : null;
        while (row.Next())
        {
            var attributes = ReadAttributes(row, separator);
            bool isChosen = choice?.Keeps(attributes.GetValueOrDefault(choice.Column.Heading, "")) ?? true;
            if (!isChosen && network.Nodes is not null)
                continue;

            int from = names.Read(row[0], Column.At(0)), to = names.Read(row[1], Column.At(1));
            if (isChosen)
                edges.AddListed(from, to, Weight(row, attributes, network.Weight), row.Line);
        }

        choice?.Finish(network.File);
        var (ordered, place) = names.Order();
        return edges.ToList(ordered, place);
    }

    private static char SeparatorBeforeDictionary(string line) =>
        line[..line.IndexOf('{')].TrimEnd('"', ' ') is [.., ',' or ';' or '\t'] and var ends ? ends[^1] : ' ';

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
        if ((named ?? Array.Find(EdgeTable.WeightNames, attributes.ContainsKey)) is { } key)
        {
            return Cell.TryParse(attributes.GetValueOrDefault(key, ""), out double weight)
                ? weight
                : throw row.Error($"this edge has no finite number for {Cell.Quote(key)}.");
        }

        if (attributes.FirstOrDefault(attribute => Cell.IsNumber(attribute.Value)).Key is { } other)
            throw row.Error($"{Cell.Quote(other)} could be the weight. Name it with weight:, or give weight: \"\" for none.");
        return 1;
    }

    // A value is text in quotes, a NumPy number such as np.float64(0.5), or whatever comes before the next key.
    [GeneratedRegex("""
        '(?<key>[^']*)': \s* ( '(?<value>[^']*)' | np\.\w+\( (?<value>[^)]*) \) | (?<value>.*?) (?=,\s*'|\}$) )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Attribute();
}
