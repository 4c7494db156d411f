using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Coupling;

/// <summary>
/// A network as one system of equations. The state is each neuron's variables, then each layer's synaptic variables per neuron.
/// There is one signal per layer and neuron.
/// </summary>
internal sealed class NetworkEquations
{
    private readonly Network network;
    private readonly int neurons;
    private readonly Range[] blocks;

    public NetworkEquations(Network network)
    {
        (this.network, neurons) = (network, network.Neurons.Count);
        Variables =
        [
            .. network.Neurons.Select(neuron => neuron.Variables),
            .. network.Layers.SelectMany(layer => Enumerable.Repeat(layer.Synapse.Variables, neurons)),
        ];
        int end = 0;
        blocks = [.. Variables.Select(block => end..(end += block.Count))];
    }

    /// <summary>The variables of each neuron, then those of each signal's synapse.</summary>
    public IReadOnlyList<Variable>[] Variables { get; }

    public int Signals => network.Layers.Count * neurons;

    public int IndexOf(int neuron, int variable) => blocks[neuron].Start.Value + variable;

    public Synapse SynapseOf(int signal) => network.Layers[signal / neurons].Synapse;

    /// <summary>A signal as it leaves, from the few variables that it reads.</summary>
    public Lane Release(int signal, Func<int, Lane> state)
    {
        var own = blocks[neurons + signal];
        Lane[] kinetics = [.. Enumerable.Range(own.Start.Value, own.End.Value - own.Start.Value).Select(state)];
        var released = SynapseOf(signal).Release(state(IndexOf(signal % neurons, 0)), kinetics);
        return network.Mirrored ? Lane.Apply(Op.Mirror, released) : released;
    }

    /// <summary>The next state of a network of maps, or the rates of a network of flows.</summary>
    /// <param name="state">The whole state.</param>
    /// <param name="time">The time, for stimuli and switches.</param>
    /// <param name="delayed">Each signal as it arrives, or null where it has no delay.</param>
    public Lane[] Rule(Lane[] state, Lane time, Lane?[] delayed)
    {
        var inputs = Inputs(state, time, delayed);
        return Assemble(
            state,
            time,
            (neuron, index, own) => neuron.Rule(own, inputs[index] ?? 0),
            (synapse, pre, own) => synapse.Kinetics(pre, own));
    }

    /// <summary>The jumps that follow a step.</summary>
    public Lane[] Reset(Lane[] state, Lane time) => Assemble(
        state,
        time,
        (neuron, _, own) => neuron is FlowNeuron flow ? flow.Reset(own) : own,
        (synapse, pre, own) => synapse.Reset(pre, own));

    private Lane?[] Inputs(Lane[] state, Lane time, Lane?[] delayed)
    {
        var inputs = new Lane?[neurons];
        foreach (var (layer, (graph, synapse)) in network.Layers.Index())
        {
            Lane[] signals = [.. Enumerable.Range(layer * neurons, neurons).Select(s => delayed[s] ?? Release(s, i => state[i]))];
            foreach (var (from, to, weight) in graph.Edges)
                Add(to, weight * synapse.Current(signals[from], state[IndexOf(to, 0)]));
        }

        foreach (var (stimulus, target) in network.Stimuli)
        {
            var current = stimulus.At(time);
            for (int neuron = target ?? 0; neuron <= (target ?? neurons - 1); neuron++)
                Add(neuron, current);
        }

        return inputs;

        void Add(int neuron, Lane current) => inputs[neuron] = (inputs[neuron] + current) ?? current;
    }

    private Lane[] Assemble(
        Lane[] state, Lane time, Func<Neuron, int, Lane[], Lane[]> ofNeuron, Func<Synapse, Lane, Lane[], Lane[]> ofSynapse)
    {
        var result = new Lane[state.Length];
        for (int index = 0; index < neurons; index++)
        {
            var lanes = OfNeuron(network.Neurons[index], index);
            foreach (var (neuron, at) in network.Switches)
                lanes = [.. lanes.Zip(OfNeuron(neuron, index), (old, changed) => Lane.If(time < at, old, changed))];
            lanes.CopyTo(result.AsSpan(blocks[index]));
        }

        for (int signal = 0; signal < Signals; signal++)
        {
            var (synapse, own) = (SynapseOf(signal), blocks[neurons + signal]);
            var lanes = ofSynapse(synapse, state[IndexOf(signal % neurons, 0)], state[own]);
            Counted(lanes, synapse, neurons + signal).CopyTo(result.AsSpan(own));
        }

        return result;

        Lane[] OfNeuron(Neuron neuron, int index) => Counted(ofNeuron(neuron, index, state[blocks[index]]), neuron, index);
    }

    private Lane[] Counted(Lane[] lanes, object model, int block) => lanes.Length == Variables[block].Count
        ? lanes
        : throw new InvalidOperationException(
            $"{model.GetType().Name} lists {Variables[block].Count} variables, but its equations give {lanes.Length}.");
}
