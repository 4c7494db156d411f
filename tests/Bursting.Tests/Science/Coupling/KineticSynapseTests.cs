using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Coupling;

public class KineticSynapseTests
{
    // The presynaptic voltage falls through 0 after the given time. The target integrates its current, so ln V = −∫ r dt.
    private static Trace Response(double above, double dt) => new Experiment(
        Network.Of(new AnyFlow((_, _) => (Lane)(-1)), new LinearFlow(0))
            .Connect(new Graph(2, [new(0, 1)]), new KineticSynapse(1, 0)),
        duration: 10,
        dt: dt)
    { Start = Start.Each([above], [1]) }.Record();

    private static double Opened(double pulses, double dt)
    {
        const double Rate = 20 * 0.5 + 0.162, Full = 10 / Rate;
        double r = 0, area = 0;
        for (int pulse = 1; pulse <= pulses; pulse++)
        {
            area += Full * 0.3 + (r - Full) * (1 - Math.Exp(-Rate * 0.3)) / Rate;
            r = Full + (r - Full) * Math.Exp(-Rate * 0.3);
            double decay = Math.Exp(-0.162 * (pulse < pulses ? 1 : 10 - dt - 1.3 * pulses + 1));
            area += r * (1 - decay) / 0.162;
            r *= decay;
        }

        return area;
    }

    [Theory]
    [InlineData(1.0, 1, 0.02)]
    [InlineData(1.0, 1, 0.0125)]
    [InlineData(3.0, 3, 0.02)]
    public void Receptors_open_as_the_closed_form_says_with_one_pulse_per_dead_time(double above, int pulses, double dt) =>
        Assert.Equal(Opened(pulses, dt), -Math.Log(Response(above, dt).Voltage(1)[^1]), 1e-4);

    [Fact]
    public void Below_the_threshold_nothing_is_released() => Assert.Equal(1, Response(-1, 0.02).Voltage(1)[^1]);
}
