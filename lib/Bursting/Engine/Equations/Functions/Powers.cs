using static Bursting.Equations.Lane;

namespace Bursting.Equations;

/// <summary>xʸ = exp(y ln x). The exponential magnifies the error of y ln x, so that is worked out to more digits.</summary>
internal static class Powers
{
    private const int MostMultiplied = 4;
    private const double LargestExponent = 700;
    private const double TwoThirds = 2.0 / 3, TwoThirdsRemainder = 3.700743415417188e-17;

    // (2 artanh s − 2 s − 2 s³ / 3) / s⁵, in powers of s².
    private static readonly double[] TailTerms = Series.Terms(11, k => 2.0 / (2 * k + 5));

    public static Lane Whole(Lane x, int n) => n switch
    {
        < -MostMultiplied or > MostMultiplied => Real(x, (double)n),
        < 0 => 1 / Whole(x, -n),
        0 => 1,
        1 => x,
        _ => Whole(x, n / 2) * Whole(x, n - n / 2),
    };

    public static Lane Real(Lane x, Lane y)
    {
        var (frozenX, frozenY) = (Frozen(x), Frozen(y));
        var power = If(frozenX < 0, SignOfNegative(frozenY), 1) * OfPositive(Abs(x), y);

        // The logarithm has no derivative at 0, where that of x¹ still is 1.
        power = If(AreEqual(frozenY, 1) & AreEqual(frozenX, 0), x, power);
        return If(AreEqual(frozenY, 0) & !(Abs(frozenX) > 0 & Abs(frozenX) < double.PositiveInfinity), 1, power);
    }

    private static Condition AreEqual(Lane a, Lane b) => a <= b & a >= b;

    /// <summary>(−1)ʸ, which only a whole y has.</summary>
    private static Lane SignOfNegative(Lane y) => If(IsWhole(y), If(IsWhole(0.5 * y), 1, -1), double.NaN);

    private static Condition IsWhole(Lane y) => Floor(y) >= y;

    /// <summary>The rough exponent carries the derivative, and what it lacks is small enough to add to first order.</summary>
    private static Lane OfPositive(Lane x, Lane y)
    {
        var rough = y * Log(x);
        var exponent = Frozen(rough);
        var (high, low) = PreciseLog(Frozen(x));
        var lacking = Frozen(MultiplyAdd(y, low, MultiplyAdd(y, high, -exponent)));

        var power = Exp(rough);
        power = If(exponent < -LargestExponent, 0, MultiplyAdd(power, lacking, power));
        return If(exponent > LargestExponent, double.PositiveInfinity, power);
    }

    /// <summary>ln x = n ln 2 + 2 s + 2 s³ / 3 + …, with x = 2ⁿ m and s = (m − 1) / (m + 1), as a sum of two doubles.</summary>
    private static (Lane High, Lane Low) PreciseLog(Lane x)
    {
        var (n, m) = Series.Split(x);
        var f = m - 1;
        var s = f / (m + 1);
        var sLow = MultiplyAdd(-s, f, MultiplyAdd(-2, s, f)) / (m + 1);

        var square = Product((s, sLow), (s, sLow));
        var cube = Product(square, (s, sLow));
        var tail = cube.High * square.High * Series.Polynomial(TailTerms, square.High);
        var small = Sum(Product(cube, (TwoThirds, TwoThirdsRemainder)), (tail, 0));
        return Sum(Product((n, 0), (Series.Ln2, Series.Ln2Remainder)), Sum((2 * s, 2 * sLow), small));
    }

    private static (Lane High, Lane Low) Product((Lane High, Lane Low) a, (Lane High, Lane Low) b)
    {
        var high = a.High * b.High;
        var roundedOff = MultiplyAdd(a.High, b.High, -high);
        return (high, MultiplyAdd(a.High, b.Low, MultiplyAdd(a.Low, b.High, roundedOff)));
    }

    /// <summary>The first must be the larger, or 0.</summary>
    private static (Lane High, Lane Low) Sum((Lane High, Lane Low) a, (Lane High, Lane Low) b)
    {
        var high = a.High + b.High;
        var roundedOff = b.High - (high - a.High);
        return (high, roundedOff + a.Low + b.Low);
    }
}
