using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    /// <summary>
    /// The bytes to the cells that some edges lead to, given the first target of each row and the bytes to the edges.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Targets(uint* firstOfRow, nuint edges)
    {
        const int RowBytes = Population.Row * sizeof(double);
        return (nuint)firstOfRow[edges / RowBytes] * sizeof(double) + edges % RowBytes;
    }

    /// <summary>One load brings both indices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Entries2(double* array, uint* indices)
    {
        ulong both = *(ulong*)indices;
        return Vector128.Create(array[(uint)both], array[both >> 32]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Entries4(double* array, uint* indices) =>
        Vector256.Create(Entries2(array, indices), Entries2(array, indices + 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Entries8(double* array, uint* indices) =>
        Vector512.Create(Entries4(array, indices), Entries4(array, indices + 4));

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
