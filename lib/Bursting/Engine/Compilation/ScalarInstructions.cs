using System.Reflection.Emit;
using Bursting.Equations;

namespace Bursting.Compilation;

/// <summary>Plain doubles, with conditions as integers and branches: the code that a hand-written loop would have.</summary>
internal sealed class ScalarInstructions : InstructionSet
{
    public override Type TypeOf(Instruction instruction) => instruction.IsCondition ? typeof(int) : typeof(double);

    public override void Emit(ILGenerator il, Instruction instruction, Action<int> load)
    {
        switch (instruction.Op)
        {
            case Op.Negate: Plain(OpCodes.Neg); break;
            case Op.Add: Plain(OpCodes.Add); break;
            case Op.Subtract: Plain(OpCodes.Sub); break;
            case Op.Multiply: Plain(OpCodes.Mul); break;
            case Op.Divide: Plain(OpCodes.Div); break;
            case Op.Less: Plain(OpCodes.Clt); break;
            case Op.And: Plain(OpCodes.And); break;
            case Op.Or: Plain(OpCodes.Or); break;
            case Op.LessOrEqual: Plain(OpCodes.Cgt_Un, OpCodes.Ldc_I4_0, OpCodes.Ceq); break;
            case Op.Not: Plain(OpCodes.Ldc_I4_0, OpCodes.Ceq); break;
            case Op.Abs: Call(nameof(Math.Abs)); break;
            case Op.Sqrt: Call(nameof(Math.Sqrt)); break;
            case Op.MultiplyAdd: Call(nameof(Math.FusedMultiplyAdd)); break;
            case Op.Min: Plain(OpCodes.Clt); Branch(0, 1); break;
            case Op.Max: Plain(OpCodes.Cgt); Branch(0, 1); break;
            case Op.Select: load(0); Branch(1, 2); break;
            case Op.BitAnd: OnBits(OpCodes.And); break;
            case Op.BitOr: OnBits(OpCodes.Or); break;
            case Op.BitXor: OnBits(OpCodes.Xor); break;
            case Op.IntegerAdd: OnBits(OpCodes.Add); break;
            case Op.ShiftLeft: OnBits(OpCodes.Shl); break;
            case Op.ShiftRight: OnBits(OpCodes.Shr_Un); break;
            case Op.Lookup: load(0); Gather.Emit(il, typeof(double)); break;
            default: throw new InvalidOperationException($"{instruction.Op} has no machine code.");
        }

        void Plain(params OpCode[] codes)
        {
            for (int operand = 0; operand < instruction.Arity; operand++)
                load(operand);
            foreach (var code in codes)
                il.Emit(code);
        }

        void Call(string name)
        {
            Plain();
            il.Emit(OpCodes.Call, typeof(Math).GetMethod(name, [.. Enumerable.Repeat(typeof(double), instruction.Arity)])!);
        }

        void Branch(int then, int otherwise)
        {
            var (holds, done) = (il.DefineLabel(), il.DefineLabel());
            il.Emit(OpCodes.Brtrue, holds);
            load(otherwise);
            il.Emit(OpCodes.Br, done);
            il.MarkLabel(holds);
            load(then);
            il.MarkLabel(done);
        }

        void OnBits(OpCode code)
        {
            for (int operand = 0; operand < instruction.Arity; operand++)
            {
                load(operand);
                il.Emit(OpCodes.Call, typeof(BitConverter).GetMethod(nameof(BitConverter.DoubleToInt64Bits))!);
            }

            if (instruction.Arity == 1)
                il.Emit(OpCodes.Ldc_I4, instruction.B);
            il.Emit(code);
            il.Emit(OpCodes.Call, typeof(BitConverter).GetMethod(nameof(BitConverter.Int64BitsToDouble))!);
        }
    }
}
