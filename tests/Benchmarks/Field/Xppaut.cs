using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks.Field;

/// <summary>Delayed Hindmarsh–Rose pairs by RK4, against XPPAUT, which runs a sweep as one trajectory after another.</summary>
internal static class Xppaut
{
    private const double Duration = 20_000, Compared = 100, Dt = 0.05, Delay = 30;
    private static readonly Axis G = Axis.Even("g", 0.5, 2, 256);

    public static IEnumerable<Comparison> Compare(string folder)
    {
        double[] couplings = [G.Values[0], G.Values[G.Values.Count / 2], G.Values[^1]];
        double seconds = Comparison.Fastest(() => Theirs(2, Duration, Dt)) - Comparison.Fastest(() => Theirs(2, Compared, Dt));

        // XPPAUT's error under delay falls more slowly with the step than ours, so it must come closer as its own step shrinks.
        var (same, finer) = (Distance(Dt), Distance(Dt / 16));
        Comparison sweep = new(
            $"{G.Values.Count} delayed Hindmarsh–Rose pairs, RK4",
            "XPPAUT",
            (Duration - Compared) / Dt / seconds,
            Ours(G),
            $"x at t = 100 within {same:0e0}, and {finer:0e0} with its step divided by 16",
            finer < Math.Min(1e-3, same));
        return [sweep, sweep with { Work = "One such pair", Ours = Ours(Axis.Of(G.Name, 2)) }];

        double Distance(double dt) =>
            couplings.Max(g => Math.Abs(Theirs(g, Compared, dt) - Trial(g, Compared).Run(Measure.FinalState())[0][0]));

        double Theirs(double g, double duration, double dt)
        {
            File.WriteAllText(Path.Combine(folder, "pair.ode"), File.ReadAllText(Rival.Source("hindmarsh_rose.ode"))
                + FormattableString.Invariant(
                    $"par g={g}, tau={Delay}\n@ total={duration}, dt={dt}, nout={Compared / dt}\ndone\n"));
            Rival.Run(folder, "xppaut", "pair.ode", "-silent");
            double[] last = Rival.Numbers(File.ReadLines(Path.Combine(folder, "output.dat")).Last());
            return Math.Abs(last[0] - duration) < Dt ? last[1] : throw new IOException($"XPPAUT stopped at t = {last[0]}.");
        }
    }

    private static Experiment Trial(double g, double duration) =>
        new(Workloads.HindmarshRosePair(g, Delay), duration, dt: Dt) { Start = Start.Each([-1, -4, 3], [-1.2, -6, 3.2]) };

    private static double Ours(Axis g) => Comparison.Speed(
        g.Values.Count * Duration / Dt,
        options => Sweep.Over(g).With(options).Run(p => Trial(p[g], Duration), Measure.FinalState()));
}
