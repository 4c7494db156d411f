using static System.BitConverter;

namespace Bursting.Equations;

/// <summary>One operation on a <see cref="Tape"/>. Its operands are the positions of earlier instructions.</summary>
internal readonly record struct Instruction(Op Op, int A, int B = 0, int C = 0)
{
    public int Arity => ArityOf(Op);

    public bool IsLeaf => Arity == 0;

    public bool IsComparison => Op is Op.Less or Op.LessOrEqual;

    public bool IsCondition => IsComparison || Op is Op.And or Op.Or or Op.Not;

    public bool IsOnBits => Op is Op.ShiftLeft or Op.ShiftRight or Op.BitAnd or Op.BitOr or Op.BitXor or Op.IntegerAdd;

    /// <summary>Whether it makes an array or moves values between arrays, which only a looped recording does.</summary>
    public bool IsOnArrays => Op is (>= Op.Column and <= Op.Total) or Op.Concatenate or Op.Accumulate;

    public int[] Operands => Arity switch { 0 => [], 1 => [A], 2 => [A, B], _ => [A, B, C] };

    public int this[int operand] => operand switch { 0 => A, 1 => B, _ => C };

    public static int ArityOf(Op op) => op switch { <= Op.Uniforms => 0, <= Op.ShiftRight => 1, <= Op.Accumulate => 2, _ => 3 };

    /// <summary>What an operation means on plain doubles, with 1 and 0 for true and false. Compiled code must match it.</summary>
    public static double Apply(Op op, double a, double b, double c) => op switch
    {
        Op.Negate => -a,
        Op.Abs => Math.Abs(a),
        Op.Sqrt => Math.Sqrt(a),
        Op.Exp => Series.Exp(a).Value,
        Op.Log => Series.Log(a).Value,
        Op.Logistic => Series.Logistic(a).Value,
        Op.Mirror => a,
        Op.Not => 1 - a,
        Op.ShiftLeft => Int64BitsToDouble(DoubleToInt64Bits(a) << (int)b),
        Op.ShiftRight => Int64BitsToDouble(DoubleToInt64Bits(a) >>> (int)b),
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a / b,
        Op.Min or Op.And => a < b ? a : b,
        Op.Max or Op.Or => a > b ? a : b,
        Op.Less => a < b ? 1 : 0,
        Op.LessOrEqual => a <= b ? 1 : 0,
        Op.BitAnd => Int64BitsToDouble(DoubleToInt64Bits(a) & DoubleToInt64Bits(b)),
        Op.BitOr => Int64BitsToDouble(DoubleToInt64Bits(a) | DoubleToInt64Bits(b)),
        Op.BitXor => Int64BitsToDouble(DoubleToInt64Bits(a) ^ DoubleToInt64Bits(b)),
        Op.IntegerAdd => Int64BitsToDouble(DoubleToInt64Bits(a) + DoubleToInt64Bits(b)),
        Op.MultiplyAdd => Math.FusedMultiplyAdd(a, b, c),
        Op.Select => a != 0 ? b : c,
        _ => throw new ArgumentOutOfRangeException(nameof(op), op, "A leaf or a table is read, not computed."),
    };

    /// <summary>The same operation on other operands.</summary>
    public Instruction On(int[] operands) => new(Op, operands[0], Arity > 1 ? operands[1] : B, Arity > 2 ? operands[2] : C);

    /// <summary>The value of this instruction, given the values of those before it.</summary>
    public double Apply(ReadOnlySpan<double> values) => Apply(Op, values[A], Arity > 1 ? values[B] : B, values[C]);
}
