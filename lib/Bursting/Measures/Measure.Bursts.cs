using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// Pearson's correlation of the burst envelopes at the two ends of each edge, without unit. A neuron's envelope is 1 until
    /// <paramref name="gap"/> after its voltage was last above the threshold, and 0 otherwise, so the timing of spikes within a
    /// burst plays no part. It is NaN where an envelope never changes.
    /// </summary>
    /// <param name="pairs">The neurons to compare. They need not be coupled.</param>
    /// <param name="threshold">A voltage that only spikes reach.</param>
    /// <param name="gap">The longest interval within a burst, in the neurons' unit of time.</param>
    public static Measure<double[]> BurstCorrelations(IEnumerable<Edge> pairs, double threshold, double gap)
    {
        Edge[] edges = [.. pairs];
        Require.Finite(threshold);
        Require.Positive(gap);
        return From<double[]>(probe =>
        {
            var envelopes = edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().ToDictionary(n => n, Envelope);
            var sums = envelopes.ToDictionary(envelope => envelope.Key, envelope => probe.Sum(envelope.Value));
            Register[] overlaps = [.. edges.Select(edge => probe.Sum(envelopes[edge.From], envelopes[edge.To]))];
            double steps = probe.Steps;
            return readings => [.. edges.Zip(overlaps, (edge, overlap) =>
            {
                var (a, b) = (readings[sums[edge.From]] / steps, readings[sums[edge.To]] / steps);
                double variances = a * (1 - a) * b * (1 - b);
                return variances > 0 ? Math.Clamp((readings[overlap] / steps - a * b) / Math.Sqrt(variances), -1, 1) : double.NaN;
            })];

            // It runs through the transient too, so a burst that is under way at time 0 counts.
            Lane Envelope(int neuron)
            {
                double gapSteps = probe.Experiment.StepsIn(gap);
                var isAbove = probe.After(neuron) > threshold;
                if (probe.Step.Jumps[neuron] is { } jump)
                    isAbove |= jump.Happens & jump.Peak >= threshold;
                var quietSteps = probe.Step.Circuit.AddRegister(gapSteps, Role.Working);
                quietSteps.Next = Lane.If(isAbove, 0, quietSteps.Value + 1);
                return Lane.If(quietSteps.Next < gapSteps, 1, 0);
            }
        });
    }
}
