using System.Globalization;

namespace Bursting.Data;

/// <summary>Numbers the nodes of an edge list as they are met.</summary>
internal sealed class NodeNames
{
    private readonly TableReader table;
    private readonly bool closed;
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="table">The edge list.</param>
    /// <param name="nodes">All nodes in their order, if the user has given them.</param>
    public NodeNames(TableReader table, IReadOnlyList<string>? nodes)
    {
        (this.table, closed) = (table, nodes is not null);
        foreach (string name in nodes ?? [])
        {
            if (!numbers.TryAdd(Plain(name), names.Count))
                throw new ArgumentException($"nodes has {Cell.Quote(name)} twice.", nameof(nodes));
            names.Add(Plain(name));
        }
    }

    /// <summary>The number of the node that the current row names in a column.</summary>
    public int Read(Column column)
    {
        ReadOnlySpan<char> text = table.Text(column);
        var bySpan = numbers.GetAlternateLookup<ReadOnlySpan<char>>();
        if (bySpan.TryGetValue(text, out int number) && text.SequenceEqual(names[number]))
            return number;

        string name = Plain(text);
        if (numbers.TryGetValue(name, out number))
        {
            return names[number] == name
                ? number
                : throw Error($"{Cell.Quote(name)} and {Cell.Quote(names[number])} could be one node or two. Use one spelling.");
        }

        if (Cell.IsMissing(name) || Cell.IsFailure(name))
            throw Error($"the node in {column} is missing: the cell holds {Cell.Quote(name)}.");
        if (closed)
            throw Error($"{Cell.Quote(name)} in {column} is not among the given nodes.");
        if (Whole(name) is null && Cell.IsNumber(name))
            throw Error($"{Cell.Quote(name)} in {column} is no node: expected a name or a whole number.");
        if (Whole(name) is null && column.IsNumeric)
            throw Error($"{Cell.Quote(name)} in {column} is a name among numbered nodes. If it is meant, list it in nodes:.");
        numbers.Add(name, names.Count);
        names.Add(name);
        return names.Count - 1;
    }

    /// <summary>The names in their final order, and the final place of each number that <see cref="Read"/> gave.</summary>
    public (string[] Names, int[] Place) Order()
    {
        int[] order = [.. Enumerable.Range(0, names.Count)], place = new int[names.Count];
        if (!closed && names.TrueForAll(name => Whole(name) is not null))
            Array.Sort([.. names.Select(name => Whole(name)!.Value)], order);
        for (int i = 0; i < order.Length; i++)
            place[order[i]] = i;
        return ([.. order.Select(number => names[number])], place);
    }

    // 7, 7.0 and 7e0 are one node. A decimal keeps all 18 digits of a connectome's identifiers, which a double would not.
    private static string Plain(ReadOnlySpan<char> name) =>
        Whole(name)?.ToString("0", CultureInfo.InvariantCulture) ?? name.ToString();

    private static decimal? Whole(ReadOnlySpan<char> name) =>
        decimal.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        && decimal.IsInteger(value) && !Cell.CouldBeThousands(name) ? value : null;

    private InvalidDataException Error(FormattableString cause) => table.File.Error(table.Line, cause);
}
