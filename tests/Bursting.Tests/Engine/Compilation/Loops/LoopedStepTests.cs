using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using CsCheck;
using static Bursting.Tests.Compilation.BothWays;

namespace Bursting.Tests.Compilation;

/// <summary>Whatever a step can hold gives the same bits looped as unrolled.</summary>
public class LoopedStepTests
{
    private static readonly Network Maps = Unlike(i => new RulkovMap(4.5 + 0.02 * i, 0.1));
    private static readonly Network Flows = Unlike(i => new HindmarshRose(I: 3 + 0.01 * i));
    private static readonly Network Spiking = Unlike(i => new Leaky(2 + 0.03 * i));

    private static readonly Dictionary<string, Synapse> Synapses = new()
    {
        ["gap"] = new GapJunction(0.02),
        ["delayed gap"] = new GapJunction(0.02, Delay: 3),
        ["sigmoid"] = new SigmoidSynapse(0.05, 5, -1, -1.8),
        ["delayed sigmoid"] = new SigmoidSynapse(0.05, 5, -1, -1.8, Delay: 1),
        ["threshold"] = new ThresholdSynapse(0.05, -1, -1.8),
        ["delayed threshold"] = new ThresholdSynapse(0.05, -1, -1.8, Delay: 2),
        ["deaf"] = new Deaf(),
    };

    public static TheoryData<string> SynapseNames => [.. Synapses.Keys];

    [Theory]
    [MemberData(nameof(SynapseNames))]
    public void Maps_with_each_synapse(string name) => Agree(new(Maps.Connect(Tangle(1), Synapses[name]), 200, transient: 7));

