using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// Cuts a long step where the fewest values are under way. In a network that is between two neurons, so the cuts repeat as its
/// equations do, and like stretches can share their machine code.
/// </summary>
internal static class StepSplitter
{
    /// <summary>The given positions in order, in runs of at least <paramref name="shortest"/> and under twice that.</summary>
    public static IEnumerable<int[]> Split(Instruction[] instructions, int[] positions, int shortest)
    {
        int[] crossing = Crossing(instructions);
        int start = 0;
        while (positions.Length - start >= 2 * shortest)
        {
            int cut = Enumerable.Range(start + shortest, shortest).MinBy(index => crossing[positions[index]]);
            yield return positions[start..cut];
            start = cut;
        }

        yield return positions[start..];
    }

    /// <summary>Per position, how many values are computed before it and read there or later.</summary>
    private static int[] Crossing(Instruction[] instructions)
    {
        int[] crossing = new int[instructions.Length];
        HashSet<int> awaited = [];
        for (int position = instructions.Length - 1; position >= 0; position--)
        {
            var instruction = instructions[position];
            awaited.Remove(position);
            awaited.UnionWith(instruction.Operands.Where(operand => !instructions[operand].IsLeaf));
            crossing[position] = awaited.Count;
        }

        return crossing;
    }
}
