using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>The neurons of a network, dealt into the groups that are recorded together.</summary>
internal sealed class CellGroups
{
    private readonly int[] groupOf, memberOf, joinedPlaces;

    private CellGroups(CellGroup[] all, int neurons, Tape? loopedOn)
    {
        (All, LoopedOn) = (all, loopedOn);
        (groupOf, memberOf, joinedPlaces) = (new int[neurons], new int[neurons], new int[neurons]);
        int place = 0;
        for (int group = 0; group < all.Length; group++)
        {
            int[] members = all[group].Neurons;
            for (int member = 0; member < members.Length; member++)
                (groupOf[members[member]], memberOf[members[member]], joinedPlaces[members[member]]) = (group, member, place++);
        }
    }

    public CellGroup[] All { get; }

    public int Count => All.Length;

    public int Neurons => groupOf.Length;

    /// <summary>The tape that holds the groups' populations; null if the network is unrolled.</summary>
    public Tape? LoopedOn { get; }

    public CellGroup this[int group] => All[group];

    /// <summary>Each neuron in a group of its own, with the same number.</summary>
    public static CellGroups Unrolled(Network network) =>
        new([.. network.Neurons.Select((model, neuron) => new SingleCell(model, neuron))], network.Neurons.Count, null);

    /// <summary>A group for each kind of cell.</summary>
    public static CellGroups Looped(Network network, Tape tape)
    {
        var kinds = KindOfModels.In(network, MemoryOrder.Of(network), tape);
        return new([.. kinds.Select(kind => new LikeCells(kind, tape))], network.Neurons.Count, tape);
    }

    public int GroupOf(int neuron) => groupOf[neuron];

    public int MemberOf(int neuron) => memberOf[neuron];

    /// <summary>One neuron's own, from the values of its group.</summary>
    public Lane Pick(Lane ofGroup, int neuron) => All[groupOf[neuron]].Population.Member(ofGroup, memberOf[neuron]);

    /// <summary>
    /// The sum over all neurons, given the values of each group. It is added up in the neurons' order, looped or not.
    /// </summary>
    public Lane Sum(IReadOnlyList<Lane> ofGroups) => LoopedOn is { } tape
        ? tape.Write(new(Op.Total, Join(tape, ofGroups).Position, tape.Arrays.AddTable(joinedPlaces)))
        : ofGroups.Aggregate((sum, value) => sum + value);

    /// <summary>In a looped recording, the values of the given neurons as those of the members of another population.</summary>
    public Lane Gather(IReadOnlyList<Lane> ofGroups, IEnumerable<int> neurons, Population into) =>
        into.Gatherer([.. neurons.Select(neuron => joinedPlaces[neuron])])(Join(LoopedOn!, ofGroups));

    private Lane Join(Tape tape, IReadOnlyList<Lane> ofGroups) =>
        Population.Join(tape, [.. All.Select((group, index) => (group.Population, ofGroups[index]))]);
}
