using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Simulation;

public class ChosenNoiseTests
{
    private static readonly AnySystem Filtered = new(2, x => [-x[0] / 10 + x[1], -x[1] / 5]);

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.025)]
    public void Coloured_noise_is_one_more_equation(double dt)
    {
        var trial = new Experiment(Network.Of(Filtered).AddNoise("x1", Math.Sqrt(2.0 / 5)), 10_000, 100, dt);

        var variance = trial.Mean(Measure.Average(probe => probe.After(0) * probe.After(0)), 32);

        Assert.InRange(variance.Error, 0, 0.6);
        Assert.Equal(100.0 / 3, variance.Value, 4 * variance.Error);
    }

    [Fact]
    public void Noise_reaches_only_the_chosen_cell_and_waits_for_a_quiet_transient()
    {
        var cells = Network.Of(Filtered, Filtered).AddNoise("x1", 1, neuron: 1);

        var trace = new Experiment(cells, 1, 5, dt: 0.1) { QuietTransient = true }.Record();

        Assert.All(trace["x1", 0], x => Assert.Equal(0, x));
        Assert.Equal([true, false], trace["x1", 1][..2].Select(x => x == 0));
    }

    [Fact]
    public void Each_cell_has_noise_of_its_own() => Assert.InRange(
        new Experiment(Network.Of(Filtered, Filtered).AddNoise("x1", 1), 100_000, dt: 0.5).Run(Measure.Correlation()),
        -0.06, 0.06);

    [Fact]
    public void An_unknown_variable_is_refused() =>
        Assert.Contains("x0, x1", Assert.Throws<ArgumentException>(() => Network.Of(Filtered).AddNoise("v", 1)).Message);
}
