using BenchmarkDotNet.Attributes;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks;

public enum Wiring
{
    RingOfMaps,
    RingOfFlows,
    RandomGraphOfMaps,
}

/// <summary>What ten times the steps, trials or neurons cost in time and memory, on one core.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ScalingBenchmarks
{
    private const int Steps = 20_000, Trials = 32, Neurons = 64;
    private const double Dt = 0.05;

    [ParamsAllValues]
    public Wiring Wiring { get; set; }

    [Benchmark(Baseline = true)]
    public Estimate Baseline() => Run(Steps, Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheSteps() => Run(10 * Steps, Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheTrials() => Run(Steps, 10 * Trials, Neurons);

    [Benchmark]
    public Estimate TenTimesTheNeurons() => Run(Steps, Trials, 10 * Neurons);

    private Estimate Run(int steps, int trials, int neurons)
    {
        var graph = Wiring == Wiring.RandomGraphOfMaps ? Graph.RandomRegular(neurons, degree: 4, seed: 1) : Graph.Ring(neurons);
        Experiment experiment = Wiring == Wiring.RingOfFlows
            ? new(Network.Of(new HindmarshRose(), graph, new SigmoidSynapse(0.2, 10, -0.25, 2)), steps / 5 * Dt, dt: Dt)
            : new(Network.Of(new ChaoticRulkovMap(-1.2), graph, new ThresholdSynapse(G: 0.1, Theta: -1.4, Nu: -2)), steps);
        return Sweep.Over().Trials(trials).With(new() { Threads = 1 }).Mean(_ => experiment, Measure.Correlation()).Values[0];
    }
}
