using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Measures;

/// <summary>What <see cref="Probe.ForEachNeuron"/> has made for every neuron.</summary>
/// <typeparam name="T">The lanes, registers or logs of one neuron.</typeparam>
public sealed class PerNeuron<T>
{
    private readonly Probe probe;
    private readonly Repeated<T> made;

    internal PerNeuron(Probe probe, Repeated<T> made) => (this.probe, this.made) = (probe, made);

    /// <summary>Σ qᵢ over all neurons at the present step, in the unit of q. It is added up in the neurons' order.</summary>
    public Lane Sum(Func<T, Lane> quantity) => probe.Step.Equations.Groups.Sum([.. made.Values.Select(quantity)]);

    /// <summary>A result for each neuron, in their order.</summary>
    /// <param name="readings">Those of a trial.</param>
    /// <param name="read">Is given what was made for a neuron, and the readings in which to look that up.</param>
    public TResult[] Read<TResult>(Readings readings, Func<T, Readings, TResult> read) => made.Read(readings, read);

    /// <summary>
    /// Gathers the same things for each item of a list, such as pairs of neurons, from a quantity of those neurons.
    /// </summary>
    /// <param name="neurons">Per neuron that an item has, which that is in each item.</param>
    /// <param name="quantity">The quantity.</param>
    /// <param name="attach">Is given the quantity of each of an item's neurons.</param>
    internal Repeated<TItem> ForEachOf<TItem>(int[][] neurons, Func<T, Lane> quantity, Func<Lane[], TItem> attach)
    {
        var groups = probe.Step.Equations.Groups;
        foreach (int neuron in neurons.SelectMany(end => end))
            Require.Within(neuron, 0, probe.Neurons - 1);

        Lane[] values = [.. made.Values.Select(quantity)];
        int[] items = [.. Enumerable.Range(0, neurons[0].Length)];
        if (groups.LoopedOn is not { } tape || items.Length == 0)
        {
            return probe.Places.Repeat(
                [.. items.Select(item => (Population.One, new[] { item }))],
                item => attach([.. neurons.Select(end => values[end[item]])]));
        }

        var all = Population.Of(tape, items.Length);
        return probe.Places.Repeat([(all, items)], _ => attach([.. neurons.Select(end => groups.Gather(values, end, all))]));
    }
}
