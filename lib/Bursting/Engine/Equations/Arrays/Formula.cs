using System.Runtime.InteropServices;

namespace Bursting.Equations;

/// <summary>A function, recorded on a tape of its own. Two that differ only in their constants can share a loop.</summary>
internal sealed class Formula : IEquatable<Formula>
{
    private readonly Instruction[] instructions;
    private readonly List<SampleTable> tables;
    private readonly int[] results;

    /// <param name="run">The tape of the run, whose time step and tables the function may use.</param>
    /// <param name="arguments">How many lanes the function takes.</param>
    /// <param name="function">The function.</param>
    public Formula(Tape run, int arguments, Func<Lane[], Lane[]> function)
    {
        var tape = run.Scratch();
        var lanes = new Lane[arguments];
        for (int argument = 0; argument < arguments; argument++)
            lanes[argument] = tape.Write(new(Op.Register, argument));
        results = Array.ConvertAll(function(lanes), tape.PositionOf);
        (instructions, tables, Constants) = ([.. tape.Instructions], tape.Tables, [.. tape.Constants]);
    }

    /// <summary>They take no part in equality.</summary>
    public double[] Constants { get; }

    /// <summary>Does the same arithmetic on other arguments, with other lanes in place of the constants.</summary>
    public Lane[] Apply(Lane[] arguments, Lane[] constants)
    {
        var values = new Lane[instructions.Length];
        foreach (var (position, instruction) in instructions.Index())
        {
            values[position] = instruction.Op switch
            {
                Op.Register => arguments[instruction.A],
                Op.Constant => constants[instruction.A],
                _ => Compute(instruction, values),
            };
        }

        return [.. results.Select(position => values[position])];
    }

    public bool Equals(Formula? other) =>
        other is not null && Bytes.SequenceEqual(other.Bytes) && results.AsSpan().SequenceEqual(other.results);

    public override bool Equals(object? obj) => Equals(obj as Formula);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.AddBytes(Bytes);
        return hash.ToHashCode();
    }

    private ReadOnlySpan<byte> Bytes => MemoryMarshal.AsBytes(instructions.AsSpan());

    private Lane Compute(Instruction instruction, Lane[] values)
    {
        var a = values[instruction.A];
        var b = instruction.Arity > 1 ? values[instruction.B] : instruction.B;
        var c = values[instruction.C];
        return instruction.Op switch
        {
            // An argument may be a plain number this time, and a condition on it is then known, and has no mask.
            Op.Select => Lane.If(new(a), b, c),
            Op.And => (new Condition(a) & new Condition(b)).Mask,
            Op.Or => (new Condition(a) | new Condition(b)).Mask,
            Op.Lookup when a.Tape is null => tables.SelectMany(table => table.Values).ElementAt((int)a.Value),
            _ => Lane.Apply(instruction.Op, a, b, instruction.Arity > 2 ? c : default),
        };
    }
}
