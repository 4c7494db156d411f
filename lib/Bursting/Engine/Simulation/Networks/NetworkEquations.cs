using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using static System.FormattableString;

namespace Bursting.Simulation;

/// <summary>
/// A network as one system of equations. The state is a row of blocks: the variables of each group of cells, then each layer's
/// synaptic variables per sending group. In an unrolled network, a group is one neuron.
/// </summary>
internal sealed class NetworkEquations
{
    private readonly Range[] blocks;
    private readonly int[] firstSignals;
    private readonly (CellGroup Model, double At)[] switches;
    private readonly InputSums inputs;
    private readonly int? only;

    /// <summary>The equations of each neuron and edge.</summary>
    /// <param name="network">The network.</param>
    /// <param name="only">For a flow, a neuron to examine. The other neurons and their synapses then stand still.</param>
    public NetworkEquations(Network network, int? only = null)
        : this(network, CellGroups.Unrolled(network), only)
    {
    }

    public NetworkEquations(Network network, CellGroups groups, int? only = null)
    {
        (Network, Groups, this.only) = (network, groups, only);
        Variables =
        [
            .. groups.All.Select(group => group.First.Variables),
            .. network.Layers.SelectMany(layer => Enumerable.Repeat(layer.Synapse.Variables, groups.Count)),
        ];
        int[] starts = Offsets.Of(Variables.Select(block => block.Count));
        blocks = [.. starts.Zip(starts.Skip(1), (start, end) => start..end)];

        SignalGroup[][] byLayer = [.. network.Layers.Select((layer, number) => SignalGroup.Of(layer, number, groups).ToArray())];
        Signals = [.. byLayer.SelectMany(signals => signals)];
        firstSignals = Offsets.Of(byLayer.Select(signals => signals.Length));

        switches = [.. network.Switches.Select(change => (new SingleCell(change.Neuron, 0), change.At))];
        inputs = groups.LoopedOn is { } tape
            ? new LoopedInputs(network, groups, Signals, tape)
            : new UnrolledInputs(network, groups, only);
    }

    public Network Network { get; }

    public CellGroups Groups { get; }

    /// <summary>The variables of each block, as its first member describes them.</summary>
    public IReadOnlyList<Variable>[] Variables { get; }

    /// <summary>Layer by layer.</summary>
    public SignalGroup[] Signals { get; }

    /// <summary>The place of a block's variable in the state. The block of a group's cells has the group's number.</summary>
    public int IndexOf(int block, int variable) => blocks[block].Start.Value + variable;

    /// <summary>The places in the state of a group's variables, and of those of the synapses that it sends.</summary>
    public IEnumerable<int> OwnedBy(int group) => Enumerable.Range(0, Network.Layers.Count + 1)
        .Select(layer => layer * Groups.Count + group)
        .SelectMany(PlacesOf);

    /// <summary>A place in the state of an unrolled network in words, such as "m of neuron 2".</summary>
    public string NameOf(int index)
    {
        int block = Array.FindIndex(blocks, range => index < range.End.Value), neurons = Groups.Count;
        string name = Variables[block][index - blocks[block].Start.Value].Name;
        if (block >= neurons)
            return Invariant($"{name} of the {SynapseOf(block).GetType().Name} from neuron {block % neurons}");
        return neurons == 1 ? name : Invariant($"{name} of neuron {block}");
    }

    /// <summary>The delay of a member of a signal.</summary>
    public double DelayOf(SignalGroup signal, int member) => Network.Layers[signal.Layer].DelayOf(signal.Channels[member]);

    /// <summary>A signal as it leaves, from the few variables that it reads.</summary>
    public Lane Release(int signal, Func<int, Lane> state)
    {
        var (layer, group, _, _) = Signals[signal];
        Lane[] kinetics = [.. PlacesOf((layer + 1) * Groups.Count + group).Select(state)];
        var released = Network.Layers[layer].Synapse.Release(state(IndexOf(group, 0)), kinetics);
        return Network.Mirrored ? Lane.Apply(Op.Mirror, released) : released;
    }

