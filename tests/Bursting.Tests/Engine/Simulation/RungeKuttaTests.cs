using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Simulation;

public class RungeKuttaTests
{
    private static double Final(Network network, double duration, double dt) =>
        new Experiment(network, duration, dt: dt) { Start = Start.At(1) }.Run(Measure.FinalState())[0][0];

    private static void AssertOrderFour(Func<double, double> error, double dt) =>
        Assert.InRange(Math.Log2(Math.Abs(error(dt) / error(dt / 2))), 3.7, 4.4);

    [Fact]
    public void A_nonlinear_flow_converges_with_order_four()
    {
        var cubic = Network.Of(new AnyFlow((x, _) => -x * x * x + x / 2));
        AssertOrderFour(dt => Final(cubic, 2, dt) - 1 / Math.Sqrt(2 - Math.Exp(-2)), 0.025);
    }

    [Fact]
    public void A_stimulus_is_read_at_each_stage() => AssertOrderFour(
        dt => Final(Network.Of(new LinearFlow(-1)).Inject(new(t => t * t)), 2, dt) - (2 - Math.Exp(-2)), 0.1);

    [Fact]
    public void A_delay_equation_converges_to_its_exact_solution_with_order_four()
    {
        // By the method of steps, x' = -x(t - 1) with x = 1 before 0 has x(t) = Σ (-1)^k (t - k + 1)^k / k!.
        double exact = Enumerable.Range(0, 9).Sum(k => Math.Pow(k - 9, k) / MathNet.Numerics.SpecialFunctions.Factorial(k));
        AssertOrderFour(dt => Final(Relay.Loop(new AnyFlow((_, past) => -past), 1), 8, dt) - exact, 0.1);
    }

    // The decay rate of x' = -x(t - τ) / 4 solves λ = -exp(-λτ) / 4, and does not depend on how the kink at the start is crossed.
    [Theory]
    [InlineData(0)]
    [InlineData(1e-9)]
    [InlineData(0.013)]
    [InlineData(0.07)]
    [InlineData(0.337)]
    [InlineData(0.7071)]
    public void Any_delay_keeps_the_error_of_order_four(double delay)
    {
        double rate = MathNet.Numerics.RootFinding.Brent.FindRoot(l => l + Math.Exp(-l * delay) / 4, -0.6, 0, 1e-15);
        var network = Relay.Loop(new AnyFlow((_, past) => -past / 4), delay);
        foreach (double dt in new[] { 0.4, 0.2, 0.1, 0.05, 0.025 })
            Assert.Equal(rate, Math.Log(Final(network, 40, dt) / Final(network, 20, dt)) / 20, 0.05 * Math.Pow(rate * dt, 4));
    }

    [Fact]
    public void Each_point_of_a_sweep_has_its_own_delay()
    {
        var tau = Axis.Of("τ", 1, 0, 0.01, 0.337, 0.1, 0.05, 25);
        Network At(double delay) => Relay.Loop(new AnyFlow((_, past) => -past), delay);

        var swept = Sweep.Over(tau).Trials(5)
            .Collect(p => new Experiment(At(p[tau]), 20, dt: 0.1) { Start = Start.At(1) }, Measure.FinalState());

        Assert.Equal(tau.Values.Select(delay => Final(At(delay), 20, 0.1)), swept.Values.Select(trials => trials[4][0][0]));
        Assert.Equal(-19, swept.At(25)[0][0][0], 1e-12);
    }
}
