using Bursting.Equations;
using Bursting.Models;
using static System.FormattableString;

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

    /// <summary>The places in the state of a neuron's variables, and of those of the synapses that it sends.</summary>
    public IEnumerable<int> OwnedBy(int neuron) => Enumerable.Range(0, network.Layers.Count + 1)
        .Select(layer => layer * neurons + neuron)
        .SelectMany(block => Enumerable.Range(blocks[block].Start.Value, Variables[block].Count));

    /// <summary>A place in the state in words, such as "m of neuron 2".</summary>
    public string NameOf(int index)
    {
        int block = Array.FindIndex(blocks, range => index < range.End.Value);
        string name = Variables[block][index - blocks[block].Start.Value].Name;
        if (block >= neurons)
            return Invariant($"{name} of the {SynapseOf(block - neurons).GetType().Name} from neuron {block % neurons}");
        return neurons == 1 ? name : Invariant($"{name} of neuron {block}");
    }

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
            (synapse, sender, own) => synapse.Kinetics(state[IndexOf(sender, 0)], own));
    }

    /// <summary>The jumps that follow a step.</summary>
    /// <param name="state">The whole state.</param>
    /// <param name="time">The time, for switches.</param>
    /// <param name="reached">The state whose voltages the synapses see: that which the step reached before any spike.</param>
    public Lane[] Reset(Lane[] state, Lane time, Lane[] reached) => Assemble(
        state,
        time,
        (neuron, _, own) => neuron is FlowNeuron flow ? flow.Reset(own) : own,
        (synapse, sender, own) => synapse.Reset(reached[IndexOf(sender, 0)], own));

    /// <summary>The state if every spiking neuron fired.</summary>
    public Lane[] Jump(Lane[] state, Lane time) => Assemble(
        state,
        time,
        (neuron, _, own) => neuron is SpikingNeuron spiking ? spiking.Jump(own) : own,
        (synapse, _, own) => synapse.OnSpike(own));

    /// <summary>A parameter of the model that a spiking neuron follows at a time.</summary>
    public Lane ParameterOf(int neuron, Lane time, Func<SpikingNeuron, double> parameter) =>
        Switched(neuron, time, model => [parameter((SpikingNeuron)model)])[0];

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
        Lane[] state, Lane time, Func<Neuron, int, Lane[], Lane[]> ofNeuron, Func<Synapse, int, Lane[], Lane[]> ofSynapse)
    {
        var result = new Lane[state.Length];
        for (int index = 0; index < neurons; index++)
        {
            var lanes = Switched(index, time, neuron => Counted(ofNeuron(neuron, index, state[blocks[index]]), neuron, index));
            lanes.CopyTo(result.AsSpan(blocks[index]));
        }

        for (int signal = 0; signal < Signals; signal++)
        {
            var (synapse, own) = (SynapseOf(signal), blocks[neurons + signal]);
            var lanes = ofSynapse(synapse, signal % neurons, state[own]);
            Counted(lanes, synapse, neurons + signal).CopyTo(result.AsSpan(own));
        }

        return result;
    }

    /// <summary>What the model gives that a neuron follows at a time.</summary>
    private Lane[] Switched(int index, Lane time, Func<Neuron, Lane[]> ofModel)
    {
        var lanes = ofModel(network.Neurons[index]);
        foreach (var (neuron, at) in network.Switches)
            lanes = [.. lanes.Zip(ofModel(neuron), (old, changed) => Choose(time < at, old, changed))];
        return lanes;

        static Lane Choose(Condition early, Lane old, Lane changed) =>
            old.IsSameAs(changed) ? old : Lane.If(early, old, changed);
    }

    private Lane[] Counted(Lane[] lanes, object model, int block) => lanes.Length == Variables[block].Count
        ? lanes
        : throw new InvalidOperationException(
            $"{model.GetType().Name} lists {Variables[block].Count} variables, but its equations give {lanes.Length}.");
}
