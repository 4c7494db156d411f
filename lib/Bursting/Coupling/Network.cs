using Bursting.Models;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>
/// Neurons, the synapses between them and the stimuli they get. It is immutable: each method gives a new network.
/// </summary>
public sealed class Network
{
    private Network(Neuron[] neurons) => Neurons = Checked(neurons);

    /// <summary>The cells, in the order of the graph's nodes.</summary>
    public IReadOnlyList<Neuron> Neurons { get; }

    internal IReadOnlyList<(Graph Graph, Synapse Synapse)> Layers { get; private set; } = [];

    internal IReadOnlyList<(Stimulus Stimulus, int? Neuron)> Stimuli { get; private set; } = [];

    /// <summary>The models that take over, in the order of their times.</summary>
    internal IReadOnlyList<(Neuron Neuron, double At)> Switches { get; private set; } = [];

    /// <summary>Whether the presynaptic side is a twin whose perturbation is opposite to the neuron's own.</summary>
    internal bool Mirrored { get; private set; }

    internal bool IsMap => Neurons[0] is MapNeuron;

    /// <summary>One neuron, or several that are not yet connected.</summary>
    public static Network Of(params IEnumerable<Neuron> neurons) => new([.. neurons]);

    /// <summary>The same neuron at every node of a graph, and the same synapse on every edge.</summary>
    public static Network Of(Neuron neuron, Graph graph, Synapse synapse) =>
        Of(Enumerable.Repeat(neuron, graph.Nodes)).Connect(graph, synapse);

    /// <summary>Two like neurons, each acting on the other.</summary>
    public static Network Pair(Neuron neuron, Synapse synapse) => Pair(neuron, neuron, synapse);

    /// <summary>Two unlike neurons, each acting on the other.</summary>
    public static Network Pair(Neuron first, Neuron second, Synapse synapse) => Of(first, second).Connect(Graph.Pair, synapse);

    /// <summary>
    /// A pair of like neurons held in exact synchrony, s₁ = s₂, and so run as one neuron. Its perturbation is the difference
    /// s₁ − s₂, which makes its largest Lyapunov exponent the pair's transverse exponent.
    /// </summary>
    public static Network SynchronousPair(Neuron neuron, Synapse synapse) =>
        Of(neuron, new Graph(1, [new(0, 0)]), synapse).Copy(copy => copy.Mirrored = true);

    /// <summary>Adds a synapse on every edge of a graph. Call it again for another kind of synapse, or another delay.</summary>
    public Network Connect(Graph graph, Synapse synapse)
    {
        if (graph.Nodes != Neurons.Count)
            throw Require.Bad(nameof(graph), $"has {graph.Nodes} nodes, but the network has {Neurons.Count} neurons");
        Require.FiniteParameters(synapse);
        Require.NotNegative(synapse.Delay, nameof(synapse.Delay));
        if (IsMap && !double.IsInteger(synapse.Delay))
            throw Require.Bad(nameof(synapse.Delay), $"between maps must be a whole number of steps, but is {synapse.Delay}");
        synapse.Validate();
        return Copy(copy => copy.Layers = [.. Layers, (graph, synapse)]);
    }

    /// <summary>Adds a stimulus to the input of one neuron, or of all if none is named.</summary>
    public Network Inject(Stimulus stimulus, int? neuron = null)
    {
        Require.Within(neuron ?? 0, 0, Neurons.Count - 1, nameof(neuron));
        return Copy(copy => copy.Stimuli = [.. Stimuli, (stimulus, neuron)]);
    }

    /// <summary>
    /// From the time <paramref name="at"/> on, every cell follows the equations of <paramref name="neuron"/> and keeps its state.
    /// This is how a parameter changes in the middle of a run.
    /// </summary>
    public Network SwitchTo(Neuron neuron, double at)
    {
        Require.Finite(at);
        Checked([neuron, Neurons[0]]);
        int variables = neuron.Variables.Count;
        if (Neurons.Any(cell => cell.Variables.Count != variables))
            throw Require.Bad(nameof(neuron), $"has {variables} variables, unlike a neuron that it is to replace");
        return Copy(copy => copy.Switches = [.. Switches.Append((Neuron: neuron, At: at)).OrderBy(change => change.At)]);
    }

    private static Neuron[] Checked(Neuron[] neurons)
    {
        if (neurons.Length == 0)
            throw Require.Bad(nameof(neurons), $"must hold at least one neuron");
        foreach (var neuron in neurons.Distinct<Neuron>(ReferenceEqualityComparer.Instance))
        {
            ArgumentNullException.ThrowIfNull(neuron);
            Require.FiniteParameters(neuron);
            neuron.Validate();
            if (neuron.Variables.Count == 0)
                throw Require.Bad(nameof(neuron.Variables), $"of {neuron.GetType().Name} must list at least the voltage");
            if (neuron is MapNeuron != neurons[0] is MapNeuron)
                throw Require.Bad(nameof(neurons), $"must be all maps or all flows, since the two share no time");
        }

        return neurons;
    }

    private Network Copy(Action<Network> change)
    {
        var copy = (Network)MemberwiseClone();
        change(copy);
        return copy;
    }
}
