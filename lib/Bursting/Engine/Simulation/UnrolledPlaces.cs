using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>
/// Where the members of a network's groups and signals stand when it is unrolled. Random draws and read-outs go by these places,
/// so that they do not depend on how the network was recorded.
/// </summary>
internal sealed class UnrolledPlaces
{
    private readonly int[][] firstVariables;
    private readonly int[] firstChannels;

    public UnrolledPlaces(NetworkEquations equations)
    {
        var (groups, layers) = (equations.Groups, equations.Network.Layers);
        firstVariables = [.. equations.Variables.Select((_, block) => new int[groups[block % groups.Count].Neurons.Length])];
        AddBlocks(0);
        CellVariables = Variables;
        for (int layer = 1; layer <= layers.Count; layer++)
            AddBlocks(layer * groups.Count);

        firstChannels = Offsets.Of(layers.Select(layer => layer.Channels));

        void AddBlocks(int firstBlock)
        {
            for (int neuron = 0; neuron < groups.Neurons; neuron++)
            {
                int block = firstBlock + groups.GroupOf(neuron);
                firstVariables[block][groups.MemberOf(neuron)] = Variables;
                Variables += equations.Variables[block].Count;
            }
        }
    }

    /// <summary>How many variables the cells have. They come first.</summary>
    public int CellVariables { get; }

    /// <summary>How many the cells and the synapses have.</summary>
    public int Variables { get; private set; }

    /// <summary>Per member of a block, the place of its first variable.</summary>
    public int[] FirstVariables(int block) => firstVariables[block];

    /// <summary>Per member, the number of its signal.</summary>
    public int[] NumbersOf(SignalGroup signal) => [.. signal.Channels.Select(channel => firstChannels[signal.Layer] + channel)];
}
