using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>What one pass does for a few members side by side, as straight-line code between arrays.</summary>
internal sealed class LoopBody : IStraightLine
{
    private readonly LoopProgram program;
    private readonly int population;
    private readonly List<Instruction> instructions = [];
    private readonly List<Address> sources = [], destinations = [];
    private readonly Dictionary<int, int> ownPositions = [];

    /// <param name="program">The step.</param>
    /// <param name="population">The population that the pass runs over.</param>
    /// <param name="positions">The pass's instructions in the step's graph.</param>
    public LoopBody(LoopProgram program, int population, int[] positions)
    {
        (this.program, this.population) = (program, population);
        List<int> results = [];
        foreach (int position in positions)
        {
            ownPositions[position] = Translate(program.Graph.Instructions[position]);
            if (program.Arrays[position] == ArrayLayout.None)
                continue;
            results.Add(ownPositions[position]);
            destinations.Add(AddressOf(position));
        }

        (Instructions, Results) = ([.. instructions], [.. results]);
        Key = Convert.ToHexString(SHA256.HashData(
        [
            .. MemoryMarshal.AsBytes<int>([program.Constants.Length, Instructions.Length, Results.Length, .. Results]),
            .. MemoryMarshal.AsBytes<Instruction>(Instructions),
            .. MemoryMarshal.AsBytes<Address>([.. sources, .. destinations]),
        ]));
    }

    public Instruction[] Instructions { get; }

    public int[] Results { get; }

    /// <summary>It does not depend on the size of the arrays.</summary>
    public string Key { get; }

    public Address Source(Instruction leaf, int vector, VectorLayout layout) =>
        leaf.Op == Op.Constant ? Address.In(Area.Table, leaf.A * layout.Width) : OfVector(sources[leaf.A], vector, layout);

    public Address Destination(int result, int vector, VectorLayout layout) => OfVector(destinations[result], vector, layout);

    public int ScratchStart(VectorLayout layout) => program.Constants.Length * layout.Width;

    private static Address OfVector(Address array, int vector, VectorLayout layout) =>
        array.Stride == Stride.None ? array : array with { InRow = vector * layout.Width * sizeof(double) };

    private int Translate(Instruction instruction) => instruction.Op switch
    {
        Op.Spread => Operand(instruction.A),
        Op.Gather => Load(Address.Tap(program.Arrays[instruction.A]).Moving(Stride.Gathered, TapOf(instruction.B))),
        Op.GatherRows => Load(Address.Tap(program.Arrays[instruction.A]).Moving(Stride.Rows, TapOf(instruction.B))),
        Op.Accumulate => Add(new(Op.Add, Operand(instruction.A), Operand(instruction.B))),
        _ => Add(instruction.On([.. instruction.Operands.Select(Operand)])),
    };

    private int Operand(int position)
    {
        if (ownPositions.TryGetValue(position, out int own))
            return own;
        var instruction = program.Graph.Instructions[position];
        return ownPositions[position] = instruction.Op == Op.Constant ? Add(instruction) : Load(AddressOf(position));
    }

    private Address AddressOf(int position)
    {
        var array = Address.Tap(program.Arrays[position]);
        int owner = program.Graph.PopulationOf(position);
        if (owner == Population.One.Id)
            return array;
        if (owner == population)
            return array.Moving(Stride.Members);

        var members = program.Layout.Populations[population];
        return array.Moving(members.IsEdges ? Stride.Rows : Stride.Gathered, TapOf(members.Parents));
    }

    private int TapOf(int table) => program.Arrays.FirstTable + table;

    private int Load(Address address)
    {
        sources.Add(address);
        return Add(new(Op.Register, sources.Count - 1));
    }

    private int Add(Instruction instruction)
    {
        instructions.Add(instruction);
        return instructions.Count - 1;
    }
}
