using Bursting.Numerics;
using Bursting.Spikes;

namespace Bursting.Simulation;

/// <summary>One variable of one neuron over time.</summary>
/// <param name="Name">The variable's symbol.</param>
/// <param name="Neuron">The neuron, counted from 0.</param>
/// <param name="Unit">The unit of the values; empty if they have none.</param>
/// <param name="Values">One value per time of the trace.</param>
public sealed record Channel(string Name, int Neuron, string Unit, double[] Values);

/// <summary>Variables sampled over time, from a simulation or a recording.</summary>
public sealed partial class Trace
{
    private readonly ILookup<int, Channel> byNeuron;

    /// <summary>A trace of the given channels. The first channel of each neuron is its voltage.</summary>
    public Trace(double[] time, IEnumerable<Channel> channels, string timeUnit = "")
    {
        (Time, Channels, TimeUnit) = (time, [.. channels], timeUnit);
        if (Channels.FirstOrDefault(channel => channel.Values.Length != time.Length) is { } odd)
            throw Require.Bad(nameof(channels), $"has {odd.Values.Length} values of {odd.Name} for {time.Length} times");
        byNeuron = Channels.ToLookup(channel => channel.Neuron);
    }

    /// <summary>The times of the samples, rising.</summary>
    public double[] Time { get; }

    /// <summary>The unit of time; empty if it has none.</summary>
    public string TimeUnit { get; }

    /// <summary>Everything that was sampled.</summary>
    public IReadOnlyList<Channel> Channels { get; }

    /// <summary>The number of neurons.</summary>
    public int Neurons => byNeuron.Count;

    /// <summary>Whether it comes from a trial that diverged.</summary>
    internal bool Diverged { get; init; }

    /// <summary>The samples of a variable of one neuron.</summary>
    public double[] this[string variable, int neuron = 0] =>
        ChannelsOf(neuron).FirstOrDefault(channel => channel.Name == variable)?.Values ?? throw Require.Bad(
            nameof(variable),
            $"'{variable}' is not one of {string.Join(", ", ChannelsOf(neuron).Select(channel => channel.Name))}");

    /// <summary>The number of the one neuron that has a channel of this name, such as a column of a recording.</summary>
    public int NeuronOf(string channel) => Channels.Where(c => c.Name == channel).Select(c => c.Neuron).ToArray() switch
    {
        [int neuron] => neuron,
        [] => throw Require.Bad(nameof(channel), $"'{channel}' is not one of {string.Join(", ", Channels.Select(c => c.Name))}"),
        _ => throw Require.Bad(nameof(channel), $"'{channel}' belongs to more than one neuron"),
    };

    /// <summary>The samples of a neuron's voltage.</summary>
    public double[] Voltage(int neuron = 0) => ChannelsOf(neuron).First().Values;

    /// <summary>The upward crossings of a threshold by a neuron's <see cref="VoltageWithResets"/>, interpolated.</summary>
    /// <param name="threshold">In the unit of the voltage.</param>
    /// <param name="neuron">The neuron, counted from 0.</param>
    /// <param name="rearm">
    /// A lower level that the voltage must fall below before each spike, which a noisy recording needs.
    /// </param>
    public SpikeTrain Spikes(double threshold, int neuron = 0, double? rearm = null)
    {
        var (time, voltage) = VoltageWithResets(neuron);
        if (Diverged && time.Length > 1)
            return new([], time[0], time[^1]) { Diverged = true };
        return SpikeTrain.Detect(time, voltage, threshold, rearm);
    }

    /// <summary>The samples with from ≤ t ≤ to. A time that misses an end by a rounding error counts as that end.</summary>
    public Trace Window(double from, double to)
    {
        double origin = Time.FirstOrDefault();
        var (earliest, latest) = (from - Rounding.Slack(from, origin), to + Rounding.Slack(to, origin));
        var kept = Time.Count(t => t < earliest)..Time.Count(t => t <= latest);
        if (kept.End.Value <= kept.Start.Value)
            throw Require.Bad(nameof(from), $"and to leave no sample: there is none from {from} to {to}");

        Channel[] channels = [.. Channels.Select(channel => channel with { Values = channel.Values[kept] })];
        return new(Time[kept], channels, TimeUnit)
        {
            Corners = Corners,
            Diverged = Diverged && !channels.All(channel => channel.Values.All(Magnitude.IsSane)),
        };
    }

    private IEnumerable<Channel> ChannelsOf(int neuron) => byNeuron.Contains(neuron)
        ? byNeuron[neuron]
        : throw Require.Bad(nameof(neuron), $"{neuron} is not in this trace of {Neurons} neurons, which are counted from 0");
}
