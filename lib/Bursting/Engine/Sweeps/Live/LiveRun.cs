using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>A trial whose parameters are <see cref="Sweeps.Sliders"/>. Its signals hold what it gives where they open.</summary>
public sealed class LiveRun
{
    private readonly LiveTrial trial;
    private readonly double from, to;

    internal LiveRun(LiveTrial trial, double from, double to) => (this.trial, this.from, this.to) = (trial, from, to);

    /// <summary>What moves it.</summary>
    public Sliders Sliders => trial.Sliders;

    /// <summary>The ordinary trace at the opening values.</summary>
    public Trace Trace => field ??= IsWhole ? trial.Trace : trial.Trace.Window(from, to);

    /// <summary>The times of the samples, in the neurons' unit.</summary>
    public Signal Time => Windowed(new Watch.Time(), new Watch.Time());

    private bool IsWhole => double.IsInfinity(from) && double.IsInfinity(to);

    /// <summary>The samples of a variable of one neuron, in its unit.</summary>
    public Signal this[string variable, int neuron = 0]
    {
        get
        {
            string[] names = [.. trial.VariablesOf(neuron).Select(known => known.Name)];
            int index = Array.IndexOf(names, variable);
            return index >= 0
                ? Windowed(new Watch.Sampled(neuron, index), new Watch.Time())
                : throw Require.Bad(nameof(variable), $"'{variable}' is not one of {string.Join(", ", names)}");
        }
    }

    /// <summary>The samples of a neuron's voltage.</summary>
    public Signal Voltage(int neuron = 0) => this[trial.VariablesOf(neuron)[0].Name, neuron];

    /// <inheritdoc cref="Trace.VoltageWithResets"/>
    public (Signal Time, Signal Voltage) VoltageWithResets(int neuron = 0)
    {
        if (!trial.IsReset(neuron))
            return (Time, Voltage(neuron));
        var time = new Watch.TimeWithResets(neuron);
        return (Windowed(time, time), Windowed(new Watch.VoltageWithResets(neuron), time));
    }

    /// <summary>For each neuron, the times at which it crosses a threshold upwards, as Measure.Spikes finds them.</summary>
    /// <param name="threshold">In the unit of the voltage.</param>
    public IReadOnlyList<Signal> Spikes(double threshold)
    {
        Require.Finite(threshold);
        var trains = Enumerable.Range(0, trial.Neurons).Select(neuron => new Watch.Spikes(threshold, neuron));
        return [.. trains.Select(train => Windowed(train, train))];
    }

    /// <summary>The part of the same trial with from ≤ t ≤ to, in the neurons' unit of time.</summary>
    public LiveRun Window(double from, double to)
    {
        var (opens, closes) = (Math.Max(this.from, from), Math.Min(this.to, to));
        return opens <= closes
            ? new(trial, opens, closes)
            : throw Require.Bad(nameof(from), $"and to leave no sample: there is none from {from} to {to}");
    }

    private Signal Windowed(Watch values, Watch times) =>
        new(Sliders, new Recipe.Watched(trial, values, times, from - Rounding.Slack(from), to + Rounding.Slack(to)));
}
