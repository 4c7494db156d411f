using Bursting.Coupling;
using Bursting.Simulation;
using static System.FormattableString;

namespace Bursting.Sweeps;

/// <summary>
/// Chooses how the points of a sweep are recorded. Unrolled, vectors run across trials, which suits small networks. Looped, they
/// run across neurons and edges. The choice changes no result, and never depends on the machine.
/// </summary>
/// <param name="sweep">The sweep.</param>
/// <param name="unrolledFor">What in the measure cannot be looped, if anything.</param>
internal sealed class Looping(Sweep sweep, string? unrolledFor)
{
    private const int MostUnrolledNeurons = 64, MostUnrolledEdges = 2000;

    // A map does so little that gathering its inputs is most of a loop's work. An ensemble gathers nothing when it is unrolled,
    // and so is faster that way until it outgrows the caches.
    private const int EnsembleTrials = 16, MostEnsembleMaps = 512;

    // A loop over fewer cells than this leaves its vectors mostly empty.
    private const int FewestCellsOfKind = 4;

    // Each layer has a loop over all neurons, which does not pay if most layers reach hardly any.
    private const int FewLayers = 16;

    // Unrolling so many neurons and edges takes seconds.
    private const int SlowToUnroll = 20_000;

    private readonly Lazy<bool> hasLegacyChunks = new(() => ChunkStore.HasLegacyChunks(sweep));
    private bool hasWarned;

    public static bool IsLarge(Network network) =>
        network.Neurons.Count > MostUnrolledNeurons || EdgesOf(network) > MostUnrolledEdges;

    public TimeStep Record(Experiment experiment)
    {
        if (sweep.Options.Looped is { } forced && unrolledFor is null)
            return new(forced ? Merged(experiment) : experiment, forced);
        if (!IsLarge(experiment.Network) || IsEnsembleOfFewMaps(experiment.Network))
            return new(experiment);
        if (unrolledFor is not null)
            return Unrolled(experiment, $"{unrolledFor} needs that");

        // Points are ordered by the form of their steps, so loops could put other trials into each chunk.
        if (hasLegacyChunks.Value)
            return Unrolled(experiment, "version 0.1.0 cut its saved chunks that way");

        var merged = Merged(experiment);
        var network = merged.Network;
        if (network.Layers.Count > FewLayers + EdgesOf(network) / network.Neurons.Count)
            return Unrolled(experiment, Invariant($"its edges are spread over {network.Layers.Count} unlike synapses"));

        var step = new TimeStep(merged, looped: true);
        int kinds = step.Equations.Groups.Count;
        return kinds * FewestCellsOfKind <= network.Neurons.Count
            ? step
            : Unrolled(experiment, Invariant($"its cells have {kinds} different sets of equations"));
    }

    private static long EdgesOf(Network network) => network.Layers.Sum(layer => (long)layer.Edges.Count);

    private static Experiment Merged(Experiment experiment) =>
        experiment with { Network = experiment.Network.WithMergedLayers() };

    private bool IsEnsembleOfFewMaps(Network network) =>
        (long)sweep.Points.Length * sweep.TrialCount >= EnsembleTrials
        && network.IsMap
        && network.Neurons.Count <= MostEnsembleMaps
        && EdgesOf(network) <= MostUnrolledEdges;

    private TimeStep Unrolled(Experiment experiment, string reason)
    {
        var (neurons, edges) = (experiment.Network.Neurons.Count, EdgesOf(experiment.Network));
        if (neurons + edges >= SlowToUnroll && !hasWarned)
        {
            hasWarned = true;
            sweep.Options.Warn(
                Invariant($"Warning: each of this network's {neurons} neurons and {edges} edges gets code of its own, ")
                + $"because {reason}. The result is the same, but it takes far more time and memory than a loop would.");
        }

        return new(experiment);
    }
}
