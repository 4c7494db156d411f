namespace Bursting.Equations;

/// <summary>The size of a <see cref="Population"/>, and how its members belong to those of its parent.</summary>
/// <param name="Count">The number of members.</param>
/// <param name="Parent">The parent's id; that of <see cref="Population.One"/> if it has no other.</param>
/// <param name="Parents">The table that gives each member's parent; for edges, the first target of each row.</param>
/// <param name="Tiles">For edges, the table of the rows at which they may be cut.</param>
internal readonly record struct PopulationLayout(
    int Count, int Parent = 0, int Parents = ArrayLayout.None, int Tiles = ArrayLayout.None)
{
    public bool IsEdges => Tiles != ArrayLayout.None;

    public int Rows => (Count + Population.Row - 1) / Population.Row;
}

/// <summary>The populations and the tables of indices that the instructions of a looped recording refer to by number.</summary>
internal sealed class ArrayLayout
{
    /// <summary>In place of the number of a table.</summary>
    public const int None = -1;

    private readonly Dictionary<int[], int> numbers = [];

    public List<PopulationLayout> Populations { get; } = [new(Population.One.Count)];

    public List<int[]> Tables { get; } = [];

    /// <summary>The number of a table, which is added if it is new.</summary>
    public int AddTable(int[]? table)
    {
        if (table is null)
            return None;
        if (numbers.TryAdd(table, Tables.Count))
            Tables.Add(table);
        return numbers[table];
    }

    /// <summary>Whether the members of a population can read the values of another.</summary>
    public bool CanRead(int reader, int other) => other == reader || other == 0 || other == Populations[reader].Parent;

    /// <summary>The population of arithmetic on values of two populations.</summary>
    public int Common(int first, int second)
    {
        if (CanRead(first, second))
            return first;
        return CanRead(second, first) ? second : throw Leak();
    }

    /// <summary>The only way in which a user's code can mix populations.</summary>
    public static InvalidOperationException Leak() => new(
        "A value of each neuron was used outside the ForEachNeuron that made it. Add such values up with PerNeuron.Sum.");
}
