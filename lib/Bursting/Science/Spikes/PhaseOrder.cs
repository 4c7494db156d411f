using System.Numerics;
using Bursting.Numerics;

namespace Bursting.Spikes;

/// <summary>
/// Kuramoto's order parameter of N trains, r(t) = |Σⱼ exp(i m φⱼ(t))| / N, without unit, where φⱼ is
/// <see cref="SpikeTrain.PhaseAt"/>. It is 1 where all phases agree, and about √(π / 4N) where they are unrelated. With the
/// harmonic m = 2 it is also 1 for two groups that alternate.
/// </summary>
/// <example>
/// <code>
/// SpikeTrain[] starts = experiment.Run(Measure.BurstStarts(threshold: 0, gap: 60));
/// double r = PhaseOrder.Mean(starts);
/// </code>
/// </example>
public static class PhaseOrder
{
    private const int SamplesPerCycle = 16;

    /// <summary>r at one time. It is NaN if any train has no phase then.</summary>
    /// <param name="trains">One or more, such as the starts of each neuron's bursts.</param>
    /// <param name="time">t, in the trains' unit of time.</param>
    /// <param name="harmonic">m, at least 1.</param>
    public static double At(IReadOnlyList<SpikeTrain> trains, double time, int harmonic = 1)
    {
        Validate(trains, harmonic);
        var sum = Complex.Zero;
        foreach (var train in trains)
        {
            double cycles = train.CyclesAt(time);
            if (double.IsNaN(cycles))
                return double.NaN;
            sum += UnitCircle.At(harmonic * cycles);
        }

        double length = Math.Sqrt(sum.Real * sum.Real + sum.Imaginary * sum.Imaginary);
        return Math.Min(1, length / trains.Count);
    }

    /// <summary>
    /// The mean of r over the time in which every train has a phase: from the latest first event to the earliest last one. It is
    /// sampled 16 m times for each event of an average train. It is NaN if there is no such time, as when one neuron is silent.
    /// </summary>
    /// <param name="trains">One or more, such as the starts of each neuron's bursts.</param>
    /// <param name="harmonic">m, at least 1.</param>
    public static double Mean(IReadOnlyList<SpikeTrain> trains, int harmonic = 1)
    {
        Validate(trains, harmonic);
        if (trains.Any(train => train.Count < 2))
            return double.NaN;
        double from = trains.Max(train => train.Times[0]), to = trains.Min(train => train.Times[^1]);
        if (to <= from)
            return double.NaN;

        double samples = Math.Ceiling(trains.Average(train => train.Count)) * SamplesPerCycle * harmonic;
        double sum = 0;
        for (long sample = 0; sample < samples; sample++)
            sum += At(trains, from + (to - from) * ((sample + 0.5) / samples), harmonic);
        return sum / samples;
    }

    private static void Validate(IReadOnlyList<SpikeTrain> trains, int harmonic)
    {
        ArgumentNullException.ThrowIfNull(trains);
        if (trains.Count == 0)
            throw Require.Bad(nameof(trains), $"must hold at least one train");
        Require.Within(harmonic, 1, int.MaxValue);
    }
}
