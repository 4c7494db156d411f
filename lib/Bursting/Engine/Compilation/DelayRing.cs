using System.Runtime.CompilerServices;

namespace Bursting.Compilation;

/// <summary>
/// The memory of a delay line: a circle of rows, one written per step, and a spare row to gather unequal lags in.
/// </summary>
internal unsafe struct DelayRing(int[] lags, double* memory)
{
    private readonly int length = Rows(lags) * lags.Length;
    private readonly int[] offsets = [.. lags.Select(lag => lag * lags.Length)];
    private readonly bool lagsAreEqual = lags.All(lag => lag == lags[0]);
    private int head;

    public static long Doubles(int[] lags) => (Rows(lags) + 1L) * lags.Length;

    public readonly void Fill(int lane, double value)
    {
        for (int index = lane; index < length; index += offsets.Length)
            memory[index] = value;
    }

    /// <summary>Moves on by one step, and points the two taps at the row to read and the row to write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Turn(double** taps)
    {
        head += offsets.Length;
        if (head == length)
            head = 0;
        taps[0] = lagsAreEqual ? memory + Behind(offsets[0]) : Gather();
        taps[1] = memory + head;
    }

    private static int Rows(int[] lags) => lags.Max() + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Behind(int offset) => head - offset + (length & ((head - offset) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly double* Gather()
    {
        // Copies that the stores below cannot alias, so that they stay in registers.
        var ring = this;
        double* rows = memory, spare = memory + length;
        for (int lane = 0; lane < ring.offsets.Length; lane++)
            spare[lane] = rows[ring.Behind(ring.offsets[lane]) + lane];
        return spare;
    }
}
