using Bursting.Compilation;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Compilation;

public class SharedCodeTests
{
    [Theory]
    [MemberData(nameof(StepCodeTests.Widths), MemberType = typeof(StepCodeTests))]
    public void A_large_network_gives_the_bits_of_a_plain_loop(VectorWidth width)
    {
        const int Neurons = 150, Steps = 60, Delay = 3;
        var random = new Random(1);
        var ring = Graph.Ring(Neurons);
        var weighted = new Graph(
            Neurons, Graph.RandomRegular(Neurons, 3, seed: 1).Edges.Select(edge => edge with { Weight = random.NextDouble() }));
        var gap = new GapJunction(0.02);
        var g = Axis.Even("g", 0.01, 0.2, 19);
        var cells = Enumerable.Range(0, Neurons).Select(i => new ChaoticRulkovMap(-1.5 + 0.003 * i)).ToArray();
        var start = cells.Select(_ => new[] { random.NextDouble() * 3 - 2, -2.8 }).ToArray();

        var results = Sweep.Over(g).With(new() { Width = width, Looped = false }).Run(
            p => new Experiment(Network.Of(cells).Connect(ring, Chemical(p)).Connect(weighted, gap), Steps)
            {
                Start = Start.Each(start),
            },
            Measure.FinalState());

        foreach (var (p, final) in results)
            Assert.Equal(ByHand(Chemical(p)), final);

        SigmoidSynapse Chemical(Point p) => new(p[g], 5, -1.4, -1.8, Delay);

        double[][] ByHand(Synapse chemical)
        {
            List<double[][]> past = [start];
            for (int step = 0; step < Steps; step++)
            {
                var (now, then, inputs) = (past[^1], past[Math.Max(0, step - Delay)], new double[Neurons]);
                foreach (var (from, to, _) in ring.Edges)
                    inputs[to] += chemical.Current(chemical.Release(then[from][0], []), now[to][0]).Value;
                foreach (var (from, to, weight) in weighted.Edges)
                    inputs[to] += weight * gap.Current(now[from][0], now[to][0]).Value;
                var next = cells.Select((cell, i) => cell.Next([now[i][0], now[i][1]], inputs[i]));
                past.Add([.. next.Select(state => new[] { state[0].Value, state[1].Value })]);
            }

            return past[^1];
        }
    }

    [Fact]
    public void A_ring_of_ten_times_the_neurons_needs_no_more_code_or_scratch()
    {
        var (small, large) = (Compiled(40), Compiled(400));

        Assert.InRange(large.Segments.Length, 9 * small.Segments.Length, 12 * small.Segments.Length);
        Assert.InRange(Methods(large), 1, Methods(small) + 2);
        Assert.Equal(small.ScratchVectors, large.ScratchVectors);

        static int Methods(StepCode code) => code.Segments.DistinctBy(segment => segment.Method).Count();

        static StepCode Compiled(int neurons)
        {
            var ring = Network.Of(new HindmarshRose(), Graph.Ring(neurons), new SigmoidSynapse(0.2, 10, -0.25, 2));
            var unrolled = Sweep.Over().With(new() { Looped = false });
            var plan = new SweepPlan(unrolled, _ => new Experiment(ring, 1, dt: 0.05), (_, _) => { });
            return StepCode.Compiled(plan.Points[0].Family.Program, new(Width: 4, Vectors: 2));
        }
    }
}
