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
            point => new Experiment(Network.Of(new Scan(pair(point), threshold, starts, steps)), duration),
            Measure.From(probe => ((Scan)probe.Experiment.Network.Neurons[0]).Intervals(probe)));
    }

    /// <summary>A map that follows the pair from one start after another, so the engine scans many points at once.</summary>
    private sealed record Scan : MapNeuron
    {
        private const int Index = 2, Age = 3, Verdict = 4, Silent = 0, Together = 1, Apart = 2;

        private readonly FrozenPair pair;
        private readonly double threshold, trough, spacing;
        private readonly int starts, steps;

        public Scan(FrozenPair pair, double threshold, int starts, int steps)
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
            [new("x1", trough, trough), new("x2", trough, trough), new("index", 0, 0), new("age", 0, 0), new("verdict", 0, 0)];

        public override Lane[] Next(Lane[] state, Lane input)
        {
            // The step after a verdict leaves from the next start.
            var over = state[Age] >= steps;
            var (index, age) = (Lane.If(over, state[Index] + 1, state[Index]), Lane.If(over, 1, state[Age] + 1));
            var (x1, x2) = (Lane.If(over, trough, state[0]), Lane.If(over, trough + spacing * index, state[1]));

            var (next1, next2) = (Step(x1, x2, pair.Gamma1), Step(x2, x1, pair.Gamma2));
            var (spike1, spike2) = (x1 < threshold & next1 >= threshold, x2 < threshold & next2 >= threshold);
            var now = Lane.If(spike1 & spike2, Together, Lane.If(spike1 | spike2, Apart, Silent));
            return [next1, next2, index, age, Lane.If(age > steps / 2, Lane.Max(state[Verdict], now), Silent)];
        }

        /// <summary>Logs each start whose verdict differs from the one before: entries open and close intervals.</summary>
        public Func<Readings, (double From, double To)[]> Intervals(Probe probe)
        {
            var (judged, verdict, last) = (probe.After(0, Age) >= steps, probe.After(0, Verdict), probe.Keep());
            last.Next = Lane.If(judged, Lane.If(verdict > Silent & verdict < Apart, 1, 0), last.Value);
            var changes = probe.Log(probe.After(0, Index), last.Next > last.Value | last.Next < last.Value);
            return readings =>
            [
                .. readings[changes].Chunk(2).Select(ends =>
                    (trough + spacing * ends[0], trough + spacing * ((ends.Length == 2 ? ends[1] : starts) - 1))),
            ];
        }

        private Lane Step(Lane post, Lane pre, double gamma) =>
            pair.Neuron.Next([post, gamma], pair.Synapse.Current(pair.Synapse.Release(pre, []), post))[0];
    }
}
