using Bursting.Equations;
using Bursting.Numerics;
using Bursting.Spikes;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// When each neuron begins its bursts, to one step: the times at which its voltage is above the threshold after at least
    /// <paramref name="gap"/> without. It keeps one number a burst. <see cref="SpikeTrain.PhaseAt"/> turns a train into the phase
    /// of the bursts. The trains of a trial that diverged are <see cref="SpikeTrain.Diverged"/>.
    /// </summary>
    /// <param name="threshold">A voltage that is reached only in bursts.</param>
    /// <param name="gap">The longest interval within a burst, in the neurons' unit of time.</param>
    public static Measure<SpikeTrain[]> BurstStarts(double threshold, double gap)
    {
        Require.Finite(threshold);
        Require.Positive(gap);
        return Trains((probe, cell) => LogBurstStarts(probe, cell, threshold, gap));
    }

    /// <summary>
    /// The order parameter of the bursts' phases, ⟨|Σⱼ exp(i φⱼ)| / N⟩, without unit: <see cref="PhaseOrder.Mean"/> of the
    /// <see cref="BurstStarts"/>. It is 1 where all neurons burst together, whatever their spikes do, and about √(π / 4N) where
    /// they are unrelated. It is NaN where a neuron begins fewer than two bursts, and so has no phase.
    /// </summary>
    /// <param name="threshold">A voltage that is reached only in bursts.</param>
    /// <param name="gap">The longest interval within a burst, in the neurons' unit of time.</param>
    public static Measure<double> BurstOrder(double threshold, double gap) =>
        BurstStarts(threshold, gap).Select(starts => PhaseOrder.Mean(starts));

    private static Log LogBurstStarts(Probe probe, NeuronProbe cell, double threshold, double gap)
    {
        var (isAbove, quietSteps) = WatchQuiet(probe, cell, threshold, initialSteps: 0);
        var endOfStep = Lane.Min(probe.End, probe.Time + probe.Experiment.Dt);
        return probe.Log(endOfStep, isAbove & quietSteps.Value >= probe.Experiment.StepsIn(gap));
    }
}
