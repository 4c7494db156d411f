using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// Numbers the arrays of a looped step, by which its code finds them among the taps: first the registers before the step, then
/// the step's results, then the tables of indices, and then the other leaves and the values that wait for a later pass.
/// </summary>
internal sealed class ArrayMap
{
    private const int WidestVector = 8;

    private readonly LoopGraph graph;
    private readonly ArrayLayout layout;
    private readonly int[] arrays;

    public ArrayMap(LoopGraph graph, ArrayLayout layout, int registers)
    {
        (this.graph, this.layout) = (graph, layout);
        arrays = new int[graph.Instructions.Count];
        Array.Fill(arrays, ArrayLayout.None);

        Lengths.AddRange(graph.Results.Take(registers).Select(LengthOf));
        FirstResult = Lengths.Count;
        foreach (var (result, copy) in graph.Results.Index())
        {
            int array = Add(LengthOf(copy));
            if (!graph.Twins.ContainsKey(result))
                arrays[copy] = array;
        }

        FirstTable = Lengths.Count;
        Lengths.AddRange(layout.Tables.Select(_ => 0));

        foreach (var (position, instruction) in graph.Instructions.Index())
        {
            if (instruction.Op == Op.Register)
                arrays[position] = instruction.A;
            else if (instruction.IsLeaf && instruction.Op != Op.Constant)
                arrays[position] = Add(LengthOf(position));
        }

        AddWaitingValues();
    }

    /// <summary>Per array, its doubles, with those that pad it; 0 for a table.</summary>
    public List<int> Lengths { get; } = [];

    public int FirstResult { get; }

    public int FirstTable { get; }

    /// <summary>The array that holds the value at a position; none if it never leaves the processor's registers.</summary>
    public int this[int position] => arrays[position];

    private int Add(int length)
    {
        Lengths.Add(length);
        return Lengths.Count - 1;
    }

    /// <summary>
    /// An ordinary lane fills one vector with its value. Any other array has a vector to spare, so that those of a round length
    /// do not all fall into the same sets of the cache.
    /// </summary>
    private int LengthOf(int position)
    {
        int population = graph.PopulationOf(position);
        return WidestVector + (population == Population.One.Id ? 0 : layout.Populations[population].Rows * Population.Row);
    }

    /// <summary>An array is used again once the last pass that reads it has run, so that a step stays in the caches.</summary>
    private void AddWaitingValues()
    {
        int[] lastReader = LastReaders();
        Dictionary<int, Stack<int>> freeByLength = [];
        List<int>[] spentAfter = [.. graph.Passes.Select(_ => new List<int>())];
        HashSet<int> sums = [.. graph.Instructions.Where(each => each.Op == Op.Accumulate).Select(each => each.A)];
        foreach (var (pass, (_, positions)) in graph.Passes.Index())
        {
            foreach (int position in positions.Where(position => lastReader[position] > pass))
            {
                var instruction = graph.Instructions[position];
                arrays[position] = instruction.Op == Op.Accumulate ? arrays[instruction.A] : Take(LengthOf(position));
                if (!sums.Contains(position))
                    spentAfter[lastReader[position]].Add(arrays[position]);
            }

            foreach (int array in spentAfter[pass])
                Free(Lengths[array]).Push(array);
        }

        int Take(int length) => Free(length).TryPop(out int array) ? array : Add(length);

        Stack<int> Free(int length) => freeByLength.TryGetValue(length, out var free) ? free : freeByLength[length] = [];
    }

    private int[] LastReaders()
    {
        int[] lastReader = new int[arrays.Length];
        foreach (var (pass, (_, positions)) in graph.Passes.Index())
        {
            foreach (int operand in positions.SelectMany(position => graph.Instructions[position].Operands))
                lastReader[operand] = pass;
        }

        return lastReader;
    }
}
