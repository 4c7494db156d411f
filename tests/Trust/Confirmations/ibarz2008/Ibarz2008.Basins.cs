using static Trust.Confirmations.Ibarz2008Maps;

namespace Trust.Confirmations;

// Sec. IV B: the basin of spike synchrony of two nonchaotic fast maps at one γ.
public static partial class Ibarz2008
{
    private const double BasinG = 0.25, BasinSpacing = 0.001;

    private static IEnumerable<double> Gammas => Enumerable.Range(0, 296).Select(i => -3.9955 + 0.001 * i);

    /// <summary>The median distance of the basin's edge from Eq. 11 for the shifted map, at θ = −1 and ν = −0.6.</summary>
    public static double MissOfShiftedEq11()
    {
        double[] misses = [.. Gammas.Select(Miss).Order()];
        return misses[misses.Length / 2];

        static double Miss(double gamma)
        {
            int inside = Basin(gamma, theta: -1, nu: -0.6).TakeWhile(synchronous => synchronous).Count();
            return Math.Abs(-1 + BasinSpacing * (inside - 0.5) - ShiftedEq11(gamma, nu: -0.6));
        }
    }

    /// <summary>The share of γ at which the basin has more than one part, at θ = −0.5 and ν = 0.9.</summary>
    public static double ShareOfSplitBasins() => Gammas.Average(gamma =>
    {
        var beyondFirstPart = Basin(gamma, theta: -0.5, nu: 0.9).SkipWhile(synchronous => synchronous);
        return beyondFirstPart.Contains(true) ? 1.0 : 0.0;
    });

    /// <summary>The start x₀ from which the shifted map first passes 0 a step sooner than it does from −1.</summary>
    private static double ShiftedEq11(double gamma, double nu)
    {
        double x0 = -1;
        int steps = StepsToZero(-1);
        while (x0 <= 0 && StepsToZero(x0) == steps)
            x0 += 1e-4;
        return x0;

        int StepsToZero(double x)
        {
            int n = 0;
            for (; x <= 0; n++)
                x = Nonchaotic(x, gamma) - BasinG * (x - nu);
            return n;
        }
    }

    /// <summary>For each x₀ from −1 to α + γ, whether the orbit from (−1, x₀) ends on the diagonal and still spikes.</summary>
    private static IEnumerable<bool> Basin(double gamma, double theta, double nu)
    {
        for (double x0 = -1; x0 < 6 + gamma; x0 += BasinSpacing)
        {
            double a = -1, b = x0;
            bool spikes = false;
            for (int n = 0; n < 200; n++)
            {
                double intoA = Beta(BasinG, theta, nu, b, a), intoB = Beta(BasinG, theta, nu, a, b);
                (a, b) = (Nonchaotic(a, gamma + intoA), Nonchaotic(b, gamma + intoB));
                spikes |= n >= 100 && a > 0;
            }

            yield return spikes && a == b;
        }
    }
}