    /// <summary>The next state of a network of maps, or the rates of a network of flows.</summary>
    /// <param name="state">The whole state.</param>
    /// <param name="time">The time, for stimuli and switches.</param>
    /// <param name="delayed">Each signal as it arrives, or null where it has no delay.</param>
    public Lane[] Rule(Lane[] state, Lane time, Lane?[] delayed)
    {
        Lane[] voltages = [.. Enumerable.Range(0, Groups.Count).Select(group => state[IndexOf(group, 0)])];
        var sums = inputs.Of(voltages, Arriving, time);
        return Assemble(
            state,
            time,
            (cells, group, own) => cells.Rule(own, sums[group] ?? 0),
            (synapse, sender, own) => synapse.Kinetics(voltages[sender], own),
            only);

        // Signals are recorded once and in their order, unless a single neuron wants only a few of them.
        Func<int, Lane> Arriving(int layer)
        {
            int first = firstSignals[layer];
            if (only is not null)
                return place => Arrival(first + place);
            Lane[] all = [.. Enumerable.Range(first, firstSignals[layer + 1] - first).Select(Arrival)];
            return place => all[place];
        }

        Lane Arrival(int signal) => delayed[signal] ?? Release(signal, i => state[i]);
    }

    /// <summary>The jumps that follow a step.</summary>
    /// <param name="state">The whole state.</param>
    /// <param name="time">The time, for switches.</param>
    /// <param name="reached">The state whose voltages the synapses see: that which the step reached before any spike.</param>
    public Lane[] Reset(Lane[] state, Lane time, Lane[] reached) => Assemble(
        state,
        time,
        (cells, _, own) => cells.Reset(own),
        (synapse, sender, own) => synapse.Reset(reached[IndexOf(sender, 0)], own));

    /// <summary>The state if every spiking neuron fired.</summary>
    public Lane[] Jump(Lane[] state, Lane time) =>
        Assemble(state, time, (cells, _, own) => cells.Jump(own), (synapse, _, own) => synapse.OnSpike(own));

    /// <summary>A parameter of the model that a group of spiking neurons follows at a time.</summary>
    public Lane ParameterOf(int group, Lane time, Func<SpikingNeuron, double> parameter) =>
        Switched(group, time, cells => [cells.Parameter(model => parameter((SpikingNeuron)model))])[0];

    private IEnumerable<int> PlacesOf(int block) => Enumerable.Range(blocks[block].Start.Value, Variables[block].Count);

    private Synapse SynapseOf(int block) => Network.Layers[block / Groups.Count - 1].Synapse;

    /// <summary>A result for each block of the state; 0 for those of other groups, if only one is wanted.</summary>
    private Lane[] Assemble(
        Lane[] state,
        Lane time,
        Func<CellGroup, int, Lane[], Lane[]> ofCells,
        Func<Synapse, int, Lane[], Lane[]> ofSynapse,
        int? onlyGroup = null)
    {
        var result = new Lane[state.Length];
        for (int block = 0; block < blocks.Length; block++)
        {
            if (onlyGroup is null || onlyGroup == block % Groups.Count)
                Of(block).CopyTo(result.AsSpan(blocks[block]));
        }

        return result;

        Lane[] Of(int block)
        {
            if (block < Groups.Count)
                return Switched(block, time, cells => ofCells(cells, block, state[blocks[block]]));
            var lanes = ofSynapse(SynapseOf(block), block % Groups.Count, state[blocks[block]]);
            return CellGroup.Counted(lanes, SynapseOf(block), Variables[block].Count);
        }
    }

    /// <summary>What the model gives that a group follows at a time.</summary>
    private Lane[] Switched(int group, Lane time, Func<CellGroup, Lane[]> ofModel)
    {
        var lanes = ofModel(Groups[group]);
        foreach (var (model, at) in switches)
            lanes = [.. lanes.Zip(ofModel(model), (old, changed) => Choose(time < at, old, changed))];
        return lanes;

        static Lane Choose(Condition early, Lane old, Lane changed) =>
            old.IsSameAs(changed) ? old : Lane.If(early, old, changed);
    }
}
