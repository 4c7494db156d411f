using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using static Bursting.Tests.Compilation.BothWays;

namespace Bursting.Tests.Compilation;

/// <summary>Measures, sweeps, saved chunks and warnings of looped networks, and the choice of the loop.</summary>
public class LoopedSweepTests
{
    private static readonly Axis G = Axis.Of("g", 0, 0.02, 0.05);

    // Two kinds of cell, of which only one has resets, and so more logs.
    private static readonly Experiment Mixed = new(
        Unlike(i => i % 3 == 0 ? new Leaky(2 + 0.03 * i) : new HindmarshRose(I: 3 + 0.01 * i))
            .Connect(Tangle(1), new GapJunction(0.05)),
        duration: 12,
        transient: 1,
        dt: 0.05);

    [Fact]
    public void Each_measure_reads_the_same_bits_in_the_same_places() => Agree(
        Mixed,
        Measure.Spikes(0.5, rearm: 0.2).And(Measure.Synchrony()).And(Measure.Extremes(6)).And(Measure.Firing(0.5, 0.01))
            .And(Measure.Trace(every: 7).During(2, 9)).And(Measure.BurstStarts(0.5, 0.3)).And(Measure.FinalState())
            .And(Measure.BurstCorrelations(Tangle(2).Edges, 0.5, 1).During(1, 11)).And(Measure.Distance(36, 1))
            .And(Measure.BurstCorrelations([], 0.5, 1)));

