using static Bursting.Equations.Lane;

namespace Bursting.Equations;

/// <summary>Rounding down, and what it leaves.</summary>
internal static class WholeNumbers
{
    private const double LargestQuotient = 1e15, JustBelowOne = 0.9999999999999999;

    /// <summary>Adding 2⁵² leaves no digit after the point. From there on every double is whole already.</summary>
    public static Lane Floor(Lane x)
    {
        var (frozen, shift) = (Frozen(x), Sign(x) * Series.TwoTo52);
        var nearest = If(Abs(frozen) < Series.TwoTo52, frozen + shift - shift, frozen);

        // This is a true jump, so it compares x itself.
        return If(x < nearest, nearest - 1, nearest);
    }

    public static Lane Mod(Lane x, Lane m)
    {
        var quotient = Floor(x / m);
        var sign = Sign(m);

        // The division may have rounded up to a whole number, and the remainder of a tiny negative x rounds to m.
        var hasOvershot = Frozen(sign * MultiplyAdd(-quotient, m, x)) < 0;
        var rest = MultiplyAdd(-If(hasOvershot, quotient - 1, quotient), m, x);
        rest = If(Frozen(sign * (rest - m)) >= 0, rest * JustBelowOne, rest);
        return If(Abs(quotient) <= LargestQuotient, rest, double.NaN);
    }
}
