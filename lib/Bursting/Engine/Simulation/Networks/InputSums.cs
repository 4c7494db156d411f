using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>
/// Adds up the currents into each group: layer by layer and edge by edge, then stimulus by stimulus. Rounding depends on that
/// order, so the unrolled and the looped way both keep it.
/// </summary>
internal abstract class InputSums(Network network, CellGroups groups)
{
    protected Network Network => network;

    protected CellGroups Groups => groups;

    /// <summary>Per group, its input; null if it has none.</summary>
    /// <param name="voltages">Per group, its voltage.</param>
    /// <param name="signalsOf">For a layer, its signals as they arrive, by their place in it.</param>
    /// <param name="time">The time, for stimuli.</param>
    public Lane?[] Of(Lane[] voltages, Func<int, Func<int, Lane>> signalsOf, Lane time)
    {
        var sums = Empty();
        foreach (var (number, layer) in network.Layers.Index())
        {
            if (layer.MeanField == MeanField.None)
                AddEdges(sums, number, signalsOf(number), voltages);
            else
                AddMeanField(sums, layer, signalsOf(number), voltages);
        }

        AddStimuli(sums, time);
        return sums;
    }

    protected static void Add(Lane?[] sums, int group, Lane current) => sums[group] = (sums[group] + current) ?? current;

    protected static void AddToAll(Lane?[] sums, Lane current)
    {
        for (int group = 0; group < sums.Length; group++)
            Add(sums, group, current);
    }

    protected abstract Lane?[] Empty();

    protected abstract void AddEdges(Lane?[] sums, int layer, Func<int, Lane> signal, Lane[] voltages);

    protected abstract void AddStimuli(Lane?[] sums, Lane time);

    private void AddMeanField(Lane?[] sums, SynapseLayer layer, Func<int, Lane> signal, Lane[] voltages)
    {
        var total = groups.Sum([.. Enumerable.Range(0, groups.Count).Select(signal)]);
        for (int group = 0; group < sums.Length; group++)
        {
            var mean = layer.MeanField == MeanField.OfAll
                ? total * (1.0 / groups.Neurons)
                : (total - signal(group)) * (1.0 / (groups.Neurons - 1));
            Add(sums, group, layer.Synapse.Current(mean, voltages[group]));
        }
    }
}

/// <summary>Writes out every edge.</summary>
/// <param name="network">The network.</param>
/// <param name="groups">Its neurons, one to a group.</param>
/// <param name="only">The one neuron whose edges are wanted, if not all are.</param>
internal sealed class UnrolledInputs(Network network, CellGroups groups, int? only = null) : InputSums(network, groups)
{
    private readonly int[][] wantedEdges = [.. network.Layers.Select(layer =>
        Enumerable.Range(0, layer.Edges.Count).Where(edge => only is null || layer.Edges[edge].To == only).ToArray())];

    protected override Lane?[] Empty() => new Lane?[Groups.Count];

    protected override void AddEdges(Lane?[] sums, int layer, Func<int, Lane> signal, Lane[] voltages)
    {
        var own = Network.Layers[layer];
        foreach (int edge in wantedEdges[layer])
        {
            var (_, to, weight) = own.Edges[edge];
            Add(sums, to, weight * own.Synapse.Current(signal(own.ChannelOf(edge)), voltages[to]));
        }
    }

    protected override void AddStimuli(Lane?[] sums, Lane time)
    {
        foreach (var (stimulus, target) in Network.Stimuli)
        {
            if (target is { } neuron)
                Add(sums, neuron, stimulus.At(time));
            else
                AddToAll(sums, stimulus.At(time));
        }
    }
}
