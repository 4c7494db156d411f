using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Simulation;

/// <summary>
/// An experiment's equations on plain doubles, to examine a few steps of a run afterwards. There is no noise, and delayed
/// signals stay as they were. A state is the unrolled network's variables.
/// </summary>
internal sealed class PlainFlow
{
    private readonly Lane?[] signals;

    /// <param name="experiment">The experiment.</param>
    /// <param name="others">The rest of a trial's state, after its variables, each value with its key.</param>
    /// <param name="only">A neuron to examine, while all others stand still.</param>
    public PlainFlow(Experiment experiment, IEnumerable<(StateKey Key, double Value)> others, int? only = null)
    {
        (Experiment, Equations) = (experiment, new(experiment.Network, only));
        signals = new Lane?[Equations.Signals.Length];
        foreach (var (key, value) in others.Where(other => other.Key.Kind == StateKind.ArrivedSignal))
            signals[key.Index] = value;
    }

    public Experiment Experiment { get; }

    public NetworkEquations Equations { get; }

    /// <summary>The rates of a flow's variables, or the next values of a map's.</summary>
    public double[] Rates(double[] state, double time) => Values(Equations.Rule(Lanes(state), time, signals));

    /// <summary>The state after one Runge–Kutta step, through which stimuli keep their value at the given time.</summary>
    public double[] Step(double[] state, double time, double length) =>
        Values(new RungeKutta(Lanes(state), length, (at, _) => Equations.Rule(at, time, signals)).End);

    /// <summary>
    /// The state after the resets that follow a step, and the jumps of cells that have reached their threshold.
    /// </summary>
    public double[] Jump(double[] state, double time)
    {
        var reached = Lanes(state);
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

        return Values(after);
    }

    private static Lane[] Lanes(double[] state) => Array.ConvertAll(state, value => (Lane)value);

    private static double[] Values(Lane[] lanes) => Array.ConvertAll(lanes, lane => lane.Value);
}
