using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>An instruction of a program, for one of the vectors in flight.</summary>
internal readonly record struct Operation(int Position, int Vector);

/// <summary>
/// Orders a step's operations by playing them through a rough model of a processor. A real one looks only a few dozen operations
/// ahead, so a run of divisions, or of operations that wait for each other, leaves its other units idle. Order changes no result.
/// </summary>
internal static class Schedule
{
    private enum Unit
    {
        Multiplier,
        Adder,
        Divider,
    }

    /// <summary>Every vector of the instructions at these rising positions, each after its operands.</summary>
    public static List<Operation> Of(Instruction[] instructions, int[] positions, int vectors)
    {
        const long NotYet = long.MaxValue;

        // Looking further ahead keeps more values alive than there are registers.
        int lookAhead = vectors <= 2 ? 100 : 40;
        Queue<Operation> waiting = new(positions.SelectMany(_ => Enumerable.Range(0, vectors), (p, v) => new Operation(p, v)));
        var (first, stretch) = (positions[0], instructions[positions[0]..(positions[^1] + 1)]);
        long[] ready = [.. stretch.SelectMany(each => Enumerable.Repeat(each.IsLeaf ? 0 : NotYet, vectors))];
        long[] free = new long[Enum.GetValues<Unit>().Length];
        List<Operation> window = [], order = [];
        while (waiting.Count + window.Count > 0)
        {
            while (window.Count < lookAhead && waiting.TryDequeue(out var entering))
                window.Add(entering);

            var (best, start) = (0, StartOf(window[0]));
            for (int candidate = 1; candidate < window.Count; candidate++)
            {
                if (StartOf(window[candidate]) is var time && time < start)
                    (best, start) = (candidate, time);
            }

            var chosen = window[best];
            var (unit, busy, latency) = Cost(instructions[chosen.Position].Op);
            free[(int)unit] = start + busy;
            ready[(chosen.Position - first) * vectors + chosen.Vector] = start + latency;
            order.Add(chosen);
            window.RemoveAt(best);
        }

        return order;

        long StartOf(Operation operation)
        {
            var instruction = instructions[operation.Position];
            long start = free[(int)Cost(instruction.Op).Unit];
            for (int operand = 0; operand < instruction.Arity; operand++)
            {
                if (instruction[operand] - first is >= 0 and int index)
                    start = Math.Max(start, ready[index * vectors + operation.Vector]);
            }

            return start;
        }
    }

    /// <summary>
    /// The unit that an operation runs on, the cycles for which it occupies it, and the cycles until its result.
    /// </summary>
    private static (Unit Unit, int Busy, int Latency) Cost(Op op) => op switch
    {
        Op.Divide or Op.Sqrt => (Unit.Divider, 10, 18),
        Op.Multiply or Op.MultiplyAdd => (Unit.Multiplier, 1, 4),
        _ => (Unit.Adder, 1, 4),
    };
}
