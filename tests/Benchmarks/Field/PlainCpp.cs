using Bursting.Measures;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks.Field;

/// <summary>Delayed Rulkov pairs, against a C++ loop over trials that the compiler vectorises, exp included.</summary>
internal static class PlainCpp
{
    private const int Trials = 256, Transient = 5000, Steps = 200_000;

    public static IEnumerable<Comparison> Compare(string folder)
    {
        string source = Rival.Source("rulkov_pairs.cpp");
        Rival.Run(folder, "g++", "-O3", "-march=native", "-ffast-math", $"-DTRIALS={Trials}", source, "-o", "pairs");
        var runs = Comparison.Repeated(() => Rival.Numbers(Rival.Run(folder, Path.Combine(folder, "pairs"), Transient, Steps)));
        var (theirs, ours) = (Estimate.Mean(runs[0][1..]), Run(new()));
        const double Work = (double)Trials * (Transient + Steps);

        // Chaos parts single trials, so the ensembles' means are compared.
        yield return new(
            $"{Trials} delayed Rulkov pairs",
            "g++ `-O3 -march=native -ffast-math`",
            Work / runs.Min(run => run[0]),
            Comparison.Speed(Work, options => Run(options)),
            $"correlation {ours.Value:F4} against {theirs.Value:F4}, ± {(ours - theirs).Error:F4}",
            Math.Abs((ours - theirs).Value) < 4 * (ours - theirs).Error);
    }

    private static Estimate Run(EngineOptions options) => Sweep.Over().Trials(Trials).With(options)
        .Mean(_ => new Experiment(Workloads.DelayedRulkovPair, Steps, Transient), Measure.Correlation()).Values[0];
}
