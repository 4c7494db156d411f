using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Compilation;

public class StepCodeTests
{
    public static TheoryData<VectorWidth> Widths =>
        [VectorWidth.Scalar, VectorWidth.Bits128, VectorWidth.Bits256, VectorWidth.Bits512];

    /// <summary>
    /// Hundreds of random operations, enough for several segments, with every kind of value crossing between them.
    /// </summary>
    private static Lane[] RandomEquations(Lane x, Lane y, int seed)
    {
        var random = new Random(seed);
        (x, y) = (Lane.If(x >= 1e99, 1e300, x), Lane.If(y >= 1e99, 1e300, y));
        List<Lane> values = [x, y, 0.0, 1.0, -2.5];
        List<Condition> conditions = [x < y, x >= 0];
        for (int i = 0; i < 300; i++)
        {
            var (a, b, c) = (Any(values), Any(values), Any(values));
            var (p, q) = (Any(conditions), Any(conditions));
            conditions.Add(random.Next(5) switch { 0 => a < b, 1 => a <= b, 2 => p & q, 3 => p | q, _ => !p });
            values.Add(random.Next(14) switch
            {
                0 => a + b,
                1 => a - b,
                2 => a * b,
                3 => a / b,
                4 => -a,
                5 => Lane.Abs(a),
                6 => Lane.Sqrt(a),
                7 => Lane.Exp(a),
                8 => Lane.Log(a),
                9 => Lane.Min(a, b),
                10 => Lane.Max(a, b),
                11 => Lane.MultiplyAdd(a, b, c),
                12 => Lane.Sigmoid(a, 2, 0.5),
                _ => Lane.If(p, a, b),
            });
        }

        return [.. values];

        T Any<T>(List<T> from) => from[random.Next(from.Count)];
    }

    private static string Exactly(double x) => x.ToString("R", System.Globalization.CultureInfo.InvariantCulture);

    [Theory]
    [MemberData(nameof(Widths))]
    public void Compiled_code_gives_the_bits_of_plain_doubles(VectorWidth width)
    {
        // A state of 1e300 would count as diverged, so the equations get it from 1e99.
        double[] awkward = [0.0, -0.0, 1, -1, 0.3, -7.25, 1e99, 1e-300];
        var (x, y) = (Axis.Of("x", awkward), Axis.Of("y", awkward));
        foreach (int seed in Enumerable.Range(1, 3))
        {
            var everything = Measure.From<double[]>(probe =>
            {
                Register[] last = [.. RandomEquations(probe.Before(0), probe.Before(1), seed).Select(probe.Last)];
                return readings => [.. last.Select(register => readings[register])];
            });
            var still = Network.Of(new AnyMap((v, _) => v), new AnyMap((v, _) => v));

            var results = Sweep.Over(x, y).With(new() { Width = width })
                .Run(p => new Experiment(still, 40) { Start = Start.Each([p[x]], [p[y]]) }, everything);

            foreach (var (p, values) in results)
                Assert.Equal(RandomEquations(p[x], p[y], seed).Select(lane => Exactly(lane.Value)), values.Select(Exactly));
        }
    }

    [Fact]
    public void Stepping_allocates_nothing()
    {
        var pair = Network.Pair(new Bursting.Models.ChaoticRulkovMap(-0.9), new SigmoidSynapse(0.5, 5, -1.4, -1.8, Delay: 5));
        var sweep = Sweep.Over().Trials(32).With(new() { Threads = 1 });

        Allocated(1000);
        Assert.InRange(Allocated(200_000) - Allocated(1000), long.MinValue, 1000);

        long Allocated(int steps)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            sweep.Mean(_ => new Experiment(pair, steps), Measure.Correlation());
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
