using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>
/// Channels of a layer that are recorded together. They leave from one group, and all or none of them are delayed.
/// </summary>
/// <param name="Layer">The layer's number.</param>
/// <param name="Group">The senders' group.</param>
/// <param name="Population">That of the senders, or a child of it.</param>
/// <param name="Channels">Per member, its channel in the layer.</param>
internal sealed record SignalGroup(int Layer, int Group, Population Population, int[] Channels)
{
    /// <summary>The signals of a layer. In an unrolled network there is one for each channel, in the same order.</summary>
    public static IEnumerable<SignalGroup> Of(SynapseLayer layer, int number, CellGroups groups)
    {
        if (!layer.HasEdgeDelays)
            return groups.All.Select((group, index) => new SignalGroup(number, index, group.Population, group.Neurons));

        var channels = Enumerable.Range(0, layer.Channels);
        if (groups.LoopedOn is not { Grid.Dt: var dt })
            return channels.Select(channel => new SignalGroup(number, layer.SenderOf(channel), Population.One, [channel]));

        // Channels of one lag, at the middle and at the end of a step, lie together, and among them read their senders in order.
        return channels
            .OrderBy(channel => (HalfSteps(channel) << 32) + SenderOf(channel))
            .GroupBy(channel => (Group: groups.GroupOf(layer.SenderOf(channel)), IsDelayed: layer.DelayOf(channel) > 0))
            .Select(alike => Together(alike.Key.Group, [.. alike]));

        long HalfSteps(int channel) => (long)Math.Min(Math.Ceiling(2 * layer.DelayOf(channel) / dt), int.MaxValue);

        int SenderOf(int channel) => groups.MemberOf(layer.SenderOf(channel));

        SignalGroup Together(int group, int[] members)
        {
            return new(number, group, groups[group].Population.Children([.. members.Select(SenderOf)]), members);
        }
    }
}
