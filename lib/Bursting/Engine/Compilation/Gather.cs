using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>
/// Loads an entry of its own for each lane: from a program's samples, where the equations have kept the indices in range, or from
/// an array by a table. Single loads are as fast as the processor's gather instructions, and exist everywhere.
/// </summary>
internal static unsafe class Gather
{
    /// <summary>The tap that points at the samples.</summary>
    public const int Tap = -1;

    /// <summary>Replaces the indices on the stack by their entries.</summary>
    public static void Emit(ILGenerator il, Type indices)
    {
        il.Emit(OpCodes.Ldarg, (short)Area.Taps);
        il.Emit(OpCodes.Call, typeof(Gather).GetMethod(nameof(At), [indices, typeof(double**)])!);
    }

    /// <summary>Replaces the pointers to an array and to some indices on the stack by a vector of those entries.</summary>
    public static void EmitEntries(ILGenerator il, Type vector)
    {
        var loaders = new[] { nameof(Entries2), nameof(Entries4), nameof(Entries8) }.Select(typeof(Gather).GetMethod);
        il.Emit(OpCodes.Call, loaders.Single(loader => loader!.ReturnType == vector)!);
    }

    /// <summary>The bytes to what some members read, given the first entry that each row reads, and the bytes to them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint InRows(uint* firstOfRow, nuint members)
    {
        const int RowBytes = Population.Row * sizeof(double);
        return (nuint)firstOfRow[members / RowBytes] * sizeof(double) + members % RowBytes;
    }

    /// <summary>One load brings both indices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Entries2(double* array, uint* indices)
    {
        ulong both = *(ulong*)indices;
        var lower = Vector128.CreateScalarUnsafe(array[(uint)both]);
        return Sse2.IsSupported ? Sse2.LoadHigh(lower, array + (both >> 32)) : lower.WithElement(1, array[both >> 32]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Entries4(double* array, uint* indices) =>
        Vector256.Create(Entries2(array, indices), Entries2(array, indices + 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Entries8(double* array, uint* indices) =>
        Entries4(array, indices).ToVector512Unsafe().WithUpper(Entries4(array, indices + 4));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(double index, double** taps) => taps[Tap][(int)index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> At(Vector128<double> index, double** taps) =>
        Vector128.Create(At(index[0], taps), At(index[1], taps));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(Vector256<double> index, double** taps) =>
        Vector256.Create(At(index.GetLower(), taps), At(index.GetUpper(), taps));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> At(Vector512<double> index, double** taps) =>
        Vector512.Create(At(index.GetLower(), taps), At(index.GetUpper(), taps));
}
