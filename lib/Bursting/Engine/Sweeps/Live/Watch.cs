using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;

namespace Bursting.Sweeps;

/// <summary>A list of numbers that a live run gathers as it goes.</summary>
internal abstract record Watch
{
    /// <summary>The list as the engine gives it at the opening values.</summary>
    public abstract IReadOnlyList<double> Opening(LiveTrial trial);

    /// <summary>Adds logs to a step, and gives their numbers. Their entries, in this order at each step, are the list.</summary>
    public abstract int[] Attach(WatchedStep step);

    public sealed record Time : Watch
    {
        public override IReadOnlyList<double> Opening(LiveTrial trial) => trial.Trace.Time;

        public override int[] Attach(WatchedStep step) => step.Samples(step.TimeAt(0), step.TimeAt(1));
    }

    public sealed record Sampled(int Neuron, int Index) : Watch
    {
        public override IReadOnlyList<double> Opening(LiveTrial trial) =>
            trial.Trace[trial.VariablesOf(Neuron)[Index].Name, Neuron];

        public override int[] Attach(WatchedStep step) =>
            step.Samples(step.Probe.Before(Neuron, Index), step.Probe.After(Neuron, Index));
    }

    public sealed record TimeWithResets(int Neuron) : Watch
    {
        public override IReadOnlyList<double> Opening(LiveTrial trial) => trial.Trace.VoltageWithResets(Neuron).Time;

        public override int[] Attach(WatchedStep step) => step.AroundFalls(
            new Time().Attach(step), Neuron, fall => (step.TimeAt(fall.PeakAt), step.TimeAt(fall.LandingAt)));
    }

    public sealed record VoltageWithResets(int Neuron) : Watch
    {
        public override IReadOnlyList<double> Opening(LiveTrial trial) => trial.Trace.VoltageWithResets(Neuron).Voltage;

        public override int[] Attach(WatchedStep step) =>
            step.AroundFalls(new Sampled(Neuron, 0).Attach(step), Neuron, fall => (fall.Peak, fall.Landing));
    }

    public sealed record Spikes(double Threshold, int Neuron) : Watch
    {
        public override IReadOnlyList<double> Opening(LiveTrial trial) => trial.Spikes(Threshold)[Neuron].Times;

        public override int[] Attach(WatchedStep step) => [step.FirstSpikeLog(Threshold) + Neuron];
    }
}

/// <summary>A recorded step to which watches add their logs.</summary>
internal sealed class WatchedStep
{
    private readonly TimeStep step;
    private readonly Condition endsOnSample;
    private readonly Dictionary<double, int> firstSpikeLogs = [];

    public WatchedStep(TimeStep step, int every)
    {
        (this.step, Probe) = (step, new(step));
        var wait = step.Recorder.AddRegister(step.TransientSteps + every - 1, Role.Working);
        endsOnSample = wait.Value <= 0;
        wait.Next = Lane.If(endsOnSample, every - 1, wait.Value - 1);
    }

    public Probe Probe { get; }

    /// <summary>The time at a fraction of the step.</summary>
    public Lane TimeAt(Lane fraction) => (step.Number + fraction) * step.Experiment.Dt;

    /// <summary>The logs of a quantity before the first observed step, and after each step that ends on a sample.</summary>
    public int[] Samples(Lane before, Lane after) =>
        [step.Recorder.AddLog(before, step.Number <= 0), step.Recorder.AddLog(after, endsOnSample)];

    /// <summary>The logs of samples, with those of the top and the bottom of each fall of a voltage between them.</summary>
    public int[] AroundFalls(int[] samples, int neuron, Func<VoltageJump, (Lane Top, Lane Bottom)> corners)
    {
        if (step.Jumps[neuron] is not { } fall)
            return samples;
        var (top, bottom) = corners(fall);
        return [samples[0], step.Recorder.AddLog(top, fall.Happens), step.Recorder.AddLog(bottom, fall.Happens), samples[1]];
    }

    /// <summary>The log of the first neuron's spikes, which those of the others follow.</summary>
    public int FirstSpikeLog(double threshold)
    {
        if (firstSpikeLogs.TryAdd(threshold, step.Recorder.Logs.Count))
            Measure.Spikes(threshold).Attach(Probe);
        return firstSpikeLogs[threshold];
    }
}
