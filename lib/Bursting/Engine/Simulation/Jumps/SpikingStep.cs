using Bursting.Equations;
using Bursting.Models;
using static Bursting.Equations.Lane;

namespace Bursting.Simulation;

/// <summary>What a <see cref="SpikingNeuron"/> did in a step.</summary>
/// <param name="Cell">The neuron.</param>
/// <param name="Fires">Whether it fired.</param>
/// <param name="At">At which fraction of the step; 1 if it did not.</param>
internal sealed record Spike(SpikingCell Cell, Condition Fires, Lane At);

/// <summary>
/// A step of a network with spiking neurons. It is first taken as if none fired. Each cell that reached its threshold is then put
/// back to that moment, jumps, and takes the rest of the step by the midpoint rule. Its targets get the charge that the jump of
/// its signals has sent since. Any number of cells can fire in one step, and the error of a spike's time is of second order.
/// All of this is smooth in the moment of the spike, so the step's derivative holds the jump's saltation matrix.
/// </summary>
internal sealed class SpikingStep
{
    private readonly NetworkEquations equations;
    private readonly NetworkRates rates;
    private readonly double dt;
    private readonly SpikingCell[] cells;
    private readonly Lane[] ceilings;
    private readonly RungeKutta trial;
    private readonly Lane[] atSpikes, jumped;

    public SpikingStep(TimeStep step, Delays delays)
    {
        (equations, rates, dt) = (step.Equations, step.Rates, step.Experiment.Dt);
        cells =
        [
            .. equations.Groups.All.Index()
                .Where(group => group.Item.First is SpikingNeuron)
                .Select(group => new SpikingCell(group.Index, equations, step.Memory, step.Time, dt)),
        ];
        ceilings = Ceilings(step.Before, step.Time);
        (trial, Arrivals) = RungeKutta.WithDelays(step.Before, dt, delays, HeldRates);
        Reached = Capped(trial.End);

        Spikes = [.. cells.Select(Crossing)];
        atSpikes = StateAtSpikes();
        jumped = equations.Jump(atSpikes, step.Time);
        End = AddChargeSent(FinishFiringCells());
        Arrivals.Feed(Between());
    }

    public Arrivals Arrivals { get; }

    /// <summary>The state after the step if no cell had fired.</summary>
    public Lane[] Reached { get; }

    public Lane[] End { get; }

    public Spike[] Spikes { get; }

    public VoltageJump JumpOf(Spike spike) =>
        new(spike.Fires, spike.At, spike.Cell.Threshold, spike.At, jumped[spike.Cell.Voltage]);

    /// <summary>Whether the step is too long to follow the upstroke, so that the spike is only known to lie within it.</summary>
    public Condition IsUnresolved(Spike spike) => spike.Fires & trial.RunsAway(spike.Cell.Voltage);

    /// <summary>
    /// The stages of a step overshoot the threshold, where a steep model overflows. So the equations see no voltage that is more
    /// than half a jump above it.
    /// </summary>
    private Lane[] Ceilings(Lane[] state, Lane time)
    {
        Lane[] atThreshold = [.. state];
        foreach (var cell in cells)
            atThreshold[cell.Voltage] = cell.Threshold;
        var landed = equations.Jump(atThreshold, time);

        Lane[] falls = [.. cells.Select(cell => cell.Threshold - landed[cell.Voltage])];
        foreach (var fall in falls)
            SingleCell.RequireFall(fall);
        return [.. cells.Zip(falls, (cell, fall) => cell.Threshold + 0.5 * Abs(fall))];
    }

    private Lane[] Capped(Lane[] state)
    {
        Lane[] capped = [.. state];
        foreach (var (cell, ceiling) in cells.Zip(ceilings))
            capped[cell.Voltage] = Min(ceiling, state[cell.Voltage]);
        return capped;
    }

