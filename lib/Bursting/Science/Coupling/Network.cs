using System.Collections.Immutable;
using Bursting.Equations;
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

    // These two are immutable lists, so that adding to them for each edge or neuron does not copy them each time.
    internal ImmutableList<SynapseLayer> Layers { get; private set; } = [];

    internal ImmutableList<(Stimulus Stimulus, int? Neuron)> Stimuli { get; private set; } = [];

    /// <summary>The white noise on chosen variables, each by its neuron and its place in that neuron's state.</summary>
    internal IReadOnlyList<(int Neuron, int Variable, double Strength)> Noises { get; private set; } = [];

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
        RequireNodes(graph);
        RequireFit(synapse, graph.Edges.Select(edge => edge.From));
        return Add(new(Neurons.Count, graph.Edges, synapse));
    }

    /// <summary>
    /// Adds a synapse on every edge of a graph, each with a delay of its own: Iᵢ = Σ w Current(sⱼ(t − τ), xᵢ) over the edges from
    /// j to i. Time is linear in the edges, and memory in the sum of their delays.
    /// </summary>
    /// <example><c>network.Connect(graph, synapse, [.. graph.Edges.Select(e => 0.1 * Math.Abs(e.From - e.To))])</c></example>
    /// <param name="graph">Who acts on whom.</param>
    /// <param name="synapse">The synapse, whose own <see cref="Synapse.Delay"/> must be 0.</param>
    /// <param name="delays">τ for each of <see cref="Graph.Edges"/>, in the neurons' unit of time: whole steps for maps.</param>
    public Network Connect(Graph graph, Synapse synapse, IReadOnlyList<double> delays)
    {
        RequireNodes(graph);
        RequireFit(synapse, graph.Edges.Select(edge => edge.From));
        if (synapse.Delay != 0)
            throw Require.Bad(nameof(synapse), $"must have no delay where the edges have their own, but has {synapse.Delay}");
        if (delays.Count != graph.Edges.Count)
            throw Require.Bad(nameof(delays), $"must be one for each of the {graph.Edges.Count} edges, but are {delays.Count}");
        foreach (double delay in delays)
            RequireDelay(delay, nameof(delays));
        return Add(new(graph.Edges, synapse, delays));
    }

    /// <summary>
    /// Couples all N neurons through the mean of their signals, Iᵢ = Current((1 / N) Σ sⱼ(t − τ), xᵢ), in time linear in N. Where
    /// the current is linear in the signal, as in all the library's synapses, this is a complete graph with weights of 1 / N.
    /// </summary>
    /// <param name="synapse">The synapse. Its conductance is that of all of a neuron's inputs together.</param>
    /// <param name="includeSelf">If false, each neuron gets the mean of the N − 1 others.</param>
    public Network ConnectMeanField(Synapse synapse, bool includeSelf = true)
    {
        RequireFit(synapse, Enumerable.Range(0, Neurons.Count));
        if (!includeSelf && Neurons.Count == 1)
            throw Require.Bad(nameof(includeSelf), $"is false, but a lone neuron has no others to take the mean of");
        return Add(new(Neurons.Count, [], synapse) { MeanField = includeSelf ? MeanField.OfAll : MeanField.OfOthers });
    }

    /// <summary>Adds a stimulus to the input of one neuron, or of all if none is named.</summary>
    public Network Inject(Stimulus stimulus, int? neuron = null)
    {
        Require.Within(neuron ?? 0, 0, Neurons.Count - 1, nameof(neuron));
        return Copy(copy => copy.Stimuli = Stimuli.Add((stimulus, neuron)));
    }

    /// <summary>
    /// Adds white noise to a variable, dx = f dt + D dW, independent of all other noise. A map gets D times a standard normal
    /// number at each step. Noise on x′ = −x / τ makes x coloured noise of variance D² τ / 2.
    /// </summary>
    /// <param name="variable">The variable's symbol.</param>
    /// <param name="strength">D, in the variable's unit per root of time.</param>
    /// <param name="neuron">The neuron that gets it; by default every one that has such a variable.</param>
    public Network AddNoise(string variable, double strength, int? neuron = null)
    {
        Require.NotNegative(strength);
        int[] cells = neuron is { } one
            ? [Require.Within(one, 0, Neurons.Count - 1, nameof(neuron))]
            : [.. Enumerable.Range(0, Neurons.Count)];
        List<(int, int, double)> noises = [];
        foreach (int cell in cells)
        {
            foreach (var (place, own) in Neurons[cell].Variables.Index())
            {
                if (own.Name == variable)
                    noises.Add((cell, place, strength));
            }
        }

        if (noises.Count == 0)
        {
            var names = cells.SelectMany(cell => Neurons[cell].Variables).Select(own => own.Name).Distinct();
            throw Require.Bad(nameof(variable), $"'{variable}' is not one of {string.Join(", ", names)}");
        }

        return Copy(copy => copy.Noises = [.. Noises, .. noises]);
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
        if (Neurons.Any(cell => cell is SpikingNeuron != neuron is SpikingNeuron))
            throw Require.Bad(nameof(neuron), $"and the cells that it replaces must all be spiking neurons, or none of them");
        return Copy(copy => copy.Switches = [.. Switches.Append((Neuron: neuron, At: at)).OrderBy(change => change.At)]);
    }

    /// <summary>The same network, with layers that differ only in their edges and delay made one.</summary>
    internal Network WithMergedLayers() => Copy(copy => copy.Layers = [.. LayerMerging.Merge(Layers)]);

    private static bool ReactsToSpikes(Synapse synapse)
    {
        var tape = new Tape();
        Lane[] state = [.. synapse.Variables.Select((_, index) => tape.Write(new(Op.Register, index)))];
        return synapse.OnSpike([.. state]).Zip(state).Any(variable => !variable.First.IsSameAs(variable.Second));
    }

    private static Neuron[] Checked(Neuron[] neurons)
    {
        if (neurons.Length == 0)
            throw Require.Bad(nameof(neurons), $"must hold at least one neuron");
        foreach (var neuron in neurons.Distinct<Neuron>(ReferenceEqualityComparer.Instance))
        {
            ArgumentNullException.ThrowIfNull(neuron);
            Require.FiniteParameters(neuron);
            if (neuron is SpikingNeuron spiking)
                Require.NotNegative(spiking.Refractory, nameof(spiking.Refractory));
            neuron.Validate();
            if (neuron.Variables.Count == 0)
                throw Require.Bad(nameof(neuron.Variables), $"of {neuron.GetType().Name} must list at least the voltage");
            if (neuron is MapNeuron != neurons[0] is MapNeuron)
                throw Require.Bad(nameof(neurons), $"must be all maps or all flows, since the two share no time");
        }

        return neurons;
    }

    private void RequireNodes(Graph graph)
    {
        if (graph.Nodes != Neurons.Count)
            throw Require.Bad(nameof(graph), $"has {graph.Nodes} nodes, but the network has {Neurons.Count} neurons");
    }

    private void RequireFit(Synapse synapse, IEnumerable<int> senders)
    {
        Require.FiniteParameters(synapse);
        RequireDelay(synapse.Delay, nameof(synapse.Delay));
        synapse.Validate();
        if (ReactsToSpikes(synapse) && senders.Any(sender => Neurons[sender] is not SpikingNeuron))
        {
            throw Require.Bad(
                nameof(synapse), $"{synapse.GetType().Name} waits for spikes, so each of its senders must be a SpikingNeuron");
        }
    }

    private void RequireDelay(double delay, string name)
    {
        Require.NotNegative(delay, name);
        if (IsMap && !double.IsInteger(delay))
            throw Require.Bad(name, $"between maps must be a whole number of steps, but is {delay}");
    }

    private Network Add(SynapseLayer layer) => Copy(copy => copy.Layers = Layers.Add(layer));

    private Network Copy(Action<Network> change)
    {
        var copy = (Network)MemberwiseClone();
        change(copy);
        return copy;
    }
}
