using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>The order in which the neurons of a looped network lie in memory. It changes the speed alone.</summary>
internal static class MemoryOrder
{
    // With more inputs a cell than this, it no longer matters where one of them lies.
    private const int FewInputs = 8;

    /// <summary>
    /// Cells with the most inputs come first, so that those side by side have about as many and leave few gaps in their rows of
    /// edges. Among those with equally many, cells with the same earlier sender lie together, and so read the same memory.
    /// </summary>
    public static int[] Of(Network network)
    {
        int[] inputs = new int[network.Neurons.Count], outputs = new int[network.Neurons.Count];
        var edges = network.Layers.SelectMany(layer => layer.Edges);
        foreach (var (from, to, _) in edges)
        {
            outputs[from]++;
            inputs[to]++;
        }

        int[] order = [.. Enumerable.Range(0, inputs.Length)];
        SortBy(order, neuron => -inputs[neuron]);
        if (inputs.Sum(count => (long)count) <= (long)FewInputs * inputs.Length)
            GatherBySender(order, inputs, outputs, edges);
        return order;
    }

    private static void GatherBySender(int[] order, int[] inputs, int[] outputs, IEnumerable<Edge> edges)
    {
        int[] firstTargets = Offsets.Of(outputs), filled = [.. firstTargets], targets = new int[firstTargets[^1]];
        foreach (var (from, to, _) in edges)
            targets[filled[from]++] = to;

        // Per neuron, the latest place so far of a cell that sends to it.
        int[] latestSender = new int[order.Length];
        for (int start = 0, end = 0; start < order.Length; start = end)
        {
            while (end < order.Length && inputs[order[end]] == inputs[order[start]])
                end++;
            SortBy(order.AsSpan(start..end), neuron => latestSender[neuron]);
            for (int place = start; place < end; place++)
            {
                foreach (int target in targets.AsSpan(firstTargets[order[place]], outputs[order[place]]))
                    latestSender[target] = place;
            }
        }
    }

    /// <summary>
    /// Neurons with equal keys stay in the order of their numbers, which keeps the neighbours on a ring together.
    /// </summary>
    private static void SortBy(Span<int> neurons, Func<int, int> key)
    {
        long[] keyed = new long[neurons.Length];
        for (int place = 0; place < keyed.Length; place++)
            keyed[place] = ((long)key(neurons[place]) << 32) + neurons[place];
        Array.Sort(keyed);
        for (int place = 0; place < keyed.Length; place++)
            neurons[place] = (int)keyed[place];
    }
}
