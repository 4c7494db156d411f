using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>
/// Cells whose equations are recorded together: one cell when a network is unrolled, all of a kind when it is looped.
/// </summary>
/// <param name="neurons">The number in the network of each member.</param>
/// <param name="population">The members.</param>
internal abstract class CellGroup(int[] neurons, Population population)
{
    public int[] Neurons => neurons;

    public Population Population => population;

    /// <summary>The model of the first member. The others have as many variables, and spike if it does.</summary>
    public abstract Neuron First { get; }

    /// <summary>The next state of a map, or the rates of a flow.</summary>
    public abstract Lane[] Rule(Lane[] state, Lane input);

    /// <summary>The state after the reset that follows a step.</summary>
    public abstract Lane[] Reset(Lane[] state);

    /// <summary>The state after a spike.</summary>
    public abstract Lane[] Jump(Lane[] state);

    /// <summary>A number from each member's model.</summary>
    public abstract Lane Parameter(Func<Neuron, double> ofModel);

    /// <summary>A number from each member's description of one of its variables.</summary>
    public abstract Lane OfVariable(int variable, Func<Variable, double> number);

    /// <summary>A number for each member, from its number in the network.</summary>
    public Lane Column(Func<int, double> ofNeuron) => population.Column(member => ofNeuron(neurons[member]));

    /// <summary>The lanes, if there is one for each of a model's variables.</summary>
    public static Lane[] Counted(Lane[] lanes, object model, int variables) => lanes.Length == variables
        ? lanes
        : throw new InvalidOperationException(
            $"{model.GetType().Name} lists {variables} variables, but its equations give {lanes.Length}.");
}

/// <summary>One cell, whose equations are called as they are.</summary>
internal sealed class SingleCell(Neuron model, int neuron) : CellGroup([neuron], Population.One)
{
    public override Neuron First => model;

    public IReadOnlyList<Variable> Variables { get; } = model.Variables;

    public override Lane[] Rule(Lane[] state, Lane input) => Counted(model.Rule(state, input));

    public override Lane[] Reset(Lane[] state) => model is FlowNeuron flow ? Counted(flow.Reset(state)) : state;

    public override Lane[] Jump(Lane[] state) => model is SpikingNeuron spiking ? Counted(spiking.Jump(state)) : state;

    public override Lane Parameter(Func<Neuron, double> ofModel) => ofModel(model);

    public override Lane OfVariable(int variable, Func<Variable, double> number) => number(Variables[variable]);

    /// <summary>Throws if the fall from the threshold at a spike is known in advance, and is none.</summary>
    public static void RequireFall(Lane fall)
    {
        if (fall is { Tape: null, Value: <= 0 })
            throw Require.Bad(nameof(SpikingNeuron.Jump), $"must leave the voltage below the threshold");
    }

    private Lane[] Counted(Lane[] lanes) => Counted(lanes, model, Variables.Count);
}
