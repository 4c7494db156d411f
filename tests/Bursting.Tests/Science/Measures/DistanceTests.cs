using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class DistanceTests
{
    private static readonly AnyMap Halving = new((x, _) => x / 2);

    private static readonly Experiment Three =
        new(Network.Of(Halving, Halving, Halving), 2) { Start = Start.Each([12], [4], [12]) };

    [Fact]
    public void It_is_the_root_of_the_mean_square_difference() =>
        Assert.Equal(Math.Sqrt((4 * 4 + 2 * 2) / 2), Three.Run(Measure.Distance()));

    [Fact]
    public void Neurons_in_step_are_exactly_0_apart() => Assert.Equal(0, Three.Run(Measure.Distance(0, 2)));

    [Fact]
    public void A_neuron_that_is_not_there_is_refused() =>
        Assert.Throws<ArgumentException>(() => Three.Run(Measure.Distance(0, 3)));
}
