using System.Globalization;
using Bursting.Numerics;

namespace Bursting.Data;

/// <summary>Numbers the nodes of an edge list, or the senders of spikes, as they are met.</summary>
internal sealed class NodeNames
{
    private const string AdviceToList = " If it is meant, list it in nodes:.";

    private readonly RowReader row;
    private readonly string what;
    private readonly bool allAreGiven;
    private readonly List<string> names = [];
    private readonly Dictionary<string, int> numbers = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="row">The rows in which they are met.</param>
    /// <param name="nodes">All nodes in their order, if the user has given them.</param>
    /// <param name="what">What a message calls one of them.</param>
    public NodeNames(RowReader row, IReadOnlyList<string>? nodes, string what = "node")
    {
        (this.row, this.what, allAreGiven) = (row, what, nodes is not null);
        foreach (string name in nodes ?? [])
        {
            if (!numbers.TryAdd(Plain(name), names.Count))
                throw GivenTwice(name);
            names.Add(Plain(name));
        }
    }

    public static ArgumentException GivenTwice(string name) => Require.Bad("nodes", $"has {FileCell.Quote(name)} twice");

    /// <summary>The number of the node that a cell of the current row names.</summary>
    public int Read(ReadOnlySpan<char> text, FileColumn column)
    {
        var bySpan = numbers.GetAlternateLookup<ReadOnlySpan<char>>();
        if (bySpan.TryGetValue(text, out int number) && text.SequenceEqual(names[number]))
            return number;

        string name = Plain(text);
        if (numbers.TryGetValue(name, out number))
        {
            if (names[number] == name)
                return number;
            string known = FileCell.Quote(names[number]);
            throw row.Error($"{FileCell.Quote(name)} and {known} could be one {what} or two. Use one spelling.");
        }

        RequireNewName(name, column);
        numbers.Add(name, names.Count);
        names.Add(name);
        return names.Count - 1;
    }

    /// <summary>The names in their final order, and the final place of each number that <see cref="Read"/> gave.</summary>
    public (string[] Names, int[] Place) Order()
    {
        int[] order = [.. Enumerable.Range(0, names.Count)], place = new int[names.Count];
        if (!allAreGiven && names.TrueForAll(name => Whole(name) is not null))
            Array.Sort([.. names.Select(name => Whole(name)!.Value)], order);
        for (int i = 0; i < order.Length; i++)
            place[order[i]] = i;
        return ([.. order.Select(number => names[number])], place);
    }

    private void RequireNewName(string name, FileColumn column)
    {
        string quoted = FileCell.Quote(name);
        if (FileCell.IsMissing(name) || FileCell.IsFailure(name))
            throw row.Error($"the {what} in {column} is missing: the cell holds {quoted}.");
        row.File.RequireLegible(name, row.Line);
        if (allAreGiven)
            throw row.Error($"{quoted} in {column} is not among the given nodes.");
        if (Whole(name) is not null)
            return;

        if (FileCell.IsNumber(name))
            throw row.Error($"{quoted} in {column} is no {what}: expected a name or a whole number.");
        if (column.IsNumeric)
            throw row.Error($"{quoted} in {column} is a name among numbered {what}s.{(what == "node" ? AdviceToList : "")}");
    }

    // 7, 7.0 and 7e0 are one node. A decimal keeps all 18 digits of a connectome's identifiers, which a double would not.
    private string Plain(ReadOnlySpan<char> name) =>
        Whole(name)?.ToString("0", CultureInfo.InvariantCulture) ?? row.File.Normalise(name.ToString());

    private static decimal? Whole(ReadOnlySpan<char> name)
    {
        if (!decimal.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value))
            return null;
        return decimal.IsInteger(value) && !FileCell.CouldBeThousands(name) ? value : null;
    }
}
