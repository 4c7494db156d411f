using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>A segment before it is machine code: loads, arithmetic and stores, in their final order.</summary>
internal sealed class Listing
{
    public enum Act
    {
        Load,
        Compute,
        Store,
    }

    public List<Line> Lines { get; } = [];

    /// <summary>Per line, the offset of its address. They stand apart, since one code can serve for any offsets.</summary>
    public List<int> Offsets { get; } = [];

    /// <summary>Equal for listings that do the same work, whatever their offsets.</summary>
    public string Key => new(MemoryMarshal.Cast<Line, char>(CollectionsMarshal.AsSpan(Lines)));

    /// <summary>Adds a line that reads what the given operation left in memory, and returns its number.</summary>
    public int Load(Instruction source, Address from) => Add(Act.Load, new(source.Op, 0), from);

    /// <summary>Adds a line whose operands are the numbers of earlier lines, and returns its own.</summary>
    public int Compute(Instruction instruction) => Add(Act.Compute, instruction, default);

    public void Store(int line, Address to) => Add(Act.Store, new(default, line), to);

    private int Add(Act act, Instruction instruction, Address address)
    {
        Lines.Add(new(act, instruction, address with { Offset = 0 }));
        Offsets.Add(address.Offset);
        return Lines.Count - 1;
    }

    public readonly record struct Line(Act Act, Instruction Instruction, Address Address);
}
