using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Tests.Support;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Tests.Plots;

public class ResetTraceTests
{
    [Fact]
    public void A_voltage_that_is_reset_is_drawn_up_to_every_peak()
    {
        var trace = new Experiment(Network.Of(new Leaky()), 10, dt: 0.01).Record(every: 10);

        Plot plot = Plot.Trace(trace);

        Assert.Equal(14, plot.Drawn()[0]["y"].Numbers().Count(v => v == 1));
    }

    private sealed record Leaky : FlowNeuron
    {
        public override IReadOnlyList<Variable> Variables => [new("v", 0, 0)];

        public override Lane[] Rates(Lane[] state, Lane input) => [2 - state[0]];

        public override Lane[] Reset(Lane[] state) => [Lane.If(state[0] >= 1, 0, state[0])];
    }
}
