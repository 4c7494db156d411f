using Bursting.Equations;
using Bursting.Simulation;
using Bursting.Spikes;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// Each neuron's upward crossings of a threshold, at t + dt (θ − x(t)) / (x(t + dt) − x(t)). A voltage that is reset within
    /// a step counts up to its peak. The trains of a trial that diverged are <see cref="SpikeTrain.Diverged"/>.
    /// </summary>
    /// <param name="threshold">θ, in the unit of the voltage.</param>
    public static Measure<SpikeTrain[]> Spikes(double threshold) => Spikes(threshold, rearm: null);

    /// <inheritdoc cref="Spikes(double)"/>
    /// <param name="threshold">θ, in the unit of the voltage.</param>
    /// <param name="rearm">
    /// The voltage must fall below this before each spike; θ if null. A lower level keeps noise from counting a spike twice.
    /// </param>
    public static Measure<SpikeTrain[]> Spikes(double threshold, double? rearm)
    {
        double level = SpikeTrain.RearmingLevel(threshold, rearm);
        return Trains((probe, cell) => LogSpikes(probe, cell, threshold, level));
    }

    /// <summary>For each neuron, the train of the times in a log.</summary>
    private static Measure<SpikeTrain[]> Trains(Func<Probe, NeuronProbe, Log> logTimes) => From<SpikeTrain[]>(probe =>
    {
        var (start, end) = (probe.Start, probe.End);
        var logs = probe.ForEachNeuron(cell => logTimes(probe, cell));
        return readings => logs.Read(readings, (log, own) =>
            new SpikeTrain(own.Diverged ? [] : own[log], start, end) { Diverged = own.Diverged });
    });

    private static Log LogSpikes(Probe probe, NeuronProbe cell, double threshold, double rearm)
    {
        var (before, after) = (cell.Before(), cell.After());

        // It runs through the transient too, so a spike that is under way at time 0 does not count again.
        var stillArmed = rearm < threshold ? probe.Step.Recorder.AddRegister(0, Role.Working) : null;
        var armed = before < rearm | (stillArmed is null ? false : stillArmed.Value > 0);

        var crossing = cell.Jump is { } jump
            ? AroundJump(jump)
            : Rise(armed, (0, before), (1, after));
        stillArmed?.Next = Lane.If(crossing.LeavesArmed, 1, 0);
        return probe.Log(Lane.Min(probe.End, probe.Time + probe.Experiment.Dt * crossing.At), crossing.Happens);

        Crossing Rise(Condition isArmed, (Lane At, Lane Voltage) from, (Lane At, Lane Voltage) to)
        {
            var share = (threshold - from.Voltage) / (to.Voltage - from.Voltage);
            var at = from.At.IsSameAs(0) ? to.At * share : from.At + (to.At - from.At) * share;
            return new(isArmed & to.Voltage >= threshold, at, isArmed & to.Voltage < threshold);
        }

        Crossing AroundJump(VoltageJump fall)
        {
            var top = (Lane.If(fall.Happens, fall.PeakAt, 1), Lane.If(fall.Happens, fall.Peak, after));
            var first = Rise(armed, (0, before), top);
            var armedOnLanding = first.LeavesArmed | (fall.Happens & fall.Landing < rearm);
            var second = Rise(armedOnLanding, (fall.LandingAt, fall.Landing), (1, after));
            return new(first.Happens | second.Happens, Lane.If(first.Happens, first.At, second.At), second.LeavesArmed);
        }
    }

    /// <summary>Whether a voltage crosses the threshold, at which fraction of the step, and whether it may do so next.</summary>
    private sealed record Crossing(Condition Happens, Lane At, Condition LeavesArmed);
}
