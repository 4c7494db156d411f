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
            int[] compared = [.. edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct()];
            var envelopes = probe.ForEachNeuron(cell => Envelope(probe, cell, threshold, gap));
            var sums = envelopes.ForEachOf([compared], envelope => envelope, own => probe.Sum(own[0]));
            int[][] ends = [[.. edges.Select(edge => edge.From)], [.. edges.Select(edge => edge.To)]];
            var overlaps = envelopes.ForEachOf(ends, envelope => envelope, both => probe.Sum(both[0], both[1]));
            double steps = probe.Steps;
            return readings =>
            {
                var shares = compared.Zip(sums.Read(readings, (sum, own) => own[sum] / steps)).ToDictionary();
                double[] together = overlaps.Read(readings, (overlap, own) => own[overlap] / steps);
                return [.. edges.Zip(together, (edge, both) => BinaryCorrelation(shares[edge.From], shares[edge.To], both))];
            };
        });
    }

    private static Lane Envelope(Probe probe, NeuronProbe cell, double threshold, double gap)
    {
        double gapSteps = probe.Experiment.StepsIn(gap);
        return Lane.If(WatchQuiet(probe, cell, threshold, gapSteps).Steps.Next < gapSteps, 1, 0);
    }

    /// <summary>
    /// Whether a voltage is above a threshold in this step, and the steps since it last was. They are counted through the
    /// transient too, so a burst that is under way at time 0 is known to be.
    /// </summary>
    private static (Condition IsAbove, Register Steps) WatchQuiet(
        Probe probe, NeuronProbe cell, double threshold, double initialSteps)
    {
        var isAbove = cell.After() > threshold;
        if (cell.Jump is { } jump)
            isAbove |= jump.Happens & jump.Peak >= threshold;
        var quietSteps = probe.Step.Recorder.AddRegister(initialSteps, Role.Working);
        quietSteps.Next = Lane.If(isAbove, 0, quietSteps.Value + 1);
        return (isAbove, quietSteps);
    }

    /// <summary>
    /// Pearson's correlation of two series of 0 and 1, from the share of the time at which each is 1, and both are.
    /// </summary>
    private static double BinaryCorrelation(double a, double b, double both)
    {
        double variances = a * (1 - a) * b * (1 - b);
        return variances > 0 ? Math.Clamp((both - a * b) / Math.Sqrt(variances), -1, 1) : double.NaN;
    }
}
