using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>A current injected into a neuron, as a function of time. Time 0 is the end of the transient.</summary>
/// <param name="current">
/// I(t), in the unit of the neuron's input. A flow reads it at the start, middle and end of each step, so make edges of
/// <see cref="Pulse"/>, not of a comparison with t.
/// </param>
public sealed class Stimulus(Func<Lane, Lane> current)
{
    /// <summary>
    /// I = amplitude while from ≤ t &lt; from + duration, and 0 otherwise. A step that the pulse covers in part gets that share
    /// of the amplitude, so the charge is amplitude × duration wherever the edges lie. For a map it begins on a whole step.
    /// </summary>
    public static Stimulus Pulse(double amplitude, double from, double duration)
    {
        Require.Finite(amplitude);
        Require.Finite(from);
        Require.NotNegative(duration);
        return new(t => Scaled(amplitude, Share(t, from, duration)));
    }

    /// <summary>Evenly spaced samples joined by straight lines, with I = 0 before the first and after the last.</summary>
    /// <param name="values">Two or more currents, in the unit of the neuron's input.</param>
    /// <param name="interval">The time between samples, in the neuron's unit. A flow's step must not be longer.</param>
    /// <param name="from">The time of the first sample.</param>
    public static Stimulus Sampled(IReadOnlyList<double> values, double interval, double from)
    {
        var table = Table(values, nameof(values));
        double duration = Require.Positive(interval) * (values.Count - 1);
        return Joined(table, Require.Finite(from), duration, t =>
        {
            var place = (t - from) / interval;
            var index = Lane.Clamp(Lane.Floor(place), 0, table.Values.Length - 2);
            return (index, place - index);
        });
    }

    /// <summary>Samples at any times, such as a recording's, joined by straight lines, with I = 0 outside them.</summary>
    /// <param name="time">Rising times, in the neuron's unit. A flow's step must not be longer than their mean interval.</param>
    /// <param name="values">The current at each time, in the unit of the neuron's input.</param>
    public static Stimulus Sampled(IReadOnlyList<double> time, IReadOnlyList<double> values)
    {
        var (times, table) = (Table(time, nameof(time)), Table(values, nameof(values)));
        if (time.Count != values.Count)
            throw Require.Bad(nameof(values), $"must be one for each of the {time.Count} times, but are {values.Count}");
        for (int i = 1; i < time.Count; i++)
        {
            if (time[i] <= time[i - 1])
                throw Require.Bad(nameof(time), $"must rise, but {time[i]} is not after {time[i - 1]}");
        }

        return Joined(table, time[0], time[^1] - time[0], t =>
        {
            var index = IntervalOf(t, times);
            var begin = times[index];
            return (index, (t - begin) / (times[index + 1] - begin));
        });
    }

    /// <summary>The current at a time.</summary>
    public Lane At(Lane time) => current(time);

    private static Lane Share(Lane time, double from, double duration) => time.Tape?.Grid is { } grid
        ? grid.Share(time, from, duration)
        : Lane.If(time >= from & time < from + duration, 1, 0);

    private static Lane Scaled(Lane current, Lane share) => Lane.If(share > 0, current * share, 0);

    private static SampleTable Table(IReadOnlyList<double> samples, string name)
    {
        ArgumentNullException.ThrowIfNull(samples, name);
        if (samples.Count < 2)
            throw Require.Bad(name, $"must hold 2 or more samples, not {samples.Count}");
        foreach (var (index, sample) in samples.Index())
        {
            if (!double.IsFinite(sample))
                throw Require.Bad(name, $"must be finite, but sample {index} is {sample}");
        }

        return new(samples);
    }

    /// <summary>Interpolates, given the sample before a time and how far that time lies towards the next.</summary>
    private static Stimulus Joined(
        SampleTable values, double from, double duration, Func<Lane, (Lane Index, Lane Fraction)> locate) => new(t =>
    {
        var (index, fraction) = locate(t);
        var earlier = values[index];
        var joined = Lane.MultiplyAdd(Lane.Clamp(fraction, 0, 1), values[index + 1] - earlier, earlier);
        if (t.Tape?.Grid is not { IsMap: false } grid)
            return Lane.If(t >= from & t <= from + duration, joined, 0);

        const double Almost = 1 - 1e-6;
        double interval = duration / (values.Values.Length - 1);
        if (interval < Almost * grid.Dt)
            throw Require.Bad("Dt", $"{grid.Dt} would step over the samples of a stimulus, which are {interval:G6} apart");
        return Scaled(joined, grid.Share(t, from, duration));
    });

    /// <summary>By bisection, the last sample but the very last that is not after the time, or else the first.</summary>
    private static Lane IntervalOf(Lane time, SampleTable times)
    {
        int last = times.Values.Length - 2;
        Lane index = 0;
        for (int stride = 1 << int.Log2(last); stride > 0; stride /= 2)
        {
            var further = Lane.Min(last, index + stride);
            index = Lane.If(times[further] <= time, further, index);
        }

        return index;
    }
}
