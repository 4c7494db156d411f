using System.Diagnostics.CodeAnalysis;
using Bursting.Numerics;
using Bursting.Spikes;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// How each neuron fires while it is observed, by the rules of <see cref="SpikeTrain.Classify"/>. A trial that diverged is
    /// <see cref="FiringKind.Diverged"/>, with NaN for its rate and its spikes per burst.
    /// </summary>
    /// <param name="threshold">The voltage whose upward crossing is a spike.</param>
    /// <param name="restRange">The greatest range of the voltage that counts as rest, in its unit.</param>
    /// <param name="tolerance">The relative spread allowed among intervals that count as equal.</param>
    /// <param name="gap">The longest interval within a burst, in the unit of time; by default half the longest of all.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "Only a call that gives rearm can reach the other overload.")]
    public static Measure<FiringPattern[]> Firing(
        double threshold, double restRange, double tolerance = 0.01, double? gap = null) =>
        Firing(threshold, restRange, rearm: null, gap, tolerance);

    /// <summary>How each neuron fires, where noise would count a spike twice. Pass <paramref name="rearm"/> by name.</summary>
    /// <param name="threshold">The voltage whose upward crossing is a spike.</param>
    /// <param name="restRange">The greatest range of the voltage that counts as rest, in its unit.</param>
    /// <param name="rearm">The voltage must fall below this before each spike; the threshold if null.</param>
    /// <param name="gap">The longest interval within a burst, in the unit of time; by default half the longest of all.</param>
    /// <param name="tolerance">The relative spread allowed among intervals that count as equal.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "Only a call that gives rearm can reach this overload.")]
    public static Measure<FiringPattern[]> Firing(
        double threshold, double restRange, double? rearm, double? gap = null, double tolerance = 0.01)
    {
        var spikes = Spikes(threshold, rearm);
        Require.NotNegative(restRange);
        Require.NotNegative(tolerance);
        Require.NotNegative(gap ?? 0, nameof(gap));
        return From<FiringPattern[]>(probe =>
        {
            var trains = spikes.Attach(probe);
            var extremes = probe.ForEachNeuron(cell => WatchExtremes(probe, cell));
            return readings => [.. trains(readings).Zip(extremes.Read(readings, (read, own) => read(own)), Classify)];
        });

        FiringPattern Classify(SpikeTrain train, (double Min, double Max) voltage) =>
            train.Classify(voltage.Max - voltage.Min, restRange, tolerance, gap);
    }
}
