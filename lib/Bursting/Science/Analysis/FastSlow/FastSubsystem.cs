using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>
/// The fast map x(n+1) = F(x(n), γ) of a neuron whose slow variable is frozen at γ. Everything is found numerically from the
/// neuron's own equations, for voltages within the range of its random starts, widened by that range on either side. x is in the
/// unit of the voltage, and γ in that of the slow variable.
/// </summary>
public sealed partial class FastSubsystem
{
    private const int GridIntervals = 360, CoarseIntervals = 45, LongestOrbit = 1 << 14;

    private readonly MapNeuron neuron;
    private readonly Func<Lane, Lane> input = _ => 0;
    private readonly double[] voltages;
    private readonly Variable slow;

    /// <summary>The fast map of an isolated neuron or, given a synapse, the shifted map while that is fully open.</summary>
    /// <param name="neuron">A map of two variables, the voltage and the slow one.</param>
    /// <param name="open">A chemical synapse without kinetics. Its threshold and delay play no part.</param>
    public FastSubsystem(MapNeuron neuron, Synapse? open = null)
    {
        this.neuron = neuron;
        var network = Network.Of(neuron);
        if (neuron.Variables is not [var fast, var second] || !(fast.High > fast.Low))
            throw Require.Bad(nameof(neuron), $"must have two variables: a voltage with a range of starts, and a slow one");
        slow = second;
        voltages = Even(2 * fast.Low - fast.High, 2 * fast.High - fast.Low, GridIntervals);
        if (open is null)
            return;

        // Connecting the synapse checks its parameters.
        network.Connect(new Graph(1, []), open);
        double signal = open.Variables.Count == 0 ? open.Release(double.PositiveInfinity, []).Value : double.NaN;
        if (!double.IsFinite(signal))
            throw Require.Bad(nameof(open), $"must saturate and have no kinetics, unlike a {open.GetType().Name}");
        input = x => open.Current(signal, x);
    }

    /// <summary>F(x, γ).</summary>
    public double Next(double x, double gamma) => Next((Lane)x, gamma).Value;

    /// <summary>The start and its next iterates: x, F(x, γ), F(F(x, γ), γ), …</summary>
    public double[] Orbit(double x, double gamma, int steps)
    {
        Require.Finite(gamma);
        double[] orbit = new double[Require.Within(steps, 0, 100_000_000) + 1];
        orbit[0] = Require.Finite(x);
        for (int n = 0; n < steps; n++)
            orbit[n + 1] = Next(orbit[n], gamma);
        return orbit;
    }

    /// <summary>The corners of an orbit's cobweb: (x₀, x₀), (x₀, x₁), (x₁, x₁), (x₁, x₂), …</summary>
    public (double[] X, double[] Next) Cobweb(double x, double gamma, int steps)
    {
        double[] twice = [.. Orbit(x, gamma, steps).SelectMany(value => new[] { value, value })];
        return (twice[..^1], twice[1..]);
    }

    /// <summary>Ξmax, the top of a spike: the value of F at its highest hump. NaN if F has no hump.</summary>
    public double GreatestIterate(double gamma)
    {
        Require.Finite(gamma);
        double[] grid = Even(voltages[0], voltages[^1], CoarseIntervals);
        double[] f = [.. grid.Select(x => Next(x, gamma))];
        int[] humps = [.. Enumerable.Range(1, CoarseIntervals - 1).Where(i => f[i] > f[i - 1] && f[i] >= f[i + 1])];
        if (humps.Length == 0)
            return double.NaN;

        // Halving the step around the best point needs no derivative, so a kink or a plateau is found as well as a smooth top.
        var (top, height) = humps.Select(i => (X: grid[i], F: f[i])).MaxBy(hump => hump.F);
        for (double step = (grid[1] - grid[0]) / 2; step > 1e-14; step /= 2)
        {
            var (left, right) = (Next(top - step, gamma), Next(top + step, gamma));
            if (Math.Max(left, right) > height)
                (top, height) = left > right ? (top - step, left) : (top + step, right);
        }

        return height;
    }

    /// <summary>Ξmin = F(Ξmax, γ), the trough that follows the highest spike. In a map that resets, the reset level.</summary>
    public double LeastIterate(double gamma) => Next(GreatestIterate(gamma), gamma);

    /// <summary>
    /// Where the orbit from the top of a spike settles, followed for up to 32,767 steps; null if it comes to rest or diverges.
    /// </summary>
    public SpikingOrbit? Spiking(double gamma)
    {
        // Brent's search for a cycle: wait for a return to a mark, and move the mark each time that the wait has doubled.
        double x = GreatestIterate(gamma), sum = 0;
        for (int wait = 1; wait <= LongestOrbit; wait *= 2)
        {
            double mark = x;
            sum = 0;
            for (int period = 1; period <= wait; period++)
            {
                x = Next(x, gamma);
                sum += x;
                if (!double.IsFinite(x))
                    return null;
                if (Math.Abs(x - mark) < 1e-13)
                    return Cycle(x, gamma, period, mean: sum / period);
            }
        }

        return new(null, sum / LongestOrbit);
    }

    private static double[] Even(double from, double to, int intervals) =>
        [.. Enumerable.Range(0, intervals + 1).Select(i => from + (to - from) * i / intervals)];

    private Lane Next(Lane x, double gamma) => neuron.Next([x, gamma], input(x))[0];

    /// <summary>The orbit that returns to x after a period; null if it is rest.</summary>
    private SpikingOrbit? Cycle(double x, double gamma, int period, double mean)
    {
        int least = LeastPeriod(x, gamma, period);
        return least > 1 ? new(least, mean) : null;
    }

    /// <summary>An orbit that closes in from alternate sides first seems to return after twice its period.</summary>
    private int LeastPeriod(double x, double gamma, int period)
    {
        double[] orbit = Orbit(x, gamma, period);
        return Enumerable.Range(1, period).First(k => k == period || (period % k == 0 && Math.Abs(orbit[k] - x) < 1e-8));
    }
}
