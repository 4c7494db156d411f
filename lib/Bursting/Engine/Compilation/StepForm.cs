using System.Runtime.InteropServices;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Where on the tape a register or delay line finds its first value and each later one.</summary>
internal readonly record struct RegisterSources(int Initial, int Next, Role Role);

/// <summary>
/// A recorded step without the values of its constants and lags. Trials with equal forms can share a
/// vector.
/// </summary>
internal sealed class StepForm : IEquatable<StepForm>
{
    public StepForm(StepRecorder recorder, long transientSteps, long steps)
    {
        var tape = recorder.Tape;
        Registers = [.. recorder.Registers.Select(register => Sources(register.Initial, register.Next, register.Role))];
        Lines = [.. recorder.Lines.Select(line => Sources(line.History, line.Input, Role.Working))];
        Logs = [.. recorder.Logs.Select(tape.PositionOf)];
        Instructions = [.. tape.Instructions];
        Tables = [.. tape.Tables];
        Arrays = tape.IsLooped ? new(recorder) : null;
        (TransientSteps, Steps) = (transientSteps, steps);
        Bytes =
        [
            .. MemoryMarshal.AsBytes<long>([transientSteps, steps, Registers.Length, Lines.Length, Logs.Length]),
            .. MemoryMarshal.AsBytes<RegisterSources>(Registers),
            .. MemoryMarshal.AsBytes<RegisterSources>(Lines),
            .. MemoryMarshal.AsBytes<int>(Logs),
            .. MemoryMarshal.AsBytes<Instruction>(Instructions),
            .. Tables.SelectMany(table => table.Digest),
            .. Arrays?.Digest ?? [],
        ];

        RegisterSources Sources(Lane initial, Lane next, Role role) => new(tape.PositionOf(initial), tape.PositionOf(next), role);
    }

    public Instruction[] Instructions { get; }

    public RegisterSources[] Registers { get; }

    public RegisterSources[] Lines { get; }

    public int[] Logs { get; }

    public SampleTable[] Tables { get; }

    /// <summary>Null if the step is unrolled.</summary>
    public ArrayForm? Arrays { get; }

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

    public bool Equals(StepForm? other) => other is not null && Bytes.AsSpan().SequenceEqual(other.Bytes);

    public override bool Equals(object? obj) => Equals(obj as StepForm);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(Bytes);
        return hash.ToHashCode();
    }
}
