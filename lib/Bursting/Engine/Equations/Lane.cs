using System.Globalization;

namespace Bursting.Equations;

/// <summary>
/// The number type that equations are written in. A lane is either one plain double, and then computes at once, or stands for
/// that quantity in every trial of a run, and then the engine records the arithmetic and compiles it for the processor's
/// vectors. Both give the same bits. Equations branch with <see cref="If"/>, because each trial may take another branch.
/// </summary>
public readonly partial struct Lane
{
    private readonly double value;

    private Lane(double value) => this.value = value;

    internal Lane(Tape tape, int position) => (Tape, Position) = (tape, position);

    /// <summary>The result of equations that were given plain doubles.</summary>
    /// <exception cref="InvalidOperationException">The lane stands for the trials of a run.</exception>
    public double Value => Tape is null
        ? value
        : throw new InvalidOperationException("Inside a run a lane has no single value. Use Lane's operators and Lane.If.");

    internal Tape? Tape { get; }

    internal int Position { get; }

    /// <summary>The same number in every trial.</summary>
    public static implicit operator Lane(double value) => new(value);

    /// <summary>a + b.</summary>
    public static Lane operator +(Lane a, Lane b) => Apply(Op.Add, a, b);

    /// <summary>a − b.</summary>
    public static Lane operator -(Lane a, Lane b) => Apply(Op.Subtract, a, b);

    /// <summary>a b.</summary>
    public static Lane operator *(Lane a, Lane b) => Apply(Op.Multiply, a, b);

    /// <summary>a / b. It costs about eight multiplications, so prefer <c>x * (1 / tau)</c> for a parameter.</summary>
    public static Lane operator /(Lane a, Lane b) => Apply(Op.Divide, a, b);

    /// <summary>−a.</summary>
    public static Lane operator -(Lane a) => Apply(Op.Negate, a);

    /// <summary>a &lt; b.</summary>
    public static Condition operator <(Lane a, Lane b) => new(Apply(Op.Less, a, b));

    /// <summary>a &gt; b.</summary>
    public static Condition operator >(Lane a, Lane b) => b < a;

    /// <summary>a ≤ b.</summary>
    public static Condition operator <=(Lane a, Lane b) => new(Apply(Op.LessOrEqual, a, b));

    /// <summary>a ≥ b.</summary>
    public static Condition operator >=(Lane a, Lane b) => b <= a;

    /// <summary>
    /// <paramref name="then"/> in the trials where the condition holds, <paramref name="otherwise"/> in the rest.
    /// </summary>
    public static Lane If(Condition condition, Lane then, Lane otherwise) => condition.Known switch
    {
        true => then,
        false => otherwise,
        null => Apply(Op.Select, condition.Mask, then, otherwise),
    };

    /// <summary>a b + c, rounded once.</summary>
    public static Lane MultiplyAdd(Lane a, Lane b, Lane c) => Apply(Op.MultiplyAdd, a, b, c);

    /// <summary>|x|.</summary>
    public static Lane Abs(Lane x) => Apply(Op.Abs, x);

    /// <summary>a where a &lt; b, else b. A NaN passes through only as b.</summary>
    public static Lane Min(Lane a, Lane b) => Apply(Op.Min, a, b);

    /// <summary>a where a &gt; b, else b. A NaN passes through only as b.</summary>
    public static Lane Max(Lane a, Lane b) => Apply(Op.Max, a, b);

    /// <summary>√x.</summary>
    public static Lane Sqrt(Lane x) => Apply(Op.Sqrt, x);

    /// <summary>eˣ to two units in the last place. x is clamped to ±700, so a steep gate never overflows.</summary>
    public static Lane Exp(Lane x) => Apply(Op.Exp, x);

    /// <summary>ln x to three units in the last place, for x of at least 2.3e-308; −∞ at 0 and NaN below.</summary>
    public static Lane Log(Lane x) => Apply(Op.Log, x);

    /// <summary>
    /// The Boltzmann curve 1 / (1 + exp(−slope (x − midpoint))), with the slope in the inverse unit of x. It never
    /// overflows, and takes half the multiplications of that formula with <see cref="Exp"/>.
    /// </summary>
    public static Lane Sigmoid(Lane x, double slope, double midpoint) =>
        Apply(Op.Logistic, slope / Series.Ln2 * (midpoint - x));

    /// <summary>The plain number, where the lane is one.</summary>
    public override string ToString() => Tape is null ? value.ToString(CultureInfo.InvariantCulture) : "(one value per trial)";

    internal static Lane Apply(Op op, Lane a, Lane b = default, Lane c = default)
    {
        if ((a.Tape ?? b.Tape ?? c.Tape) is not { } tape)
            return Instruction.Apply(op, a.value, b.value, c.value);

        int arity = Instruction.ArityOf(op);
        int first = tape.PositionOf(a);

        // A shift has its count in the place of a second operand.
        int second = arity > 1 ? tape.PositionOf(b) : (int)b.value;
        int third = arity > 2 ? tape.PositionOf(c) : 0;
        return tape.Write(new(op, first, second, third));
    }
}
