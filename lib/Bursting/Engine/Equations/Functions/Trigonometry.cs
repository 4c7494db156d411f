using MathNet.Numerics;
using static Bursting.Equations.Lane;
using static Bursting.Equations.Series;

namespace Bursting.Equations;

/// <summary>Sines and arctangents by Taylor's series about the nearest of a few angles.</summary>
internal static class Trigonometry
{
    private const double LargestAngle = 1e15;

    // π / 2 is the sum of these three, to 160 bits.
    private const double Quarter = Math.PI / 2, QuarterRest = 6.123233995736766e-17, QuarterLast = -1.4973849048591698e-33;

    private const double TanEighth = 0.41421356237309503, TanThreeEighths = 2.414213562373095;

    // (sin r − r) / r³, cos r and (atan r − r) / r³, in powers of r².
    private static readonly double[] SineTerms = Terms(8, k => -Alternating(k) / SpecialFunctions.Factorial(2 * k + 3));
    private static readonly double[] CosineTerms = Terms(9, k => Alternating(k) / SpecialFunctions.Factorial(2 * k));
    private static readonly double[] AtanTerms = Terms(20, k => -Alternating(k) / (2 * k + 3));

    /// <summary>sin(x + q π / 2). With x = n π / 2 + r, that is ± sin r or ± cos r, by the last two bits of n + q.</summary>
    public static Lane Sin(Lane x, int quarterTurns)
    {
        var frozen = Frozen(x);
        var rounded = MultiplyAdd(frozen, 1 / Quarter, Rounder);
        var n = rounded - Rounder;
        var r = MultiplyAdd(n, -QuarterLast, MultiplyAdd(n, -QuarterRest, MultiplyAdd(n, -Quarter, x)));
        var square = r * r;
        var sine = MultiplyAdd(r * square, Polynomial(SineTerms, square), r);
        var cosine = Polynomial(CosineTerms, square);

        var quadrant = new Bits(rounded) + quarterTurns;
        var isOdd = Sign((quadrant << 63).Lane) < 0;
        var sign = If(Abs(frozen) <= LargestAngle, Sign((quadrant << 62).Lane), double.NaN);
        return sign * If(isOdd, cosine, sine);
    }

    /// <summary>atan a = π / 4 + atan((a − 1) / (a + 1)) = π / 2 + atan(−1 / a), which leaves at most tan(π / 8).</summary>
    public static Lane Atan(Lane x)
    {
        var sign = Sign(x);
        var a = sign * x;
        var size = Frozen(a);
        var (isSmall, isLarge) = (size <= TanEighth, size > TanThreeEighths);
        var r = Choose(a, a - 1, -1) / Choose(1, a + 1, a);
        var quarters = Choose(0, 0.5, 1);

        var square = r * r;
        var correction = MultiplyAdd(r * square, Polynomial(AtanTerms, square), quarters * QuarterRest);
        return sign * MultiplyAdd(quarters, Quarter, r + correction);

        Lane Choose(Lane small, Lane middling, Lane large) => If(isSmall, small, If(isLarge, large, middling));
    }
}
