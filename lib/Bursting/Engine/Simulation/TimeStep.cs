using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>One step of an experiment, recorded.</summary>
internal sealed class TimeStep
{
    private readonly TimeGrid grid;
    private readonly (int Index, Lane Rate)[] noise;

    /// <summary>Records every neuron and edge, or, if <paramref name="looped"/>, each kind of them once.</summary>
    public TimeStep(Experiment experiment, bool looped = false)
    {
        (Experiment, Memory) = (experiment, new(Recorder, experiment.Handover));
        (TransientSteps, Steps) = experiment.Steps();
        var network = experiment.Network;

        // Models are recorded as their kinds are found, and may ask for the length of the step.
        Recorder.Tape.Grid = new(number: 0, experiment.Dt, network.IsMap);
        Equations = new(network, looped ? CellGroups.Looped(network, Recorder.Tape) : CellGroups.Unrolled(network));
        Places = new(Equations);
        var state = AddVariables();
        Before = [.. state.Select(register => register.Value)];

        var clock = Recorder.AddRegister(-TransientSteps, Role.Working);
        clock.Next = clock.Value + 1;
        (Number, Elapsed) = (clock.Value, clock.Value + TransientSteps);
        Recorder.Tape.Grid = grid = new(Number, experiment.Dt, network.IsMap);
        Time = grid.Moment(0);

        var delays = new Delays(this, start: [.. state.Select(register => register.Initial)]);
        noise = WhiteNoise.Forcing(Recorder, experiment, Equations, Time);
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
            Arrivals.Feed(method.Between);
            Stepped = method.End;
        }

        int resetsBegin = Recorder.Tape.Instructions.Count;
        After = Equations.Reset(Stepped, Time, Spiking?.Reached ?? Stepped);
        Jumps = FindJumps(resetsBegin);
        if (method is not null)
            Overshoot.SpoilDraggedVariables(this, method);
        foreach (var (register, value) in state.Zip(After))
            register.Next = value;
    }

    public Experiment Experiment { get; }

    public StepRecorder Recorder { get; } = new();

    public NetworkEquations Equations { get; }

    public UnrolledPlaces Places { get; }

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

    /// <summary>Per group of cells, how its voltage falls at a reset or a spike; null if it has neither.</summary>
    public VoltageJump?[] Jumps { get; }

    /// <summary>The rates of a flow, or the next state of a map, with this step's noise.</summary>
    public Lane[] Rates(Lane[] state, double fraction, Lane?[] delayed)
    {
        var rates = Equations.Rule(state, grid.Moment(fraction), delayed);
        foreach (var (index, rate) in noise)
            rates[index] += rate;
        return rates;
    }

    private List<Register> AddVariables()
    {
        var groups = Equations.Groups;
        var start = Experiment.Start.Draw(new(Equations, Places, Recorder));
        int inherited = Experiment.Handover?.Contents.Keys.Count(key => key.Kind == StateKind.Variable) ?? Places.Variables;
        if (inherited != Places.Variables)
            throw Require.Bad("experiment", $"has {Places.Variables} variables, and cannot go on from one that has {inherited}");

        List<Register> state = [];
        foreach (var (block, values) in start.Index())
        {
            var population = groups[block % groups.Count].Population;
            foreach (var (variable, value) in values.Index())
                state.Add(Memory.AddVariable(Places.FirstVariables(block), variable, population, value));
        }

        return state;
    }

    private VoltageJump?[] FindJumps(int resetsBegin)
    {
        var jumps = new VoltageJump?[Equations.Groups.Count];
        var levels = Recorder.Tape.LevelsComparedSince(resetsBegin);
        for (int group = 0; group < jumps.Length; group++)
        {
            int v = Equations.IndexOf(group, 0);
            if (!After[v].IsSameAs(Stepped[v]))
                jumps[group] = VoltageJump.OfReset(Before[v], Stepped[v], After[v], levels[Stepped[v].Position]);
        }

        foreach (var spike in Spiking?.Spikes ?? [])
            jumps[spike.Cell.Group] = Spiking?.JumpOf(spike);
        return jumps;
    }
}
