using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Compilation;

/// <summary>All that one trial of a looped step starts from, computed member by member.</summary>
internal sealed class ArrayStart
{
    private readonly ArrayLayout layout;
    private readonly ulong stream;
    private readonly Dictionary<int, Values> computed = [];

    /// <param name="form">The step.</param>
    /// <param name="positions">In order, the instructions that the initial values need.</param>
    /// <param name="constants">The constants of the trial's point.</param>
    /// <param name="stream">The key of the trial's random stream.</param>
    public ArrayStart(StepForm form, int[] positions, double[] constants, ulong stream)
    {
        (layout, Constants, this.stream) = (form.Arrays!.Layout, constants, stream);
        foreach (int position in positions)
            computed[position] = Compute(form.Instructions[position]);
    }

    public double[] Constants { get; }

    public ulong Draw(int place) => RandomBits.At(stream, (ulong)place);

    /// <summary>The value at a position, for each member of a population.</summary>
    public double[] Of(int position, int population)
    {
        var (owner, values) = computed[position];
        if (owner == population)
            return values;
        var members = layout.Populations[population];
        if (owner == Population.One.Id)
            return [.. Enumerable.Repeat(values[0], members.Count)];
        return Array.ConvertAll(layout.Tables[members.Parents], parent => values[parent]);
    }

    private Values Compute(Instruction instruction)
    {
        var (op, a, b, c) = instruction;
        return op switch
        {
            Op.Constant => new(Population.One.Id, [Constants[a]]),
            Op.Draw => new(Population.One.Id, [DrawAsDouble(a)]),
            Op.Column => new(c, Constants[a..(a + layout.Populations[c].Count)]),
            Op.Spread => new(c, Of(a, c)),
            Op.DrawAt => new(c, Array.ConvertAll(Of(a, c), DrawAsDouble)),
            Op.Member => new(Population.One.Id, [computed[a].OfMembers[b]]),
            _ => Arithmetic(instruction),
        };
    }

    private double DrawAsDouble(double place) => BitConverter.UInt64BitsToDouble(Draw((int)place));

    private Values Arithmetic(Instruction instruction)
    {
        int population = instruction.Operands.Select(operand => computed[operand].Population).Aggregate(layout.Common);
        double[] a = Of(instruction.A, population), results = new double[a.Length];
        double[]? b = instruction.Arity > 1 ? Of(instruction.B, population) : null;
        double[]? c = instruction.Arity > 2 ? Of(instruction.C, population) : null;
        for (int member = 0; member < results.Length; member++)
            results[member] = Instruction.Apply(instruction.Op, a[member], b?[member] ?? instruction.B, c?[member] ?? 0);
        return new(population, results);
    }

    private sealed record Values(int Population, double[] OfMembers);
}
