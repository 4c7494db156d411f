using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>An instruction of a program, for one of the vectors in flight.</summary>
internal readonly record struct Operation(int Position, int Vector);

/// <summary>
/// Orders a step's operations by playing them through a rough model of a processor. A real one looks only a few dozen operations
/// ahead, so a run of divisions, or of operations that wait for each other, leaves its other units idle. Order changes no result.
/// </summary>
internal sealed class Schedule
{
    private const long NotYet = long.MaxValue;

    private readonly Instruction[] instructions;
    private readonly int first, vectors;

    // In cycles: when the result of each operation from the first position on is ready, and when each unit is free.
    private readonly long[] ready;
    private readonly long[] free = new long[Enum.GetValues<Unit>().Length];

    private Schedule(Instruction[] instructions, int first, int last, int vectors)
    {
        (this.instructions, this.first, this.vectors) = (instructions, first, vectors);
        ready = [.. instructions[first..(last + 1)].SelectMany(each => Enumerable.Repeat(each.IsLeaf ? 0 : NotYet, vectors))];
    }

    private enum Unit
    {
        Multiplier,
        Adder,
        Divider,
    }

    /// <summary>Every vector of the instructions at these rising positions, each after its operands.</summary>
    public static List<Operation> Of(Instruction[] instructions, int[] positions, int vectors)
    {
        // Looking further ahead keeps more values alive than there are registers.
        int lookAhead = vectors <= 2 ? 100 : 40;
        var schedule = new Schedule(instructions, positions[0], positions[^1], vectors);
        Queue<Operation> waiting = new(positions.SelectMany(_ => Enumerable.Range(0, vectors), (p, v) => new Operation(p, v)));
        List<Operation> window = [], order = [];
        while (waiting.Count + window.Count > 0)
        {
            while (window.Count < lookAhead && waiting.Count > 0)
                window.Add(waiting.Dequeue());
            int earliest = schedule.Earliest(window);
            schedule.Run(window[earliest]);
            order.Add(window[earliest]);
            window.RemoveAt(earliest);
        }

        return order;
    }

    /// <summary>The place of the first operation among those that could start soonest.</summary>
    private int Earliest(List<Operation> window)
    {
        var (best, soonest) = (0, StartOf(window[0]));
        for (int candidate = 1; candidate < window.Count; candidate++)
        {
            long start = StartOf(window[candidate]);
            if (start < soonest)
                (best, soonest) = (candidate, start);
        }

        return best;
    }

    private void Run(Operation operation)
    {
        long start = StartOf(operation);
        var (unit, busy, latency) = Cost(instructions[operation.Position].Op);
        free[(int)unit] = start + busy;
        ready[(operation.Position - first) * vectors + operation.Vector] = start + latency;
    }

    private long StartOf(Operation operation)
    {
        var instruction = instructions[operation.Position];
        long start = free[(int)Cost(instruction.Op).Unit];
        for (int operand = 0; operand < instruction.Arity; operand++)
        {
            int place = instruction[operand] - first;
            if (place >= 0)
                start = Math.Max(start, ready[place * vectors + operation.Vector]);
        }

        return start;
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
