using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Simulation;

public class ExperimentTests
{
    private static readonly Network Counter = Network.Of(new AnyMap((x, _) => x + 1));
    private static readonly Network Still = Network.Of(new AnyMap((x, _) => x), new AnyMap((x, _) => x));

    private static double[] Starts(Start start) =>
        [.. new Experiment(Still, 1) { Start = start }.Run(Measure.FinalState()).Select(state => state[0])];

    [Theory]
    [InlineData(1, new double[] { 5, 6, 7, 8, 9, 10, 11 })]
    [InlineData(3, new double[] { 5, 8, 11 })]
    [InlineData(4, new double[] { 5, 9 })]
    public void A_trace_begins_when_the_transient_ends(int every, double[] expected)
    {
        var trace = new Experiment(Counter, 6, transient: 5) { Start = Start.At(0) }.Record(every);

        Assert.Equal(expected, trace["x"]);
        Assert.Equal(expected.Select(x => x - 5), trace.Time);
    }

    [Fact]
    public void A_window_keeps_both_ends() =>
        Assert.Equal([2.0, 3, 4], new Experiment(Counter, 9) { Start = Start.At(0) }.Record().Window(2, 4).Voltage());

    [Fact]
    public void Starts_are_where_they_are_told()
    {
        Assert.Equal([3.0, 4], Starts(Start.Each([3], [4])));
        Assert.All(Starts(Start.Uniform((10, 11))), x => Assert.InRange(x, 10, 11));
        Assert.Equal(2, Starts(Start.Random).Distinct().Count());
        Assert.Single(Starts(Start.Random.Together()).Distinct());
        double[] near = Starts(Start.Random.Together().Jitter(1e-6));
        Assert.InRange(Math.Abs(near[0] - near[1]), double.Epsilon, 2e-6);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var flow = Network.Of(new LinearFlow(-1));
        AssertNames("dt", () => new Experiment(flow, 10));
        AssertNames("Dt", () => new Experiment(flow, 10, dt: -0.1));
        AssertNames("Dt", () => new Experiment(Counter, 10, dt: 0.1));
        AssertNames("Duration", () => new Experiment(Counter, 0));
        AssertNames("Duration", () => new Experiment(Counter, 1e15));
        AssertNames("Noise", () => new Experiment(Counter, 1) { Noise = double.NaN });
        AssertNames("Start", () => Starts(Start.At(1, 2)));
        AssertNames("Start", () => Starts(Start.Each([1])));
        AssertNames("every", () => new Experiment(Counter, 1e9).Record());
        AssertNames("variable", () => new Experiment(Counter, 1).Record()["y"]);
        AssertNames("neuron", () => new Experiment(Counter, 1).Run(Measure.Correlation()));
        AssertNames("Sigma", () => Network.Of(new RulkovMap(6, double.NaN)));
        AssertNames("Alpha", () => Network.Of(new RulkovMap(6, 0) with { Alpha = -1 }));
        AssertNames("Delay", () => Relay.Loop(new RulkovMap(6, 0), 1.5));
        AssertNames("Delay", () => Relay.Loop(new LinearFlow(1), -1));
        AssertNames("neurons", () => Network.Of(new LinearFlow(1), new RulkovMap(6, 0)));
        AssertNames("edges", () => new Graph(2, [new(0, 2)]));

        static void AssertNames(string name, Func<object> act) =>
            Assert.Equal(name, Assert.Throws<ArgumentException>(act).ParamName);
    }
}
