namespace Bursting.Equations;

// The functions that are spelled out in other operations as they are recorded. Errors are in units of the last place (ulp).
public readonly partial struct Lane
{
    /// <summary>sin x, with x in radians, to 2 ulp. It is NaN beyond ±1e15, where doubles no longer resolve a turn.</summary>
    public static Lane Sin(Lane x) => Trigonometry.Sin(x, quarterTurns: 0);

    /// <summary>cos x, with x in radians, to 2 ulp. It is NaN beyond ±1e15, where doubles no longer resolve a turn.</summary>
    public static Lane Cos(Lane x) => Trigonometry.Sin(x, quarterTurns: 1);

    /// <summary>The angle in radians, from −π/2 to π/2, whose tangent is x, to 3 ulp.</summary>
    public static Lane Atan(Lane x) => Trigonometry.Atan(x);

    /// <summary>sinh x = (eˣ − e⁻ˣ) / 2, to 3 ulp. As in <see cref="Exp"/>, x is clamped to ±700.</summary>
    public static Lane Sinh(Lane x) => Exponentials.Sinh(x);

    /// <summary>cosh x = (eˣ + e⁻ˣ) / 2, to 3 ulp. As in <see cref="Exp"/>, x is clamped to ±700.</summary>
    public static Lane Cosh(Lane x) => Exponentials.Cosh(x);

    /// <summary>tanh x = sinh x / cosh x, to 4 ulp.</summary>
    public static Lane Tanh(Lane x) => Exponentials.Tanh(x);

    /// <summary>
    /// (eˣ − 1) / x, which is 1 at x = 0, to 4 ulp for x up to 700. It mends the 0/0 in the rates of gates.
    /// </summary>
    /// <example>0.1 (v + 40) / (1 − exp(−(v + 40) / 10)) is <c>1 / Lane.Exprel(-(v + 40) / 10)</c>.</example>
    public static Lane Exprel(Lane x) => Exponentials.Exprel(x);

    /// <summary>
    /// xʸ to 4 ulp, for |x| of at least 2.3e-308, or 0. A negative x needs a whole y, and gives NaN otherwise. A result above
    /// e⁷⁰⁰ is infinite, and one below e⁻⁷⁰⁰ is 0.
    /// </summary>
    public static Lane Pow(Lane x, Lane y) => Powers.Real(x, y);

    /// <summary>xⁿ to 4 ulp. From n = −4 to 4 it costs only its multiplications.</summary>
    public static Lane Pow(Lane x, int n) => Powers.Whole(x, n);

    /// <summary>The greatest whole number that is not above x. Its derivative is 0.</summary>
    public static Lane Floor(Lane x) => WholeNumbers.Floor(x);

    /// <summary>
    /// x − m ⌊x / m⌋, which runs from 0 up to m, without m, whatever the sign of x. It is NaN where |x / m| exceeds 1e15.
    /// </summary>
    public static Lane Mod(Lane x, Lane m) => WholeNumbers.Mod(x, m);

    /// <summary>
    /// The same value, with a derivative of 0. A branch on it is a seam between two formulas for one smooth function, which
    /// Lyapunov exponents need not watch.
    /// </summary>
    internal static Lane Frozen(Lane x) => (new Bits(x) | 0).Lane;

    /// <summary>1 or −1, by the sign bit.</summary>
    internal static Lane Sign(Lane x) => ((new Bits(x) & long.MinValue) | new Bits(1.0)).Lane;

    /// <summary>x, but no less than <paramref name="least"/> and no more than <paramref name="most"/>, as is a NaN.</summary>
    internal static Lane Clamp(Lane x, Lane least, Lane most) => Max(Min(x, most), least);

    /// <summary>Whether both stand for the very same quantity, which shows that equations have left it alone.</summary>
    internal bool IsSameAs(Lane other) => Tape == other.Tape && Position == other.Position && value.Equals(other.value);
}