    private Lane[] HeldRates(Lane[] state, double fraction, Lane?[] delayed)
    {
        var held = rates(Capped(state), fraction, delayed);
        foreach (var cell in cells)
            held[cell.Voltage] = cell.Hold(held[cell.Voltage]);
        return held;
    }

    private Spike Crossing(SpikingCell cell)
    {
        var (fires, at) = cell.Crossing(trial);
        return new(cell, fires, at);
    }

    /// <summary>Each cell's variables, and those of its synapses, at the moment of its own spike.</summary>
    private Lane[] StateAtSpikes()
    {
        Lane[] state = [.. Reached];
        foreach (var (cell, _, at) in Spikes)
        {
            foreach (int i in cell.Owned)
                state[i] = i == cell.Voltage ? cell.Threshold : trial.Between(i, at);
        }

        return state;
    }

    /// <summary>The state at the step's end. While a cell that has fired catches up, the others wait there.</summary>
    private Lane[] FinishFiringCells()
    {
        Lane[] begin = [.. Reached];
        var lengths = new Lane[begin.Length];
        foreach (var (cell, fires, at) in Spikes)
        {
            var timeLeft = (1 - at) * dt;
            foreach (int i in cell.Owned)
                (begin[i], lengths[i]) = (If(fires, jumped[i], Reached[i]), timeLeft);
            lengths[cell.Voltage] = cell.Release(fires, timeLeft);
        }

        var middle = Along(rates(begin, 1, Arrivals.Last), 0.5);
        return Along(rates(Capped(middle), 1, Arrivals.Last), 1);

        Lane[] Along(Lane[] slope, double share) => [.. begin.Select((x, i) => MultiplyAdd(share * lengths[i], slope[i], x))];
    }

    /// <summary>
    /// Adds dt (f(s̄) − f(s)) to the cells that did not fire, where s̄ has each signal's jump for its share of the step.
    /// </summary>
    private Lane[] AddChargeSent(Lane[] end)
    {
        if (equations.Signals.Length == 0)
            return end;

        Lane?[] averaged = [.. Arrivals.Last];
        var sentBy = Enumerable.Range(0, averaged.Length).ToLookup(signal => equations.Signals[signal].Group);
        foreach (var (cell, _, at) in Spikes)
        {
            foreach (int signal in sentBy[cell.Group])
            {
                var unjumped = equations.Release(signal, i => Reached[i]);
                var atFirst = equations.Release(signal, i => jumped[i]) - equations.Release(signal, i => atSpikes[i]);
                var atLast = equations.Release(signal, i => end[i]) - unjumped;
                averaged[signal] ??= MultiplyAdd(1 - at, 0.5 * (atFirst + atLast), unjumped);
            }
        }

        var (with, without) = (HeldRates(Reached, 1, averaged), HeldRates(Reached, 1, Arrivals.Last));
        Lane[] charged = [.. end.Select((x, i) => MultiplyAdd(dt, with[i] - without[i], x))];
        foreach (var (cell, fires, _) in Spikes)
        {
            foreach (int i in cell.Owned)
                charged[i] = If(fires, end[i], charged[i]);
        }

        return charged;
    }

    /// <summary>A variable at a fraction of the step, for delayed signals. After a spike it runs straight to its end.</summary>
    private DenseOutput Between()
    {
        var spikeOf = Spikes.SelectMany(spike => spike.Cell.Owned, (spike, i) => (i, spike)).ToDictionary();
        return (i, theta) =>
        {
            var smooth = trial.Between(i, theta);
            if (!spikeOf.TryGetValue(i, out var spike))
                return smooth;

            var (cell, fires, at) = spike;
            var beforeSpike = i == cell.Voltage ? Min(cell.Threshold, smooth) : smooth;
            var afterSpike = MultiplyAdd(Clamp((theta - at) / (1 - at), 0, 1), End[i] - jumped[i], jumped[i]);
            return If(fires & at <= theta, afterSpike, beforeSpike);
        };
    }
}
