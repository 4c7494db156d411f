using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Bursting.Compilation;

/// <summary>Looks each lane's index up in a program's samples. The equations have kept the indices in range.</summary>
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
