using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Coupling;

public class MeanFieldAndEdgeDelayTests
{
    private static readonly Network Three = Network.Of(Enumerable.Repeat(new AnyMap((_, input) => input), 3));

    [Theory]
    [InlineData(true, 3, 3, 3)]
    [InlineData(false, 4, 3.5, 1.5)]
    public void A_mean_field_hands_on_the_mean(bool includeSelf, double first, double second, double third)
    {
        var network = Three.ConnectMeanField(new Relay(), includeSelf);
        var experiment = new Experiment(network, 1) { Start = Start.Each([1], [2], [6]) };

        Assert.Equal([first, second, third], experiment.Run(Measure.FinalState()).Select(state => state[0]));
    }

    /// <summary>With x′ = g (x̄ − x), the mean stays, and each cell's distance from it falls as exp(−g t).</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(500)]
    public void Gap_junctions_through_a_mean_field_pull_each_cell_to_the_mean(int cells)
    {
        var network = Network.Of(Enumerable.Repeat(new LinearFlow(0), cells)).ConnectMeanField(new GapJunction(0.5));
        var start = Start.Each([.. Enumerable.Range(0, cells).Select(i => new double[] { i })]);

        double[][] last = new Experiment(network, 2, dt: 0.01) { Start = start }.Run(Measure.FinalState());

        double mean = (cells - 1) / 2.0;
        Assert.All(last, (state, i) => Assert.Equal(mean + (i - mean) / Math.E, state[0], 1e-8));
    }

    [Fact]
    public void A_mean_field_of_the_others_is_a_complete_graph_with_shared_weights()
    {
        var cells = Network.Of(Enumerable.Range(0, 6).Select(i => new HindmarshRose(I: 3 + 0.1 * i)));
        var synapse = new SigmoidSynapse(0.3, 10, -0.25, 2, Delay: 0.42);

        double[] byField = Last(cells.ConnectMeanField(synapse, includeSelf: false));

        Assert.All(Last(cells.Connect(Graph.Complete(6).Normalised(), synapse)), (x, i) => Assert.Equal(x, byField[i], 1e-10));
    }

    [Fact]
    public void Each_edge_delivers_after_its_own_delay()
    {
        var graph = new Graph(3, [new(0, 1), new(0, 2, Weight: 10), new(0, 2)]);
        var network = Three.Connect(graph, new Relay(), [2, 0, 4]).Inject(Stimulus.Pulse(1, from: 0, duration: 1), neuron: 0);

        var trace = new Experiment(network, 7) { Start = Start.At(0) }.Record();

        Assert.Equal([0, 0, 0, 0, 1, 0, 0, 0], trace.Voltage(1));
        Assert.Equal([0, 0, 10, 0, 0, 0, 1, 0], trace.Voltage(2));
    }

    [Fact]
    public void Delays_on_the_edges_of_flows_give_the_bits_of_a_synapse_for_each_edge()
    {
        var cells = Network.Of(Enumerable.Repeat(new HindmarshRose(), 4));
        var graph = Graph.Complete(4);
        double[] delays = [.. graph.Edges.Select((_, edge) => 0.037 * (edge % 5) * edge)];
        var oneByOne = graph.Edges.Zip(delays)
            .Aggregate(cells, (network, edge) => network.Connect(new(4, [edge.First]), new GapJunction(0.1, edge.Second)));

        Assert.Equal(Last(oneByOne), Last(cells.Connect(graph, new GapJunction(0.1), delays)));
    }

    [Theory]
    [InlineData(0, new double[] { 1, 2 }, "delays must be one for each of the 6 edges, but are 2")]
    [InlineData(0, new double[] { 1, 2, 3, 4, 5, -1 }, "delays must be 0 or more")]
    [InlineData(0, new[] { 1, 2, 3, 4, 5, double.NaN }, "delays must be a finite number")]
    [InlineData(0, new[] { 1, 2, 3, 4, 5, 0.5 }, "delays between maps must be a whole number of steps")]
    [InlineData(1, new double[] { 1, 2, 3, 4, 5, 6 }, "synapse must have no delay")]
    public void Bad_delays_are_refused(double ownDelay, double[] delays, string message) => Assert.StartsWith(
        message, Assert.Throws<ArgumentException>(() => Three.Connect(Graph.Ring(3), new Relay(ownDelay), delays)).Message);

    [Fact]
    public void A_lone_neuron_has_no_mean_field_of_others() => Assert.Contains(
        "no others",
        Assert.Throws<ArgumentException>(() => Network.Of(new LinearFlow(0)).ConnectMeanField(new Relay(), false)).Message);

    private static double[] Last(Network network) =>
        [.. new Experiment(network, 5, dt: 0.05).Run(Measure.FinalState()).SelectMany(state => state)];
}
