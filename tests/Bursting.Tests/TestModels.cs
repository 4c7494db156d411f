using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Tests;

/// <summary>x' = Rate x + input.</summary>
internal sealed record LinearFlow(double Rate) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", -1, 1)];

    public override Lane[] Rates(Lane[] state, Lane input) => [Rate * state[0] + input];
}

/// <summary>A map of one variable x in (0, 1), given as a function of x and the input.</summary>
internal sealed record AnyMap(Func<Lane, Lane, Lane> F) : MapNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", 0, 1)];

    public override Lane[] Next(Lane[] state, Lane input) => [F(state[0], input)];
}

/// <summary>A flow of one variable, given as a function of x and the input.</summary>
internal sealed record AnyFlow(Func<Lane, Lane, Lane> F) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", 0, 1)];

    public override Lane[] Rates(Lane[] state, Lane input) => [F(state[0], input)];
}

internal sealed record HenonMap(double A = 1.4, double B = 0.3) : MapNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", 0, 0.1), new("y", 0, 0.1)];

    public override Lane[] Next(Lane[] state, Lane input) => [1 - A * state[0] * state[0] + state[1], B * state[0]];
}

internal sealed record LorenzFlow : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", 1, 2), new("y", 1, 2), new("z", 20, 30)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (x, y, z) = state;
        return [10 * (y - x) + input, x * (28 - z) - y, x * y - 8.0 / 3 * z];
    }
}

/// <summary>Hands the delayed presynaptic voltage on as the input.</summary>
internal sealed record Relay(double Delay = 0) : Synapse(Delay)
{
    public override Lane Current(Lane signal, Lane post) => signal;

    /// <summary>One neuron whose input is its own past.</summary>
    public static Network Loop(Neuron neuron, double delay) => Network.Of(neuron, new Graph(1, [new(0, 0)]), new Relay(delay));
}
