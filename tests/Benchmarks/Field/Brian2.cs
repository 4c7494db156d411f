using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks.Field;

/// <summary>Huber–Braun neurons by RK4 from one start, against Brian2's generated C++.</summary>
internal static class Brian2
{
    private const int Neurons = 1024;
    private const double Duration = 5000, Dt = 0.1;

    public static IEnumerable<Comparison> Compare(string folder)
    {
        Rival.Run(
            folder, "/usr/bin/python3", Rival.Source("huber_braun.py"), Neurons, Duration, Dt, Comparison.Repeats, "brian.txt");
        double[] theirs = Rival.Numbers(File.ReadAllText(Path.Combine(folder, "brian.txt")));
        double worst = Run(new()).Zip(theirs[1..], (state, voltage) => Math.Abs(state[0][0] - voltage)).Max();
        const double Steps = Neurons * Duration / Dt;

        // The same method and step: only rounding, grown over seconds of spikes, may tell the two apart.
        yield return new(
            $"{Neurons} Huber–Braun neurons, RK4",
            "Brian2 `cpp_standalone`",
            Steps / theirs[0],
            Comparison.Speed(Steps, options => Run(options)),
            $"V after 5 s within {worst:0e0} mV",
            theirs.Length == Neurons + 1 && worst < 1e-6);
    }

    private static IReadOnlyList<double[][]> Run(EngineOptions options)
    {
        var gsr = Axis.Even("g_sr", 0.2, 0.45, Neurons);
        return Sweep.Over(gsr).With(options).Run(
            p => new Experiment(Network.Of(new HuberBraun(p[gsr])), Duration, dt: Dt) { Start = Start.At(-60, 0, 0.2, 0.3) },
            Measure.FinalState()).Values;
    }
}
