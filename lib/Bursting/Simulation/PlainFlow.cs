using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Simulation;

/// <summary>
/// An experiment's equations on plain doubles, to examine a few steps of a run afterwards. There is no noise, and delayed
/// signals stay as they were. A state is the unrolled network's variables, then the <see cref="SystemMemory.OtherKeys"/>.
/// </summary>
internal sealed class PlainFlow
{
    private readonly List<StateKey> otherKeys;
    private readonly Lazy<NetworkEquations> equations;

    public PlainFlow(TimeStep step)
        : this(step.Experiment, step.Memory.Variables, step.Memory.OtherKeys, only: null)
    {
    }

    private PlainFlow(Experiment experiment, int variables, List<StateKey> otherKeys, int? only)
    {
        (Experiment, Variables, this.otherKeys) = (experiment, variables, otherKeys);
        equations = new(() => new(experiment.Network, only));
    }

    public Experiment Experiment { get; }

    public NetworkEquations Equations => equations.Value;

    /// <summary>How many of a state's values are variables of the equations. They come first.</summary>
    public int Variables { get; }

    /// <summary>The same flow, in which all but one neuron stand still.</summary>
    public PlainFlow Only(int neuron) => new(Experiment, Variables, otherKeys, neuron);

    /// <summary>The rates of a flow's variables, or the next values of a map's.</summary>
    public double[] Rates(double[] state, double time) =>
        [.. Equations.Rule(VariablesOf(state), time, SignalsOf(state)).Select(rate => rate.Value)];

    /// <summary>The state after one Runge–Kutta step, through which stimuli keep their value at the given time.</summary>
    public double[] Step(double[] state, double time, double length)
    {
        var signals = SignalsOf(state);
        return With(state, new RungeKutta(VariablesOf(state), length, (at, _) => Equations.Rule(at, time, signals)).End);
    }

    /// <summary>
    /// The state after the resets that follow a step, and the jumps of cells that have reached their threshold.
    /// </summary>
    public double[] Jump(double[] state, double time)
    {
        var reached = VariablesOf(state);
        var after = Equations.Reset(reached, time, reached);
        Lane[]? jumped = null;
        foreach (var (neuron, model) in Experiment.Network.Neurons.Index())
        {
            if (model is not SpikingNeuron)
                continue;
            if (state[Equations.IndexOf(neuron, 0)] < Equations.ParameterOf(neuron, time, cell => cell.Threshold).Value)
                continue;
            jumped ??= Equations.Jump(reached, time);
            foreach (int i in Equations.OwnedBy(neuron))
                after[i] = jumped[i];
        }

        return With(state, after);
    }

    private Lane[] VariablesOf(double[] state) => [.. state.Take(Variables).Select(value => (Lane)value)];

    private double[] With(double[] state, Lane[] variables) => [.. variables.Select(lane => lane.Value), .. state[Variables..]];

    private Lane?[] SignalsOf(double[] state)
    {
        var signals = new Lane?[Equations.Signals.Length];
        foreach (var (place, key) in otherKeys.Index())
        {
            if (key.Kind == StateKind.ArrivedSignal)
                signals[key.Index] = state[Variables + place];
        }

        return signals;
    }
}
