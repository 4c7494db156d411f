namespace Bursting.Coupling;

/// <summary>Whose signals a mean field averages.</summary>
internal enum MeanField
{
    None,
    OfAll,
    OfOthers,
}

/// <summary>
/// One kind of synapse in a network. Its signals travel in channels: one for each neuron, or, where the edges have delays of
/// their own, one for each sender and delay that occur together.
/// </summary>
internal sealed class SynapseLayer
{
    private readonly (double Delay, int Sender)[]? channels;
    private readonly int[]? channelOfEdge;

    /// <summary>The synapse on each edge, with its own delay.</summary>
    public SynapseLayer(int neurons, IReadOnlyList<Edge> edges, Synapse synapse) =>
        (Channels, Edges, Synapse) = (neurons, edges, synapse);

    /// <summary>The synapse on each edge, with the delay of that edge.</summary>
    public SynapseLayer(IReadOnlyList<Edge> edges, Synapse synapse, IReadOnlyList<double> delays)
    {
        (Edges, Synapse) = (edges, synapse);
        var wanted = new (double Delay, int Sender)[edges.Count];
        for (int edge = 0; edge < wanted.Length; edge++)
            wanted[edge] = (delays[edge], edges[edge].From);
        int[] order = [.. Enumerable.Range(0, wanted.Length)];

        // Sorting brings the edges of one channel together.
        Array.Sort(wanted, order);
        List<(double, int)> distinct = [];
        channelOfEdge = new int[wanted.Length];
        for (int place = 0; place < wanted.Length; place++)
        {
            if (place == 0 || wanted[place] != wanted[place - 1])
                distinct.Add(wanted[place]);
            channelOfEdge[order[place]] = distinct.Count - 1;
        }

        (channels, Channels) = ([.. distinct], distinct.Count);
    }

    /// <summary>None for a mean field.</summary>
    public IReadOnlyList<Edge> Edges { get; }

    public Synapse Synapse { get; }

    public MeanField MeanField { get; init; }

    public int Channels { get; }

    public bool HasEdgeDelays => channels is not null;

    public int SenderOf(int channel) => channels?[channel].Sender ?? channel;

    public double DelayOf(int channel) => channels?[channel].Delay ?? Synapse.Delay;

    public int ChannelOf(int edge) => channelOfEdge?[edge] ?? Edges[edge].From;
}
