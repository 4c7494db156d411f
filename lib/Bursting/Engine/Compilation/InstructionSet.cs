using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>The IL of each operation at one vector width.</summary>
internal abstract class InstructionSet
{
    private static readonly Dictionary<int, InstructionSet> ByWidth = new()
    {
        [1] = new ScalarInstructions(),
        [2] = new VectorInstructions(typeof(Vector128), typeof(Vector128<>), Sse2.IsSupported ? typeof(Sse2) : null),
        [4] = new VectorInstructions(typeof(Vector256), typeof(Vector256<>), Avx.IsSupported ? typeof(Avx) : null),
        [8] = new VectorInstructions(typeof(Vector512), typeof(Vector512<>), Avx512F.IsSupported ? typeof(Avx512F) : null),
    };

    public static InstructionSet For(int width) => ByWidth[width];

    /// <summary>The type that holds an instruction's value.</summary>
    public abstract Type TypeOf(Instruction instruction);

    /// <summary>Leaves the instruction's value on the stack; <paramref name="load"/> pushes its operand 0, 1 or 2.</summary>
    public abstract void Emit(ILGenerator il, Instruction instruction, Action<int> load);
}
