using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Where on the tape a register or delay line finds its first value and each later one.</summary>
internal readonly record struct Wire(int Initial, int Next, Role Role);

/// <summary>
/// A finished <see cref="Circuit"/> without the values of its constants and lags. Trials with equal blueprints can share a
/// vector.
/// </summary>
internal sealed class Blueprint : IEquatable<Blueprint>
{
    public Blueprint(Circuit circuit, long transientSteps, long steps)
    {
        var tape = circuit.Tape;
        Registers = [.. circuit.Registers.Select(r => new Wire(tape.PositionOf(r.Initial), tape.PositionOf(r.Next), r.Role))];
        Lines =
            [.. circuit.Lines.Select(line => new Wire(tape.PositionOf(line.History), tape.PositionOf(line.Input), Role.Working))];
        Logs = [.. circuit.Logs.Select(tape.PositionOf)];
        Instructions = [.. tape.Instructions];
        Tables = [.. tape.Tables];
        Arrays = tape.IsLooped ? new(circuit) : null;
        (TransientSteps, Steps) = (transientSteps, steps);
        Bytes =
        [
            .. MemoryMarshal.AsBytes<long>([transientSteps, steps, Registers.Length, Lines.Length, Logs.Length]),
            .. MemoryMarshal.AsBytes<Wire>(Registers),
            .. MemoryMarshal.AsBytes<Wire>(Lines),
            .. MemoryMarshal.AsBytes<int>(Logs),
            .. MemoryMarshal.AsBytes<Instruction>(Instructions),
            .. Tables.SelectMany(table => table.Digest),
            .. Arrays?.Digest ?? [],
        ];
    }

    public Instruction[] Instructions { get; }

    public Wire[] Registers { get; }

    public Wire[] Lines { get; }

    public int[] Logs { get; }

    public SampleTable[] Tables { get; }

    /// <summary>Null if the step is unrolled.</summary>
    public ArrayBlueprint? Arrays { get; }

    public long TransientSteps { get; }

    public long Steps { get; }

    /// <summary>All of the above, for comparing and hashing.</summary>
    public byte[] Bytes { get; }

    /// <summary>In order, the positions of the instructions that the roots need, at this step or through earlier ones.</summary>
    public int[] Needs(IEnumerable<int> roots)
    {
        bool[] needed = new bool[Instructions.Length];
        var open = new Stack<int>(roots);
        while (open.TryPop(out int position))
        {
            if (needed[position])
                continue;
            needed[position] = true;
            var instruction = Instructions[position];
            foreach (int operand in instruction.Operands)
                open.Push(operand);
            if (instruction.Op == Op.Register)
                open.Push(Registers[instruction.A].Next);
            if (instruction.Op == Op.Delayed)
                open.Push(Lines[instruction.A].Next);
        }

        return [.. Enumerable.Range(0, needed.Length).Where(position => needed[position])];
    }

    public bool Equals(Blueprint? other) => other is not null && Bytes.AsSpan().SequenceEqual(other.Bytes);

    public override bool Equals(object? obj) => Equals(obj as Blueprint);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(Bytes);
        return hash.ToHashCode();
    }
}
