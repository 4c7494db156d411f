using MathNet.Numerics;

namespace Bursting.Equations;

/// <summary>
/// Elementary functions from exactly rounded operations alone. The system's own differ between scalar and vector code and between
/// machines, and one differing bit is enough to send a chaotic trial elsewhere.
/// </summary>
internal static class Series
{
    public const double Ln2 = 0.6931471805599453;
    public const double Ln2Remainder = 2.3190468138462996e-17;
    public const double TwoTo52 = 4503599627370496;

    // Adding this rounds to an integer, and leaves it in the lowest bits, from where a shift makes it an exponent.
    public const double Rounder = 1.5 * TwoTo52;

    private const int ExponentBias = 1023;

    // A Chebyshev fit of (eʳ − 1 − r) / r² on |r| ≤ ln 2 / 2, then 1 and 1, from the highest power down.
    private static readonly double[] ExpTerms =
    [
        2.510038549551032e-08, 2.7620088445409746e-07, 2.7557268459997064e-06, 2.4801521295954376e-05, 0.00019841269863053618,
        0.0013888888917213717, 0.008333333333330062, 0.04166666666662413, 0.16666666666666669, 0.5000000000000001, 1, 1,
    ];

    // A Chebyshev fit of 2ʳ = (even + odd) / (even − odd) on |r| ≤ ½: even and odd / r, in powers of r².
    private static readonly double[] EvenTerms = [43.30251068623498, 10097.461425708074, 189154.52435791053];
    private static readonly double[] OddTerms = [1, 874.8001404202922, 65555.96262442159];

    // 2 artanh(s) / s and sin(x) / x, in powers of the square.
    private static readonly double[] LogTerms = Terms(11, k => 2.0 / (2 * k + 1));
    private static readonly double[] SineTerms = Terms(11, k => Alternating(k) / SpecialFunctions.Factorial(2 * k + 1));

    /// <summary>eˣ = 2ⁿ eʳ, with n the integer nearest x / ln 2.</summary>
    public static Lane Exp(Lane x)
    {
        x = Lane.Max(-700, Lane.Min(700, x));
        var rounded = Lane.MultiplyAdd(x, 1 / Ln2, Rounder);
        var n = rounded - Rounder;
        var r = Lane.MultiplyAdd(n, -Ln2Remainder, Lane.MultiplyAdd(n, -Ln2, x));
        return (new Bits(Polynomial(ExpTerms, r)) + (new Bits(rounded) << 52)).Lane;
    }

    /// <summary>1 / (1 + 2ˣ) = q / (q + 2ⁿ p), where p / q = 2ˣ⁻ⁿ. The division that it needs anyway halves the terms.</summary>
    public static Lane Logistic(Lane x)
    {
        x = Lane.Max(-1000, Lane.Min(1000, x));
        var rounded = x + (Rounder + ExponentBias);
        var r = x - (rounded - (Rounder + ExponentBias));
        var (even, odd) = (Polynomial(EvenTerms, r * r), r * Polynomial(OddTerms, r * r));
        return (even - odd) / Lane.MultiplyAdd((new Bits(rounded) << 52).Lane, even + odd, even - odd);
    }

    /// <summary>ln x = n ln 2 + 2 artanh((m − 1) / (m + 1)), where x = 2ⁿ m and √½ ≤ m &lt; √2.</summary>
    public static Lane Log(Lane x)
    {
        var (n, m) = Split(x);
        var s = (m - 1) / (m + 1);
        var log = Lane.MultiplyAdd(n, Ln2, s * Polynomial(LogTerms, s * s));
        return Lane.If(x > 0, Lane.If(x < double.PositiveInfinity, log, x), Lane.If(x >= 0, double.NegativeInfinity, double.NaN));
    }

    /// <summary>sin x for |x| ≤ π / 2.</summary>
    public static Lane Sine(Lane x) => x * Polynomial(SineTerms, x * x);

    /// <summary>A positive x as 2ⁿ m, with √½ ≤ m &lt; √2.</summary>
    public static (Lane N, Lane M) Split(Lane x)
    {
        const long RootHalf = 0x3FE6A09E667F3BCD, One = 0x3FF0000000000000, Mantissa = 0x000FFFFFFFFFFFFF;

        var shifted = new Bits(x) + (One - RootHalf);
        var n = ((shifted >> 52) | new Bits(TwoTo52)).Lane - (TwoTo52 + ExponentBias);
        return (n, ((shifted & Mantissa) + RootHalf).Lane);
    }

    /// <summary>The first coefficients of a power series, from the highest power down.</summary>
    public static double[] Terms(int count, Func<int, double> ofPower) =>
        [.. Enumerable.Range(0, count).Reverse().Select(ofPower)];

    /// <summary>(−1)ᵏ.</summary>
    public static double Alternating(int k) => k % 2 == 0 ? 1 : -1;

    public static Lane Polynomial(double[] terms, Lane x)
    {
        Lane sum = terms[0];
        foreach (double term in terms.AsSpan(1))
            sum = sum is { Tape: null, Value: 1 } ? x + term : Lane.MultiplyAdd(sum, x, term);
        return sum;
    }
}
