using System.Runtime.CompilerServices;

namespace Bursting.Compilation;

/// <summary>
/// The memory of a delay line of a whole population. Neighbouring members of one lag share a circle of that many rows, so it
/// holds each member's lag and no more, and is read and written in blocks.
/// </summary>
internal sealed unsafe class ArrayDelay
{
    private readonly Circle[] circles;
    private readonly double* input, output, memory;

    /// <param name="lags">Each member's lag.</param>
    /// <param name="input">The array that is fed in at each step.</param>
    /// <param name="output">The array that comes out. It holds the history.</param>
    /// <param name="memory">Room for the sum of the lags.</param>
    public ArrayDelay(int[] lags, double* input, double* output, double* memory)
    {
        this.input = input;
        this.output = output;
        this.memory = memory;
        List<Circle> found = [];
        long start = 0;
        for (int first = 0, end; first < lags.Length; first = end)
        {
            int unlike = lags.AsSpan(first).IndexOfAnyExcept(lags[first]);
            end = unlike < 0 ? lags.Length : first + unlike;
            int count = end - first;
            long limit = start + (long)lags[first] * count;
            found.Add(new() { First = first, Count = count, Start = start, Head = start, End = limit });
            for (; start < limit; start += count)
                Copy(output + first, memory + start, count);
        }

        circles = [.. found];
    }

    /// <summary>Takes in what a step has fed, and puts out what is due at the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Turn()
    {
        foreach (ref var circle in circles.AsSpan())
        {
            Copy(input + circle.First, memory + circle.Head, circle.Count);
            circle.Head += circle.Count;
            if (circle.Head == circle.End)
                circle.Head = circle.Start;
            Copy(memory + circle.Head, output + circle.First, circle.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(double* from, double* to, int count) => new Span<double>(from, count).CopyTo(new(to, count));

    /// <summary>Some members, their part of the memory, and in it the oldest row.</summary>
    private struct Circle
    {
        public int First, Count;
        public long Start, End, Head;
    }
}
