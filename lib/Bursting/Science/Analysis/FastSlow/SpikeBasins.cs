using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Analysis;

/// <summary>Two like maps that act on each other, with their slow variables frozen at γ₁ and γ₂, in their unit.</summary>
/// <param name="Neuron">A map of two variables, the voltage and the slow one.</param>
/// <param name="Synapse">A coupling without delay or kinetics.</param>
/// <param name="Gamma1">γ₁.</param>
/// <param name="Gamma2">γ₂.</param>
public sealed record FrozenPair(MapNeuron Neuron, Synapse Synapse, double Gamma1, double Gamma2);

/// <summary>The basin of spike synchrony in the fast subsystem of a pair, as in Sec. IV B of Ibarz et al. (2008).</summary>
public static class SpikeBasins
{
    /// <summary>
    /// The starts of the second neuron that end in synchronous spikes when the first starts at the trough Ξmin of a spike. They
    /// are tried evenly from Ξmin to Ξmax of the isolated map at γ₁, and given as rising intervals, in the unit of the voltage.
    /// </summary>
    /// <param name="sweep">The points, with one trial each: nothing here is random.</param>
    /// <param name="pair">The pair at a point.</param>
    /// <param name="threshold">The voltage whose upward crossing is a spike.</param>
    /// <param name="starts">How many starts are tried.</param>
    /// <param name="steps">
    /// For how long each is followed. It is synchronous if the second half holds spikes, and all of them fall on shared steps.
    /// </param>
    public static SweepResult<(double From, double To)[]> Basins(
        this Sweep sweep, Func<Point, FrozenPair> pair, double threshold, int starts = 2000, int steps = 200)
    {
        Require.Finite(threshold);
        double duration = (double)Require.Within(starts, 2, int.MaxValue) * Require.Within(steps, 2, int.MaxValue);
        return sweep.Run(
            point => new Experiment(Network.Of(new StartScan(pair(point), threshold, starts, steps)), duration),
            Measure.From(probe => ((StartScan)probe.Experiment.Network.Neurons[0]).Intervals(probe)));
    }

    /// <summary>A map that follows the pair from one start after another, so the engine scans many points at once.</summary>
    private sealed record StartScan : MapNeuron
    {
        // Places in the state, after the two voltages: the number of the start, the steps since it, and its outcome so far.
        private const int Index = 2, Age = 3, Outcome = 4;

        // An outcome only rises: one spike apart outweighs any number together.
        private const int Silent = 0, Together = 1, Apart = 2;

        private readonly FrozenPair pair;
        private readonly double threshold, trough, spacing;
        private readonly int starts, steps;

        public StartScan(FrozenPair pair, double threshold, int starts, int steps)
        {
            (this.pair, this.threshold, this.starts, this.steps) = (pair, threshold, starts, steps);
            Require.FiniteParameters(pair);
            Network.Pair(pair.Neuron, pair.Synapse);
            if (pair.Synapse.Delay != 0 || pair.Synapse.Variables.Count > 0)
                throw Require.Bad(nameof(pair), $"must have a synapse without delay or kinetics");

            var fast = new FastSubsystem(pair.Neuron);
            double peak = fast.GreatestIterate(pair.Gamma1);
            trough = fast.Next(peak, pair.Gamma1);
            spacing = (peak - trough) / (starts - 1);
            if (!(spacing > 0))
                throw Require.Bad(nameof(pair), $"has a neuron that makes no spike at γ = {pair.Gamma1}");
        }

        public override IReadOnlyList<Variable> Variables =>
            [new("x1", trough, trough), new("x2", trough, trough), new("index", 0, 0), new("age", 0, 0), new("outcome", 0, 0)];

        public override Lane[] Next(Lane[] state, Lane input)
        {
            // The step after an outcome leaves from the next start.
            var isOver = state[Age] >= steps;
            var index = Lane.If(isOver, state[Index] + 1, state[Index]);
            var age = Lane.If(isOver, 1, state[Age] + 1);
            var x1 = Lane.If(isOver, trough, state[0]);
            var x2 = Lane.If(isOver, trough + spacing * index, state[1]);

            var (next1, next2) = (Step(x1, x2, pair.Gamma1), Step(x2, x1, pair.Gamma2));
            var (spike1, spike2) = (x1 < threshold & next1 >= threshold, x2 < threshold & next2 >= threshold);
            var unlessTogether = Lane.If(spike1 | spike2, Apart, Silent);
            var now = Lane.If(spike1 & spike2, Together, unlessTogether);
            var outcome = Lane.If(age > steps / 2, Lane.Max(state[Outcome], now), Silent);
            return [next1, next2, index, age, outcome];
        }

        /// <summary>Logs each start whose outcome differs from the one before: entries open and close intervals.</summary>
        public Func<Readings, (double From, double To)[]> Intervals(Probe probe)
        {
            var isOver = probe.After(0, Age) >= steps;
            var outcome = probe.After(0, Outcome);
            var inBasin = probe.Keep();
            var endsTogether = Lane.If(outcome > Silent & outcome < Apart, 1, 0);
            inBasin.Next = Lane.If(isOver, endsTogether, inBasin.Value);
            var changes = probe.Log(probe.After(0, Index), inBasin.Next > inBasin.Value | inBasin.Next < inBasin.Value);
            return readings => [.. readings[changes].Chunk(2).Select(Interval)];
        }

        /// <summary>From the numbers of the first start in a basin and of the first beyond it, if there is one.</summary>
        private (double From, double To) Interval(double[] changes)
        {
            double beyond = changes.Length == 2 ? changes[1] : starts;
            return (trough + spacing * changes[0], trough + spacing * (beyond - 1));
        }

        private Lane Step(Lane post, Lane pre, double gamma) =>
            pair.Neuron.Next([post, gamma], pair.Synapse.Current(pair.Synapse.Release(pre, []), post))[0];
    }
}
