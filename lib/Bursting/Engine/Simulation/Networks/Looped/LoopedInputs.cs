using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>Records a layer's synapse once for each group that it leads to, over the rows of its edges.</summary>
internal sealed class LoopedInputs : InputSums
{
    private readonly Tape tape;
    private readonly ILookup<int, SignalGroup> signalsByLayer;
    private readonly EdgeRows?[][] rowsByLayer;
    private readonly List<StimulusBatch> stimuli = [];
    private readonly Lane?[] empty;

    public LoopedInputs(Network network, CellGroups groups, SignalGroup[] signals, Tape tape)
        : base(network, groups)
    {
        (this.tape, signalsByLayer) = (tape, signals.ToLookup(signal => signal.Layer));
        rowsByLayer = [.. network.Layers.Select(RowsOf)];
        BatchStimuli();

        // A sum begins at −0, which leaves its first term as it is. A cell without any term has the input +0.
        bool[] hasInput = FindCellsWithInput();
        empty = [.. groups.All.Select(group => (Lane?)group.Column(neuron => hasInput[neuron] ? -0.0 : 0))];
    }

    protected override Lane?[] Empty() => [.. empty];

    protected override void AddEdges(Lane?[] sums, int layer, Func<int, Lane> signal, Lane[] voltages)
    {
        if (Network.Layers[layer].Edges.Count == 0)
            return;
        var synapse = Network.Layers[layer].Synapse;
        var parts = signalsByLayer[layer].Select((channels, place) => (channels.Population, signal(place)));
        var joined = Population.Join(tape, [.. parts]);
        AddRows(sums, rowsByLayer[layer], joined, (arriving, group) => synapse.Current(arriving, voltages[group]));
    }

    protected override void AddStimuli(Lane?[] sums, Lane time)
    {
        foreach (var (sources, rows) in stimuli)
        {
            if (rows is null)
            {
                AddToAll(sums, sources[0].At(time));
                continue;
            }

            var currents = Population.Join(tape, [.. sources.Select(stimulus => (Population.One, stimulus.At(time)))]);
            AddRows(sums, rows, currents, (current, _) => current);
        }
    }

    private static void AddRows(Lane?[] sums, EdgeRows?[] rowsByGroup, Lane signals, Func<Lane, int, Lane> current)
    {
        foreach (var (group, rows) in rowsByGroup.Index())
        {
            if (rows is not null)
                sums[group] = rows.AddTo(sums[group].GetValueOrDefault(), signals, signal => current(signal, group));
        }
    }

    private EdgeRows?[] RowsOf(SynapseLayer layer, int number)
    {
        int[] joinedPlaces = new int[layer.Channels];
        foreach (var (place, channel) in signalsByLayer[number].SelectMany(signal => signal.Channels).Index())
            joinedPlaces[channel] = place;
        return RowsByGroup(layer.Edges, edge => joinedPlaces[layer.ChannelOf(edge)]);
    }

    /// <summary>Per group, the edges that lead to it; null if none does.</summary>
    private EdgeRows?[] RowsByGroup(IReadOnlyList<Edge> edges, Func<int, int> sourceOf)
    {
        List<int>[] edgesOf = [.. Groups.All.Select(_ => new List<int>())];
        int[][] inputs = [.. Groups.All.Select(group => new int[group.Neurons.Length])];
        for (int edge = 0; edge < edges.Count; edge++)
        {
            int to = edges[edge].To;
            edgesOf[Groups.GroupOf(to)].Add(edge);
            inputs[Groups.GroupOf(to)][Groups.MemberOf(to)]++;
        }

        return [.. edgesOf.Select((own, group) =>
            own.Count == 0 ? null : new EdgeRows(tape, Groups[group].Population, inputs[group], own.Select(Renumbered)))];

        Edge Renumbered(int edge) => new(sourceOf(edge), Groups.MemberOf(edges[edge].To), edges[edge].Weight);
    }

    /// <summary>
    /// Stimuli of single neurons that follow one another become edges, from each distinct stimulus to its neurons.
    /// </summary>
    private void BatchStimuli()
    {
        OrderedDictionary<Stimulus, int> sources = [];
        List<Edge> edges = [];
        foreach (var (stimulus, target) in Network.Stimuli)
        {
            if (target is { } neuron)
            {
                sources.TryAdd(stimulus, sources.Count);
                edges.Add(new(sources[stimulus], neuron));
                continue;
            }

            EndBatch();
            stimuli.Add(new([stimulus], Rows: null));
        }

        EndBatch();

        void EndBatch()
        {
            if (edges.Count > 0)
                stimuli.Add(new([.. sources.Keys], RowsByGroup(edges, edge => edges[edge].From)));
            sources.Clear();
            edges.Clear();
        }
    }

    private bool[] FindCellsWithInput()
    {
        bool[] hasInput = new bool[Groups.Neurons];
        bool allHave = Network.Layers.Any(layer => layer.MeanField != MeanField.None)
            || Network.Stimuli.Any(injected => injected.Neuron is null);
        Array.Fill(hasInput, allHave);
        foreach (var edge in Network.Layers.SelectMany(layer => layer.Edges))
            hasInput[edge.To] = true;
        foreach (int neuron in Network.Stimuli.Select(injected => injected.Neuron).OfType<int>())
            hasInput[neuron] = true;
        return hasInput;
    }

    /// <summary>
    /// Stimuli with the edges from them to each group, or one stimulus without edges, which reaches all neurons.
    /// </summary>
    private sealed record StimulusBatch(Stimulus[] Sources, EdgeRows?[]? Rows);
}