    [Theory]
    [MemberData(nameof(SynapseNames))]
    public void Flows_with_each_synapse(string name) => Agree(new(Flows.Connect(Tangle(1), Synapses[name]), 8, 1, dt: 0.07));

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(0.73)]
    public void Synapses_with_kinetics_and_a_reset(double delay)
    {
        var network = Unlike(i => new HodgkinHuxley(8 + 0.2 * i)).Connect(Tangle(2), new KineticSynapse(0.1, -80, Delay: delay));
        Agree(new(network, 8, dt: 0.025));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.33)]
    public void Spiking_cells_with_unlike_thresholds_and_refractory_times_among_others(double delay)
    {
        var network = Unlike(i => new Leaky(2 + 0.03 * i) { Threshold = 1 + 0.01 * i, Refractory = i % 3 * 0.1 })
            .Connect(Tangle(3), new ExponentialSynapse(0.1, -1, 0.5, delay));
        var mixed = Unlike(i => i % 2 == 0 ? new Leaky(2 + 0.03 * i) : new LinearFlow(-1 - i))
            .Connect(Tangle(3), new GapJunction(0.1, delay));

        Agree(new(network, 4, dt: 0.02));
        Agree(new(mixed, 4, dt: 0.02));
    }

    [Fact]
    public void Resets_from_unlike_levels() => Agree(new(
        Unlike(i => new ResetAfterStep(new IzhikevichFlow(0.02, 0.2, -65 + 0.1 * i, 8, 10) { Threshold = 25 + 0.2 * i })),
        20,
        dt: 0.2));

    [Theory]
    [MemberData(nameof(StepCodeTests.Widths), MemberType = typeof(StepCodeTests))]
    public void Several_kinds_of_cell_in_several_layers_at_each_width(VectorWidth width)
    {
        Neuron[] kinds = [new HindmarshRose(), new LorenzFlow(), new LinearFlow(-1), new HindmarshRose(I: 2)];
        var network = Unlike(i => kinds[i % 4])
            .Connect(Tangle(4), new GapJunction(0.05))
            .ConnectMeanField(new SigmoidSynapse(0.1, 5, 0, 2, Delay: 0.1))
            .Connect(Graph.Ring(Cells), new KineticSynapse(0.1, -2, Binding: 2))
            .Connect(new(Cells, []), new GapJunction(1));

        Agree(new(network, 1, dt: 0.01), Measure.Trace().And(Measure.Correlation(3, 20)), new() { Width = width });
    }

    [Fact]
    public void Noise_on_voltages_and_on_chosen_variables()
    {
        var network = Flows.AddNoise("z", 0.1).AddNoise("x", 0.2, neuron: 30).AddNoise("z", 0.3, neuron: 2);
        var kinds = Unlike(i => i % 2 == 0 ? new RulkovMap(5, 0.1) : new ChaoticRulkovMap(-1));

        Agree(new(network, 2, 1, dt: 0.05) { Noise = 0.1, QuietTransient = true });
        Agree(new(network, 2, dt: 0.05));
        Agree(new(kinds.Connect(Tangle(5), new GapJunction(0.01)), 50) { Noise = 0.01 });
    }

    [Fact]
    public void Stimuli_of_all_and_of_single_cells_in_their_order()
    {
        var pulse = Stimulus.Pulse(0.3, 0.52, 1);
        var single = Flows.Inject(pulse, 3).Inject(new(t => Lane.Sin(t)), 3).Inject(pulse, 36).Inject(new(_ => 0.1), 0);
        var all = single.Inject(Stimulus.Sampled([0, 1, -1, 0.5], 0.5, 0.1)).Inject(pulse, 3);

        Agree(new(single, 3, dt: 0.05));
        Agree(new(all.Connect(Tangle(6), new GapJunction(0.1)), 3, dt: 0.05));
    }

    [Fact]
    public void Models_that_look_up_tables_or_branch_on_an_input_that_is_absent()
    {
        Stimulus[] tables = [Stimulus.Sampled([0.1, 0.9, 0.3], 0.5, 0), Stimulus.Sampled([0.8, 0.2, 0.6], 0.5, 0)];
        var network = Unlike(i => new AnyMap((x, input) =>
            Lane.If(input <= 0 & x > 0.3, tables[i % 2].At(x), 0.5 * tables[0].At(input) + x)));

        Agree(new(network, 20));
    }

    [Fact]
    public void A_switch_of_the_model() =>
        Agree(new(Maps.Connect(Tangle(7), new GapJunction(0.02)).SwitchTo(new ChaoticRulkovMap(-1), at: 20), 50));

    [Fact]
    public void Each_start()
    {
        var network = Maps.Connect(Tangle(8), new SigmoidSynapse(0.05, 5, -1, -1.8, Delay: 4));
        var each = Start.Each([.. Enumerable.Range(0, Cells).Select(i => new[] { -1 + 0.01 * i, -3.5 })]);
        Start[] starts =
        [
            each, each.Together(), Start.At(-1, -3.5), Start.At(-1, -3.5).Jitter(0.1), Start.Uniform((-1, 0), (-4, -3)),
            Start.Random.Together().Jitter(0.01),
        ];

        Assert.All(starts, start => Agree(new(network, 10) { Start = start }));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_mean_field(bool includeSelf)
    {
        Agree(new(Maps.ConnectMeanField(new SigmoidSynapse(0.2, 5, -1, -1.8, Delay: 10), includeSelf), 100));
        Agree(new(Spiking.ConnectMeanField(new ExponentialSynapse(1, -1, 1), includeSelf), 3, dt: 0.02));
    }

    [Fact]
    public void A_delay_on_each_edge()
    {
        var graph = Tangle(9);
        double[] steps = [.. graph.Edges.Select((_, edge) => (double)(edge * 7 % 11))];
        double[] times = [.. steps.Select(step => 0.037 * step * step)];
        var kinds = Unlike(i => i % 3 == 0 ? new LinearFlow(-1) : new HindmarshRose());

        Agree(new(Maps.Connect(graph, new GapJunction(0.02), steps), 60));
        Agree(new(kinds.Connect(graph, new KineticSynapse(0.1, -2, Binding: 2), times), 5, dt: 0.05));
        Agree(new(Spiking.Connect(graph, new ExponentialSynapse(0.1, -1, 0.5), times), 4, dt: 0.05));
    }

    [Fact]
    public void Edges_that_were_connected_one_at_a_time_become_one_layer_unless_their_equations_differ()
    {
        var edges = Tangle(10).Edges.Take(20).Index().ToList();
        var alike = edges.Aggregate(Flows, (net, e) => net.Connect(new(Cells, [e.Item]), new GapJunction(0.1, 0.03 * e.Index)));
        var fading = edges.Aggregate(Flows, (net, e) => net.Connect(new(Cells, [e.Item]), new Fading(0.03 * e.Index)));

        Assert.Equal((1, 20), (alike.WithMergedLayers().Layers.Count, fading.WithMergedLayers().Layers.Count));
        Agree(new(alike, 2, dt: 0.05));
        Agree(new(fading, 2, dt: 0.05));
    }

    [Fact]
    public void Any_graph_of_any_size() => Gen.Select(Gen.Int[8, 70], Gen.Int[0, 1000], Gen.Int[0, 3]).Sample(
        (cells, seed, delay) =>
            Agree(new(Network.Of(new ChaoticRulkovMap(-1), Tangle(seed, cells), new GapJunction(0.01, delay)), 20)),
        seed: "0000000000aa",
        iter: 20,
        threads: 1);

    [Fact]
    public void Threads_that_share_one_trial_change_no_bit()
    {
        var graph = Graph.ScaleFree(20_000, 2, seed: 1).Normalised();
        var experiment = new Experiment(Network.Of(new HindmarshRose(), graph, new SigmoidSynapse(0.1, 5, 0, 2)), 0.5, dt: 0.05);

        Assert.Equal(Final(threads: 1), Final(threads: 3));

        string Final(int threads) => Fingerprint.Of(
            Sweep.Over().With(new() { Threads = threads }).Run(_ => experiment, Measure.FinalState()).Values[0]
                .SelectMany(state => state));
    }

    /// <summary>Its current depends on neither cell.</summary>
    private sealed record Deaf : Synapse
    {
        public override Lane Current(Lane signal, Lane post) => 0.01;
    }

    /// <summary>Its equation uses its delay.</summary>
    private sealed record Fading(double Delay) : Synapse(Delay)
    {
        public override Lane Current(Lane signal, Lane post) => 0.1 / (1 + Delay) * (signal - post);
    }
}
