using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Calls to the runtime's vector intrinsics, which have the same names at every width.</summary>
/// <param name="functions">The static class, such as <see cref="Vector512"/>.</param>
/// <param name="vector">The open generic type, such as <see cref="Vector512{T}"/>.</param>
/// <param name="x86">The x86 class whose Min and Max are exactly ours in one instruction, where the processor has it.</param>
internal sealed class VectorInstructions(Type functions, Type vector, Type? x86) : InstructionSet
{
    private readonly Type doubles = vector.MakeGenericType(typeof(double));
    private readonly Type integers = vector.MakeGenericType(typeof(ulong));
    private readonly ConcurrentDictionary<(Type, string, Type), MethodInfo> methods = [];

    public override Type TypeOf(Instruction instruction) => doubles;

    public override void Emit(ILGenerator il, Instruction instruction, Action<int> load)
    {
        switch (instruction.Op)
        {
            case Op.Negate: Plain(doubles, "op_UnaryNegation"); break;
            case Op.Add: Plain(doubles, "op_Addition"); break;
            case Op.Subtract: Plain(doubles, "op_Subtraction"); break;
            case Op.Multiply: Plain(doubles, "op_Multiply"); break;
            case Op.Divide: Plain(doubles, "op_Division"); break;
            case Op.Not: Plain(doubles, "op_OnesComplement"); break;
            case Op.And or Op.BitAnd: Plain(doubles, "op_BitwiseAnd"); break;
            case Op.Or or Op.BitOr: Plain(doubles, "op_BitwiseOr"); break;
            case Op.BitXor: Plain(doubles, "op_ExclusiveOr"); break;
            case Op.Abs: Plain(functions, nameof(Vector128.Abs)); break;
            case Op.Sqrt: Plain(functions, nameof(Vector128.Sqrt)); break;
            case Op.Less: Plain(functions, nameof(Vector128.LessThan)); break;
            case Op.LessOrEqual: Plain(functions, nameof(Vector128.LessThanOrEqual)); break;
            case Op.MultiplyAdd: Plain(functions, nameof(Vector128.FusedMultiplyAdd)); break;
            case Op.Select: Plain(functions, nameof(Vector128.ConditionalSelect)); break;
            case Op.Min: Extreme(nameof(Sse2.Min), nameof(Vector128.LessThan)); break;
            case Op.Max: Extreme(nameof(Sse2.Max), nameof(Vector128.GreaterThan)); break;
            case Op.IntegerAdd: OnIntegers("op_Addition"); break;
            case Op.ShiftLeft: OnIntegers("op_LeftShift"); break;
            case Op.ShiftRight: OnIntegers("op_UnsignedRightShift"); break;
            case Op.Lookup: load(0); Gather.Emit(il, doubles); break;
            default: throw new InvalidOperationException($"{instruction.Op} has no machine code.");
        }

        void Plain(Type owner, string name)
        {
            for (int operand = 0; operand < instruction.Arity; operand++)
                load(operand);
            Call(owner, name, doubles);
        }

        void Extreme(string native, string comparison)
        {
            Plain(x86 ?? functions, x86 is null ? comparison : native);
            if (x86 is null)
                Plain(functions, nameof(Vector128.ConditionalSelect));
        }

        void OnIntegers(string name)
        {
            for (int operand = 0; operand < instruction.Arity; operand++)
            {
                load(operand);
                Call(functions, nameof(Vector128.AsUInt64), doubles);
            }

            if (instruction.Arity == 1)
                il.Emit(OpCodes.Ldc_I4, instruction.B);
            Call(integers, name, integers);
            Call(functions, nameof(Vector128.AsDouble), integers);
        }

        void Call(Type owner, string name, Type operands) =>
            il.Emit(OpCodes.Call, methods.GetOrAdd((owner, name, operands), Find));
    }

    /// <summary>The overload whose operands are all vectors of the given type, apart from the count of a shift.</summary>
    private static MethodInfo Find((Type Owner, string Name, Type Operands) wanted) =>
        wanted.Owner.GetMember(wanted.Name, MemberTypes.Method, BindingFlags.Public | BindingFlags.Static)
            .Cast<MethodInfo>()
            .Select(method => method.IsGenericMethod ? method.MakeGenericMethod(wanted.Operands.GenericTypeArguments) : method)
            .First(method =>
                method.GetParameters().All(p => p.ParameterType == wanted.Operands || p.ParameterType == typeof(int)));
}
