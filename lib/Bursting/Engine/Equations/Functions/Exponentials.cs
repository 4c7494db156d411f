using MathNet.Numerics;
using static Bursting.Equations.Lane;

namespace Bursting.Equations;

/// <summary>Functions of eˣ. Near 0, where their formulas would cancel, Taylor's series take over.</summary>
internal static class Exponentials
{
    private const double NearZero = 1;

    // (eˣ − 1) / x in powers of x, and (sinh x − x) / x³ in powers of x².
    private static readonly double[] ExprelTerms = Series.Terms(18, k => 1 / SpecialFunctions.Factorial(k + 1));
    private static readonly double[] SinhTerms = Series.Terms(9, k => 1 / SpecialFunctions.Factorial(2 * k + 3));

    public static Lane Exprel(Lane x) => If(IsNearZero(x), Series.Polynomial(ExprelTerms, x), (Exp(x) - 1) / x);

    public static Lane Cosh(Lane x)
    {
        var grown = Exp(x);
        return MultiplyAdd(0.5, grown, 0.5 / grown);
    }

    public static Lane Sinh(Lane x)
    {
        var (square, grown) = (x * x, Exp(x));
        var series = MultiplyAdd(x * square, Series.Polynomial(SinhTerms, square), x);
        return If(IsNearZero(x), series, MultiplyAdd(0.5, grown, -0.5 / grown));
    }

    /// <summary>tanh |x| = m / (m + 2), where m = exp(2 |x|) − 1.</summary>
    public static Lane Tanh(Lane x)
    {
        var sign = Sign(x);
        var twice = 2 * sign * x;
        var m = If(IsNearZero(twice), twice * Series.Polynomial(ExprelTerms, twice), Exp(twice) - 1);
        return sign * (m / (m + 2));
    }

    private static Condition IsNearZero(Lane x) => Abs(Frozen(x)) < NearZero;
}
