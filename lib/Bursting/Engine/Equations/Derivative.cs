namespace Bursting.Equations;

/// <summary>Forward-mode differentiation of recorded equations, so that no model has a Jacobian written by hand.</summary>
internal static class Derivative
{
    /// <summary>The matrix ∂fᵢ/∂xⱼ at a point. At a jump of f it is that of the branch taken.</summary>
    public static double[,] Jacobian(Func<Lane[], Lane[]> f, IReadOnlyList<double> at)
    {
        var tape = new Tape();
        Lane[] inputs = [.. at.Select((_, j) => tape.Write(new(Op.Register, j)))];
        int[] outputs = [.. f(inputs).Select(tape.PositionOf)];

        double[] values = new double[tape.Instructions.Count];
        foreach (var (position, instruction) in tape.Instructions.Index())
        {
            values[position] = instruction.Op switch
            {
                Op.Constant => tape.Constants[instruction.A],
                Op.Register => at[instruction.A],
                _ => instruction.Apply(values),
            };
        }

        // With plain values the rules compute at once, and write nothing.
        double[,] jacobian = new double[outputs.Length, inputs.Length];
        for (int j = 0; j < inputs.Length; j++)
        {
            var changes = Propagate([(inputs[j], 1)], tape, values.Length, position => values[position]);
            for (int i = 0; i < outputs.Length; i++)
                jacobian[i, j] = changes[outputs[i]]?.Value ?? 0;
        }

        return jacobian;
    }

    /// <summary>The change of each output, to first order, when each given leaf changes by its lane.</summary>
    public static Lane[] Along(IEnumerable<(Lane Leaf, Lane Change)> direction, IReadOnlyList<Lane> outputs, Tape tape)
    {
        int end = outputs.Max(output => output.Tape is null ? 0 : output.Position + 1);
        var changes = Propagate(direction, tape, end, tape.At);
        return [.. outputs.Select(ChangeOf)];

        Lane ChangeOf(Lane output) => output.Tape is null ? 0 : changes[output.Position].GetValueOrDefault();
    }

    /// <summary>The comparisons, from a position of the tape on, whose operands change with the given lanes.</summary>
    public static IEnumerable<Condition> Comparisons(IEnumerable<Lane> inputs, Tape tape, int from)
    {
        HashSet<int> changing = [.. inputs.Select(input => input.Position)];
        for (int position = from; position < tape.Instructions.Count; position++)
        {
            var instruction = tape.Instructions[position];
            if (!instruction.Operands.Any(changing.Contains))
                continue;
            if (instruction.IsComparison)
                yield return new(tape.At(position));
            else if (!instruction.IsOnBits)
                changing.Add(position);
        }
    }

    /// <summary>The change at the tape's first positions. Null is a change known to be zero, which costs nothing.</summary>
    private static Lane?[] Propagate(IEnumerable<(Lane Leaf, Lane Change)> direction, Tape tape, int count, Func<int, Lane> at)
    {
        var changes = new Lane?[tape.Instructions.Count];
        foreach (var (leaf, change) in direction)
            changes[leaf.Position] = change;

        for (int position = 0; position < count; position++)
        {
            var instruction = tape.Instructions[position];
            bool changed = false;
            for (int operand = 0; operand < instruction.Arity; operand++)
                changed |= changes[instruction[operand]].HasValue;
            if (changed)
                changes[position] = Rule(instruction, at(position), at, changes);
        }

        return changes;
    }

    private static Lane? Rule(Instruction instruction, Lane result, Func<int, Lane> at, Lane?[] changes)
    {
        var (a, da) = Operand(0);
        var (b, db) = Operand(1);
        var (_, dc) = Operand(2);
        return instruction.Op switch
        {
            Op.Negate or Op.Mirror => -da,
            Op.Abs => Pick(a < 0, -da, da),
            Op.Sqrt => da / (2 * result),
            Op.Exp => da * result,
            Op.Log => da / a,
            Op.Logistic => da * (Series.Ln2 * result * (result - 1)),
            Op.Add => Sum(da, db),
            Op.Subtract => Difference(da, db),
            Op.Multiply => Sum(da * b, a * db),
            Op.Divide => Difference(da, result * db) / b,
            Op.Min => Pick(a < b, da, db),
            Op.Max => Pick(a > b, da, db),
            Op.MultiplyAdd => Sum(Sum(da * b, a * db), dc),
            Op.Select => Pick(new(a), db, dc),
            _ => null,
        };

        (Lane Value, Lane? Change) Operand(int index) =>
            index < instruction.Arity ? (at(instruction[index]), changes[instruction[index]]) : default;
    }

    private static Lane? Sum(Lane? a, Lane? b) => (a + b) ?? a ?? b;

    private static Lane? Difference(Lane? a, Lane? b) => (a - b) ?? a ?? -b;

    private static Lane Pick(Condition condition, Lane? a, Lane? b) => Lane.If(condition, a ?? 0, b ?? 0);
}
