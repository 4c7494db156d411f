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

    public static Estimate RunRing(int neurons, int steps, int trials)
    {
        var ring = Network.Of(new ChaoticRulkovMap(-1.2), Graph.Ring(neurons), new ThresholdSynapse(G: 0.1, Theta: -1.4, Nu: -2));
        return Sweep.Over().Trials(trials).With(new() { Threads = 1 })
            .Mean(_ => new Experiment(ring, steps), Measure.Correlation()).Values[0];
    }
}
