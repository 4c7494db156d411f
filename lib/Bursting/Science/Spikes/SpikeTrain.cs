using Bursting.Numerics;
using static System.FormattableString;

namespace Bursting.Spikes;

/// <summary>
/// The times at which one neuron fired while it was observed. Times are in the unit of their source: steps for a map,
/// the model's time for a differential equation, the file's unit for a recording.
/// </summary>
public sealed partial class SpikeTrain
{
    private readonly double[] times;
    private readonly double[] intervals;

    /// <summary>A train of the given spikes, which are copied.</summary>
    /// <param name="times">Spike times, increasing, none outside the window.</param>
    /// <param name="start">When the observation began.</param>
    /// <param name="end">When it ended; later than <paramref name="start"/>.</param>
    public SpikeTrain(IReadOnlyList<double> times, double start, double end)
    {
        ArgumentNullException.ThrowIfNull(times);
        if (Require.Finite(end) <= Require.Finite(start))
            throw Require.Bad(nameof(end), $"must come after the start at {start}, but is {end}");

        this.times = [.. times];
        for (int i = 0; i < Count; i++)
        {
            double time = this.times[i];
            if (!(time >= start && time <= end))
                throw Require.Bad(nameof(times), $"has a spike at {time}, outside {start} to {end}");
            if (i > 0 && time <= this.times[i - 1])
                throw Require.Bad(nameof(times), $"must rise, but {time} is not after {this.times[i - 1]}");
        }

        intervals = new double[Math.Max(0, Count - 1)];
        for (int i = 0; i < intervals.Length; i++)
            intervals[i] = this.times[i + 1] - this.times[i];
        (Start, End) = (start, end);
    }

    /// <summary>When the observation began.</summary>
    public double Start { get; }

    /// <summary>When the observation ended.</summary>
    public double End { get; }

    /// <summary>Whether it comes from a trial that diverged. It then holds no spike, and its rate is NaN.</summary>
    public bool Diverged { get; internal init; }

    /// <summary>The number of spikes.</summary>
    public int Count => times.Length;

    /// <summary>The spike times t(i), increasing.</summary>
    public IReadOnlyList<double> Times => times.AsReadOnly();

    /// <summary>The interspike intervals t(i + 1) − t(i): one fewer than there are spikes.</summary>
    public IReadOnlyList<double> Intervals => intervals.AsReadOnly();

    /// <summary>
    /// Spikes per unit of time, Count / (End − Start); times in ms give kHz. It depends on where the window cuts the
    /// firing cycle, which <see cref="FiringPattern.Rate"/> does not.
    /// </summary>
    public double Rate => Diverged ? double.NaN : Count / (End - Start);

    /// <summary>Differences of times that are closer than this are equal but for rounding.</summary>
    private double Slack => Rounding.Slack(Start, End);

    /// <summary>
    /// Finds a spike wherever the voltage passes from below a threshold θ to θ or above, at the interpolated time
    /// t₀ + (t₁ − t₀)(θ − v₀) / (v₁ − v₀). The window runs from the first sample to the last.
    /// </summary>
    /// <param name="time">At least two sample times, increasing, evenly spaced or not.</param>
    /// <param name="voltage">
    /// The voltage at each time. NaN marks a missing sample: the samples on either side of a gap are joined by a line,
    /// so a spike that lies wholly inside a gap is not seen.
    /// </param>
    /// <param name="threshold">θ, in the unit of the voltage.</param>
    /// <param name="rearm">
    /// The voltage must fall below this before each spike; θ by default. A lower level keeps noise from counting a spike twice.
    /// </param>
    public static SpikeTrain Detect(
        IReadOnlyList<double> time, IReadOnlyList<double> voltage, double threshold, double? rearm = null)
    {
        ArgumentNullException.ThrowIfNull(time);
        ArgumentNullException.ThrowIfNull(voltage);
        if (time.Count != voltage.Count || time.Count < 2)
            throw Require.Bad(nameof(time), $"needs 2 or more samples, a voltage each, not {time.Count} with {voltage.Count}");
        double floor = RearmingLevel(threshold, rearm);

        var spikes = new List<double>();
        double t0 = double.NaN, v0 = double.NaN, previous = double.NegativeInfinity;
        bool armed = false;
        for (int i = 0; i < time.Count; i++)
        {
            double t = time[i], v = voltage[i];
            if (!double.IsFinite(t) || t <= previous)
                throw Require.Bad(nameof(time), $"must be finite and increase, but sample {i} is at {t}");
            if (double.IsInfinity(v))
                throw Require.Bad(nameof(voltage), $"is infinite at time {t}");
            previous = t;
            if (double.IsNaN(v))
                continue;

            if (armed && v >= threshold)
            {
                spikes.Add(Math.Min(t, t0 + (t - t0) * ((threshold - v0) / (v - v0))));
                armed = false;
            }

            armed |= v < floor;
            (t0, v0) = (t, v);
        }

        return new SpikeTrain(spikes, time[0], time[^1]);
    }

    /// <summary>The part of the train from one time to another, both included. The window never grows.</summary>
    public SpikeTrain Window(double start, double end = double.PositiveInfinity)
    {
        double from = Math.Max(start, Start), to = Math.Min(end, End);
        if (!(from < to))
            throw Require.Bad(nameof(start), $"and end hold no part of {Start} to {End}: they are {start} and {end}");
        var kept = times.Where(time => time >= from - Slack && time <= to + Slack);
        return new SpikeTrain([.. kept.Select(time => Math.Clamp(time, from, to)).Distinct()], from, to) { Diverged = Diverged };
    }

    /// <summary>The count and the window, as in "9 spikes from 0 to 1850".</summary>
    public override string ToString()
    {
        string spikes = Count == 1 ? "spike" : "spikes";
        return Diverged ? "diverged" : Invariant($"{Count} {spikes} from {Start:G6} to {End:G6}");
    }

    /// <summary>The level that the voltage must fall below before each spike, checked.</summary>
    internal static double RearmingLevel(double threshold, double? rearm)
    {
        Require.Finite(threshold);
        double level = rearm ?? threshold;
        return level <= threshold
            ? level
            : throw Require.Bad(nameof(rearm), $"must not be above the threshold {threshold}, but is {level}");
    }

    private bool IsShorter(double time, double than) => time < than - Slack;

    private bool IsLonger(double time, double than) => time > than + Slack;
}
