using BenchmarkDotNet.Attributes;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks;

/// <summary>What ten times the steps, trials or neurons cost in time and memory, on a ring of maps and one core.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ScalingBenchmarks
{
    private const int Steps = 20_000, Trials = 64, Neurons = 64;

    [Benchmark(Baseline = true)]
    public Estimate Baseline() => Run(Steps, Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheSteps() => Run(10 * Steps, Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheTrials() => Run(Steps, 10 * Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheNeurons() => Run(Steps, Trials, 10 * Neurons);

    private static Estimate Run(int steps, int trials, int neurons)
    {
        var ring = Network.Of(new ChaoticRulkovMap(-1.2), Graph.Ring(neurons), new ThresholdSynapse(G: 0.1, Theta: -1.4, Nu: -2));
        return Sweep.Over().Trials(trials).With(new() { Threads = 1 })
            .Mean(_ => new Experiment(ring, steps), Measure.Correlation()).Values[0];
    }
}