    [Fact]
    public void Results_belong_to_the_right_neurons()
    {
        var measure = Measure.Spikes(0.5).And(Measure.FinalState()).And(Measure.BurstCorrelations(Tangle(2).Edges, 0.5, 1));
        var ((spikes, state), correlations) = Run(Mixed, measure, looped: true);
        var expected = Run(Mixed, measure, looped: false);

        Assert.Equal(expected.First.First.Select(train => train.Times), spikes.Select(train => train.Times));
        Assert.Equal(expected.First.Second, state);
        Assert.Equal(expected.Second, correlations);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_measure_for_each_neuron_is_that_written_out_by_hand(bool looped)
    {
        var byHand = Measure.From<double[]>(probe =>
        {
            Lane[] voltages = [.. Enumerable.Range(0, probe.Neurons).Select(neuron => probe.After(neuron))];
            var total = voltages.Aggregate((sum, v) => sum + v);
            Register[] products = [.. voltages.Select(v => probe.Sum(v * total))];
            return readings => [.. products.Select(product => readings[product])];
        });
        var forEach = Measure.From<double[]>(probe =>
        {
            var total = probe.ForEachNeuron(cell => cell.After()).Sum(v => v);
            var products = probe.ForEachNeuron(cell => probe.Sum(cell.After() * total));
            return readings => products.Read(readings, (product, own) => own[product]);
        });

        Assert.Equal(Run(Mixed, byHand, looped: false), Run(Mixed, forEach, looped));
        Assert.Equal(Run(Mixed, byHand, looped: false), Run(Mixed, byHand, looped));
    }

    [Fact]
    public void A_value_that_escapes_from_its_loop_is_refused()
    {
        var escaping = Measure.Average(probe =>
        {
            Lane total = 0;
            probe.ForEachNeuron(cell => total += cell.After());
            return total;
        });
        var misread = Measure.From<double>(probe =>
        {
            List<Register> sums = [];
            probe.ForEachNeuron(cell =>
            {
                sums.Add(probe.Sum(cell.After()));
                return 0;
            });
            return readings => readings[sums[0]];
        });

        Assert.Contains("PerNeuron.Sum", Assert.Throws<InvalidOperationException>(() => Run(Ring(100), escaping, null)).Message);
        Assert.Contains("PerNeuron.Read", Assert.Throws<InvalidOperationException>(() => Run(Ring(100), misread, null)).Message);
    }

    [Fact]
    public void A_sweep_over_a_conductance_the_cells_a_delay_and_the_graph()
    {
        var (spread, delay, seed) = (Axis.Of("spread", 0, 0.01, 0.02), Axis.Of("delay", 0, 2, 5), Axis.Of("seed", 1, 2));

        Agree(Sweep.Over(G, spread, delay, seed).Trials(2, first: 5), At, Measure.FinalState());

        Experiment At(Point p) => new(
            Unlike(i => new RulkovMap(4.5 + p[spread] * i, 0.1)).Connect(Tangle((int)p[seed]), new GapJunction(p[G], p[delay])),
            duration: 15);
    }

    [Fact]
    public void Saved_chunks_are_read_back_but_not_for_other_edges_weights_or_delays()
    {
        var folder = Directory.CreateTempSubdirectory();
        var graph = Tangle(1, cells: 600);
        double[] delays = [.. graph.Edges.Select((_, edge) => 1.0 + edge % 4)];
        try
        {
            var (fresh, resumed) = (Sweep(graph, delays), Sweep(graph, delays));

            Assert.Equal((0L, 2L), (fresh.Reused, resumed.Reused));
            Assert.Equal(fresh.Bits, resumed.Bits);
            Assert.Equal(0, Sweep(WithFirst(edge => edge with { From = edge.From + 1 }), delays).Reused);
            Assert.Equal(0, Sweep(WithFirst(edge => edge with { Weight = 2 }), delays).Reused);
            Assert.Equal(0, Sweep(graph, [9, .. delays[1..]]).Reused);
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        Graph WithFirst(Func<Edge, Edge> change) => new(graph.Nodes, [change(graph.Edges[0]), .. graph.Edges.Skip(1)]);

        (string Bits, long Reused) Sweep(Graph edges, double[] lags)
        {
            var checkpoints = new Checkpoints(folder.FullName) { Resume = true };
            var cells = Network.Of(Enumerable.Repeat(new ChaoticRulkovMap(-1), edges.Nodes));
            var trains = Bursting.Sweeps.Sweep.Over(G).Trials(12).Named("large").With(new() { Checkpoints = checkpoints })
                .Collect(p => new(cells.Connect(edges, new GapJunction(0.1 * p[G]), lags), 40), Measure.Spikes(0));
            var times = trains.Values.SelectMany(trials => trials).SelectMany(all => all).SelectMany(train => train.Times);
            return (Fingerprint.Of(times), checkpoints.ChunksReused);
        }
    }

    [Theory]
    [InlineData(0.02, 0.17, "too coarse")]
    [InlineData(-40, 0.05, "diverged")]
    public void Warnings_name_the_same_neuron_and_time(double g, double dt, string warning)
    {
        var cells = Enumerable.Range(0, 70).Select(i => new HindmarshRose(I: 3 + 0.01 * i));
        var network = Network.Of(cells).Connect(Tangle(1, 70), new GapJunction(g))
            .Connect(Graph.Ring(70), new GapJunction(0.01, 1));
        List<string> looped = [], unrolled = [];

        Run(new(network, 30, dt: dt), Measure.Synchrony(), looped: true, looped);
        Run(new(network, 30, dt: dt), Measure.Synchrony(), looped: false, unrolled);

        Assert.Contains(looped, message => message.Contains(warning, StringComparison.Ordinal));
        Assert.Equal(unrolled, looped);
    }

    [Fact]
    public void A_cell_that_jumps_to_its_threshold_is_refused_among_unlike_ones() => Assert.Contains(
        "below the threshold",
        Assert.Throws<ArgumentException>(() =>
            Run(new(Unlike(i => new Leaky { Threshold = i }), 1, dt: 0.1), Measure.FinalState(), looped: true)).Message);

    [Fact]
    public void The_recording_of_a_large_network_does_not_grow_with_it()
    {
        Assert.Equal(Instructions(1000), Instructions(5000));

        static int Instructions(int cells)
        {
            var measure = Measure.Firing(0, 1).And(Measure.Synchrony()).And(Measure.Trace()).And(Measure.BurstOrder(0, 5))
                .And(Measure.FinalState()).And(Measure.BurstCorrelations(Graph.Ring(cells).Edges, 0, 5));
            var experiment = Ring(cells) with { Noise = 0.1 };
            var plan = new SweepPlan(Sweep.Over(), _ => experiment, (_, probe) => measure.Attach(probe));
            return plan.Points[0].Family.Form.Instructions.Length;
        }
    }

    [Theory]
    [InlineData(64, 1, false)]
    [InlineData(65, 1, true)]
    [InlineData(512, 16, false)]
    [InlineData(513, 16, true)]
    public void Small_networks_and_ensembles_of_a_few_hundred_maps_are_unrolled(int cells, int trials, bool isLooped) =>
        Assert.Equal(isLooped, new SweepPlan(Sweep.Over().Trials(trials), _ => Ring(cells), (_, _) => { }).Points[0].IsLooped);

    [Fact]
    public void A_sweep_may_hold_both_looped_and_unrolled_points()
    {
        var cells = Axis.Of("cells", 700, 5, 600, 10);

        Assert.Equal(Means(new() { Looped = false, Threads = 1 }), Means(new() { Threads = 3 }));

        IEnumerable<double> Means(EngineOptions options) => Sweep.Over(cells).Trials(11).With(options)
            .Mean(p => Ring((int)p[cells]), Measure.Synchrony()).Values.Select(mean => mean.Value);
    }

    [Fact]
    public void What_cannot_be_looped_is_unrolled_with_a_warning_where_that_is_slow()
    {
        var exponent = Measure.FinalState().And(Measure.LyapunovExponent().During(0, 2)).Select(both => both.Second);
        List<string> warnings = [];

        Assert.Equal(Run(Ring(100), exponent, looped: false), Run(Ring(100), exponent, looped: null, warnings));
        Assert.Empty(warnings);
        Run(Ring(7000), exponent, looped: null, warnings);
        Assert.Contains("because a Lyapunov exponent needs that", Assert.Single(warnings));
    }

    [Fact]
    public void A_large_network_can_be_followed_along_a_parameter()
    {
        var followed = Sweep.Over().Follow(Axis.Of("same", 1, 2), _ => At(10), Measure.FinalState());

        Assert.Equal(At(20).Run(Measure.FinalState()), followed.Values[1]);

        static Experiment At(int steps) => Ring(100) with
        {
            Duration = steps,
            Start = Start.Each([.. Enumerable.Range(0, 100).Select(i => new[] { -0.01 * i, -2.8 })]),
        };
    }

    [Fact]
    public void Delays_that_no_memory_could_hold_are_refused()
    {
        var cells = Network.Of(Enumerable.Repeat(new ChaoticRulkovMap(-1), 500_000));
        var network = cells.ConnectMeanField(new GapJunction(0.1, Delay: 1e6));
        var experiment = new Experiment(network, 1e7) { Start = Start.At(-1, -3) };

        var refusal = Assert.Throws<InsufficientMemoryException>(() => experiment.Run(Measure.Extremes()));

        Assert.Contains("delays would take 4000.0 GB", refusal.Message);
    }

    [Fact]
    public void A_large_trial_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new EngineOptions { Cancellation = cancellation.Token, Progress = new Cancelling(cancellation) };

        Assert.Throws<OperationCanceledException>(() =>
            Sweep.Over().Trials(2).With(options).Mean(_ => Ring(1000) with { Duration = 1e11 }, Measure.Synchrony()));
    }

    private static Experiment Ring(int cells) =>
        new(Network.Of(new ChaoticRulkovMap(-1), Graph.Ring(cells), new GapJunction(0.05)), duration: 3);

    private sealed class Cancelling(CancellationTokenSource source) : IProgress<SweepProgress>
    {
        public void Report(SweepProgress value) => source.Cancel();
    }
}
