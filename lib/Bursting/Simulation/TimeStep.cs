using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>One step of an experiment, recorded on a circuit.</summary>
internal sealed class TimeStep
{
    private readonly TimeGrid grid;
    private readonly (int Index, Lane Rate)[] noise;

    public TimeStep(Experiment experiment)
    {
        (Experiment, Equations, Memory) = (experiment, new(experiment.Network), new(Circuit, experiment.Handover));
        (TransientSteps, Steps) = experiment.Steps();
        var state = AddVariables();
        Before = [.. state.Select(register => register.Value)];

        var clock = Circuit.AddRegister(-TransientSteps, Role.Working);
        clock.Next = clock.Value + 1;
        (Number, Elapsed) = (clock.Value, clock.Value + TransientSteps);
        Circuit.Tape.Grid = grid = new(Number, experiment.Dt, experiment.Network.IsMap);
        Time = grid.Moment(0);

        Lane[] start = [.. state.Select(register => register.Initial)];
        var delays = new Delays(Memory, Equations, start, experiment.Dt, Elapsed, TransientSteps + Steps);
        noise = WhiteNoise.Forcing(Circuit, experiment, Equations, Time);
        RungeKutta? method = null;
        if (experiment.Network.IsMap)
        {
            Stepped = Rates(Before, 0, delays.Across(Before));
        }
        else if (experiment.Network.Neurons.Any(neuron => neuron is SpikingNeuron))
        {
            Spiking = new(this, delays);
            (Stepped, Arrivals) = (Spiking.End, Spiking.Arrivals);
        }
        else
        {
            (method, Arrivals) = RungeKutta.WithDelays(Before, experiment.Dt, delays, Rates);
            Arrivals.Feed((variable, theta) => method.Between(variable, theta));
            Stepped = method.End;
        }

        int resetsBegin = Circuit.Tape.Instructions.Count;
        After = Equations.Reset(Stepped, Time, Spiking?.Reached ?? Stepped);
        Jumps = FindJumps(resetsBegin);
        if (method is not null)
            Overshoot.SpoilDraggedVariables(this, method);
        foreach (var (register, value) in state.Zip(After))
            register.Next = value;
    }

    public Experiment Experiment { get; }

    public Circuit Circuit { get; } = new();

    public NetworkEquations Equations { get; }

    public SystemMemory Memory { get; }

    public long TransientSteps { get; }

    public long Steps { get; }

    /// <summary>The number of the step; 0 for the first after the transient.</summary>
    public Lane Number { get; }

    /// <summary>How many steps have been taken, with those of the transient.</summary>
    public Lane Elapsed { get; }

    /// <summary>The time before the step.</summary>
    public Lane Time { get; }

    public Lane[] Before { get; }

    /// <summary>The state after the step, but before the resets that follow it.</summary>
    public Lane[] Stepped { get; }

    public Lane[] After { get; }

    /// <summary>The delayed signals; null for maps.</summary>
    public Arrivals? Arrivals { get; }

    /// <summary>The spikes; null for a network without spiking neurons.</summary>
    public SpikingStep? Spiking { get; }

    /// <summary>Per neuron, how its voltage falls at a reset or a spike; null if it has neither.</summary>
    public VoltageJump?[] Jumps { get; }

    /// <summary>The rates of a flow, or the next state of a map, with this step's noise.</summary>
    public Lane[] Rates(Lane[] state, double fraction, Lane?[] delayed)
    {
        var rates = Equations.Rule(state, grid.Moment(fraction), delayed);
        foreach (var (index, rate) in noise)
            rates[index] += rate;
        return rates;
    }

    private Register[] AddVariables()
    {
        int neurons = Experiment.Network.Neurons.Count;
        Lane[] start =
        [
            .. Experiment.Start.Draw(Equations.Variables[..neurons], Circuit),
            .. Start.Random.Draw(Equations.Variables[neurons..], Circuit),
        ];
        int inherited = Experiment.Handover?.Contents.Keys.Count(slot => slot.Kind == SlotKind.Variable) ?? start.Length;
        if (inherited != start.Length)
            throw Require.Bad("experiment", $"has {start.Length} variables, and cannot go on from one that has {inherited}");
        return [.. start.Select((value, index) => Memory.AddRegister(new(SlotKind.Variable, index), value))];
    }

    private VoltageJump?[] FindJumps(int resetsBegin)
    {
        var jumps = new VoltageJump?[Experiment.Network.Neurons.Count];
        var levels = Circuit.Tape.LevelsComparedSince(resetsBegin);
        for (int neuron = 0; neuron < jumps.Length; neuron++)
        {
            int v = Equations.IndexOf(neuron, 0);
            if (!After[v].IsSameAs(Stepped[v]))
                jumps[neuron] = VoltageJump.OfReset(Before[v], Stepped[v], After[v], levels[Stepped[v].Position]);
        }

        foreach (var spike in Spiking?.Spikes ?? [])
            jumps[spike.Cell.Neuron] = Spiking?.JumpOf(spike);
        return jumps;
    }
}
