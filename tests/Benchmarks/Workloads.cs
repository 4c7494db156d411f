using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks;

/// <summary>The papers' heaviest kinds of work, each as an ensemble with a streaming measure.</summary>
public enum Workload
{
    RulkovPairs,
    DelayedRulkovPairs,
    HuberBraunNeurons,
    DelayedHindmarshRosePairs,
}

/// <summary>Networks of any size. The random graph gives each neuron four neighbours.</summary>
public enum Wiring
{
    RingOfMaps,
    RingOfFlows,
    RandomGraphOfMaps,
}

internal static class Workloads
{
    public static Network DelayedRulkovPair { get; } =
        Network.Pair(new ChaoticRulkovMap(Sigma: -0.9), new SigmoidSynapse(G: 0.5, K: 5, Theta: -1.4, Nu: -1.8, Delay: 10));

    public static Network HindmarshRosePair(double g, double delay) =>
        Network.Pair(new HindmarshRose(), new SigmoidSynapse(g, K: 10, Theta: -0.25, Nu: 2, delay));

    public static Estimate Run(Workload workload, int steps, int trials, EngineOptions options)
    {
        var (network, dt, measure) = workload switch
        {
            Workload.RulkovPairs => (
                Network.Pair(new RulkovMap(4.9, 0.24, SigmaE: 1), new RulkovMap(5, 0.245, SigmaE: 1), new GapJunction(0.043)),
                1,
                Measure.Correlation()),
            Workload.DelayedRulkovPairs => (DelayedRulkovPair, 1, Measure.Correlation()),
            Workload.HuberBraunNeurons => (Network.Of(new HuberBraun(Gsr: 0.36)), 0.1, Measure.Average(probe => probe.After(0))),
            _ => (HindmarshRosePair(2, 65), 0.05, Measure.Correlation()),
        };
        return Sweep.Over().Trials(trials).With(options).Mean(_ => new Experiment(network, steps * dt, dt: dt), measure)
            .Values[0];
    }

    public static Estimate Run(Wiring wiring, int neurons, int steps, int trials)
    {
        var graph = wiring == Wiring.RandomGraphOfMaps ? Graph.RandomRegular(neurons, degree: 4, seed: 1) : Graph.Ring(neurons);
        var (network, dt) = wiring == Wiring.RingOfFlows
            ? (Network.Of(new HindmarshRose(), graph, new SigmoidSynapse(G: 0.2, K: 10, Theta: -0.25, Nu: 2)), 0.05)
            : (Network.Of(new ChaoticRulkovMap(-1.2), graph, new ThresholdSynapse(G: 0.1, Theta: -1.4, Nu: -2)), 1);
        return Sweep.Over().Trials(trials).With(new() { Threads = 1 })
            .Mean(_ => new Experiment(network, steps * dt, dt: dt), Measure.Correlation()).Values[0];
    }
}
