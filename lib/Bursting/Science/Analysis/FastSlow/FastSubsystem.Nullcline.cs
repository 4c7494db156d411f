using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Analysis;

public sealed partial class FastSubsystem
{
    private const int BranchIntervals = 200;

    private FixedPoint? homoclinic;

    /// <summary>The saddle-node bifurcations, F = x and ∂F/∂x = 1, by rising x. They separate the branches.</summary>
    public IReadOnlyList<FixedPoint> Folds => field ??= [.. Roots(x => At(x).Multiplier - 1, voltages).Select(At)];

    /// <summary>The lowest fold, where rest ends and a burst begins. Its numbers are NaN if there is none.</summary>
    public FixedPoint SaddleNode => Folds.Count > 0 ? Folds[0] : FixedPoint.None;

    /// <summary>
    /// Each point where Ξmin(γ) lands on the middle branch of the nullcline, by rising x. There the spiking orbit is
    /// homoclinic to the unstable fixed point. Where the spikes are chaotic this is an external crisis.
    /// </summary>
    public IReadOnlyList<FixedPoint> Homoclinics => field ??= [.. Roots(Clearance, VoltagesOn(1)).Select(At)];

    /// <summary>
    /// The homoclinic point or crisis that ends a burst: rest and spiking coexist from its γ to that of the
    /// <see cref="SaddleNode"/>. Its numbers are NaN if there is no such range.
    /// </summary>
    public FixedPoint Homoclinic => homoclinic ??= FindHomoclinic();

    /// <summary>Every solution of F(x, γ) = x, by rising x.</summary>
    public IReadOnlyList<FixedPoint> FixedPoints(double gamma)
    {
        Require.Finite(gamma);

        // A fold lies between two fixed points that are about to merge, however close they are.
        double[] grid = [.. voltages.Concat(Folds.Select(fold => fold.X)).Order()];
        return [.. Roots(x => Next(x, gamma) - x, grid).Select(x => new FixedPoint(gamma, x, Slope(x, gamma)))];
    }

    /// <summary>The part of a branch of the nullcline F(x, γ) = x within a range of γ, by rising x. It may be empty.</summary>
    /// <param name="index">0 for the branch of rest N_s, 1 for the middle branch N_u, 2 for a top branch N_t.</param>
    /// <param name="from">The least γ.</param>
    /// <param name="to">The greatest γ.</param>
    public IReadOnlyList<FixedPoint> Branch(int index, double from, double to)
    {
        if (Require.Finite(from) >= Require.Finite(to))
            throw Require.Bad(nameof(to), $"must be above from, {from}, but is {to}");
        double[] grid = VoltagesOn(Require.Within(index, 0, int.MaxValue));
        double[] inside =
        [
            .. grid.Where(x => IsInRange(GammaAt(x))),
            .. Roots(x => GammaAt(x) - from, grid),
            .. Roots(x => GammaAt(x) - to, grid),
        ];
        return inside.Length == 0 ? [] : [.. Even(inside.Min(), inside.Max(), BranchIntervals).Select(At)];

        bool IsInRange(double gamma) => gamma >= from && gamma <= to;
    }

    /// <summary>The zeros between neighbours of the grid, by bisection. A jump across zero is no zero.</summary>
    private static IEnumerable<double> Roots(Func<double, double> f, double[] grid)
    {
        double before, after = double.NaN;
        for (int i = 0; i < grid.Length; i++)
        {
            (before, after) = (after, f(grid[i]));
            bool changesSign = !double.IsNaN(before + after) && (before < 0) != (after < 0);
            if (changesSign && Bisect(f, grid[i - 1], grid[i], startsBelow: before < 0) is double root)
                yield return root;
        }
    }

    /// <summary>The zero between two points at which f has opposite signs; null if f jumps there.</summary>
    private static double? Bisect(Func<double, double> f, double low, double high, bool startsBelow)
    {
        const int Halvings = 42;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            bool isBelow = f(middle) < 0;
            if (isBelow == startsBelow)
                low = middle;
            else
                high = middle;
        }

        bool isContinuous = Math.Abs(f(high) - f(low)) < 1e-8;
        return isContinuous ? (low + high) / 2 : null;
    }

    private FixedPoint FindHomoclinic()
    {
        bool spikesAtSaddleNode = Folds.Count > 0 && Clearance(SaddleNode.X) > 0;
        if (!spikesAtSaddleNode)
            return FixedPoint.None;
        return Roots(Clearance, VoltagesOn(1)).Select(At).FirstOrDefault(FixedPoint.None);
    }

    /// <summary>The grid of voltages along a branch, with the folds at its ends.</summary>
    private double[] VoltagesOn(int branch)
    {
        if (branch > Folds.Count)
            return [];
        double[] ends = [voltages[0], .. Folds.Select(fold => fold.X), voltages[^1]];
        var (low, high) = (ends[branch], ends[branch + 1]);
        return [low, .. voltages.Where(x => x > low && x < high), high];
    }

    /// <summary>How far the troughs of the spikes stay above the fixed point x.</summary>
    private double Clearance(double x)
    {
        double gamma = GammaAt(x);
        return double.IsNaN(gamma) ? double.NaN : LeastIterate(gamma) - x;
    }

    private FixedPoint At(double x)
    {
        double gamma = GammaAt(x);
        return double.IsNaN(gamma) ? FixedPoint.None : new(gamma, x, Slope(x, gamma));
    }

    private double Slope(double x, double gamma) => Derivative.Jacobian(state => [Next(state[0], gamma)], [x])[0, 0];

    /// <summary>The γ that makes x a fixed point, by the secant method; NaN if there is none.</summary>
    private double GammaAt(double x)
    {
        const int MostIterations = 50;
        double earlier = (slow.Low + slow.High) / 2, earlierMiss = Miss(earlier);
        double gamma = earlier + 1e-3;
        for (int i = 0; i < MostIterations && Math.Abs(gamma - earlier) > 1e-11; i++)
        {
            double miss = Miss(gamma);
            if (miss == 0)
                break;
            double step = miss * (gamma - earlier) / (miss - earlierMiss);
            (earlier, earlierMiss) = (gamma, miss);
            gamma -= step;
        }

        // The edge of a reset touches the diagonal from one side only.
        return Math.Abs(Miss(gamma - 1e-10)) + Math.Abs(Miss(gamma + 1e-10)) < 1e-7 ? gamma : double.NaN;

        double Miss(double at) => Next(x, at) - x;
    }
}
