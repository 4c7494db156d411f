using System.Runtime.CompilerServices;
using static System.Numerics.BitOperations;

namespace Bursting.Compilation;

/// <summary>
/// Fills an array with uniform numbers by xoroshiro128++, as the unrolled step makes them one by one on its tape.
/// </summary>
internal sealed unsafe class UniformStream(ulong first, ulong second, double* numbers, int count)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refill()
    {
        const ulong One = 0x3FF0000000000000;
        var (a, b) = (first, second);
        foreach (ref double number in new Span<double>(numbers, count))
        {
            ulong bits = RotateLeft(a + b, 17) + a, mixed = a ^ b;
            number = BitConverter.UInt64BitsToDouble((bits >> 12) | One) - 1;
            (a, b) = (RotateLeft(a, 49) ^ mixed ^ (mixed << 21), RotateLeft(mixed, 28));
        }

        (first, second) = (a, b);
    }
}
