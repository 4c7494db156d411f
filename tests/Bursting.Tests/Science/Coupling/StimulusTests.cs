using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Coupling;

public class StimulusTests
{
    private static Experiment Integrating(Stimulus stimulus, double dt = 0.1) =>
        new(Network.Of(new LinearFlow(0)).Inject(stimulus), 3, transient: 1, dt) { Start = Start.At(0) };

    private static double Charge(Stimulus stimulus, double dt = 0.1) => Integrating(stimulus, dt).Run(Measure.FinalState())[0][0];

    [Theory]
    [InlineData(1, 0, 0.2)]
    [InlineData(1, 0.4, 0.2)]
    [InlineData(50, 1.01, 0.02)]
    [InlineData(50, 1.04, 0.02)]
    [InlineData(-3, -1, 0.777)]
    public void A_pulse_delivers_its_charge(double amplitude, double from, double duration) =>
        Assert.Equal(amplitude * duration, Charge(Stimulus.Pulse(amplitude, from, duration)), 1e-12);

    [Fact]
    public void So_does_any_pulse_when_it_is_shifted_or_added_to_another()
    {
        var random = new Random(1);
        for (int i = 0; i < 30; i++)
        {
            var (duration, shift) = (Math.Pow(random.NextDouble(), 3), random.NextDouble());
            var pulse = Stimulus.Pulse(2, random.NextDouble() - 0.5, duration);
            Assert.Equal(4 * duration, Charge(new(t => pulse.At(t) + pulse.At(t - shift))), 1e-12);
        }
    }

    [Fact]
    public void A_pulse_on_the_grid_touches_no_other_step() => Assert.Equal(
        [0, 0, 0, 0, 1, 2, 3, 4, 4, 4],
        Integrating(Stimulus.Pulse(10, 0.3, 0.4)).Record().Voltage()[..10],
        (a, b) => a == 0 ? b == 0 : Math.Abs(a - b) < 1e-14);

    [Theory]
    [InlineData(0.5, 0.2)]
    [InlineData(2, 2.5)]
    public void A_map_gets_the_charge_too(double from, double duration)
    {
        var counter = Network.Of(new AnyMap((x, input) => x + input)).Inject(Stimulus.Pulse(1, from, duration));

        Assert.Equal(duration, new Experiment(counter, 9) { Start = Start.At(0) }.Run(Measure.FinalState())[0][0], 1e-14);
    }

    [Fact]
    public void Samples_are_joined_by_lines_and_are_zero_outside()
    {
        var even = Stimulus.Sampled([2, 4, 1], interval: 0.5, from: 0);
        var uneven = Stimulus.Sampled([0, 0.2, 1, 2], [2, 4, 0, 1]);
        double[] times = [-0.1, 0, 0.1, 0.75, 1, 2, 2.1];

        Assert.Equal([0, 2, 2.4, 2.5, 1, 0, 0], times.Select(t => even.At(t).Value), (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal([0, 2, 3, 1.25, 0, 1, 0], times.Select(t => uneven.At(t).Value), (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(2.75, Charge(even), 1e-13);
        Assert.Equal(2.75 + 2.7, Charge(new(t => even.At(t) + uneven.At(t)), dt: 0.001), 1e-12);
    }

    [Theory]
    [InlineData(VectorWidth.Scalar)]
    [InlineData(VectorWidth.Bits128)]
    [InlineData(VectorWidth.Bits256)]
    [InlineData(VectorWidth.Bits512)]
    public void Each_point_reads_its_own_samples_at_its_own_time(VectorWidth width)
    {
        var (height, from) = (Axis.Of("height", 1, 2), Axis.Range("from", 2.1, 2.9, 0.1));

        var charges = Sweep.Over(height, from).With(new() { Width = width })
            .Run(p => Integrating(Stimulus.Sampled([0, p[height]], 1, p[from]), 0.01), Measure.FinalState());

        Assert.All(charges, r => Assert.Equal(r.Point[height] * Math.Pow(3 - r.Point[from], 2) / 2, r.Value[0][0], 1e-12));
    }

    [Fact]
    public void Hodgkin_Huxley_fires_under_ten_thousand_samples_as_under_their_formula()
    {
        static Lane Current(Lane t) => 8 + 6 * Lane.Sin(t / 9);
        double[] time = [.. Enumerable.Range(0, 10_000).Select(i => 0.05 * i)];
        static IReadOnlyList<double> Spikes(Stimulus stimulus) =>
            new Experiment(Network.Of(new HodgkinHuxley(0)).Inject(stimulus), 499, dt: 0.025).Run(Measure.Spikes(0))[0].Times;

        var sampled = Spikes(Stimulus.Sampled(time, [.. time.Select(t => Current(t).Value)]));

        Assert.InRange(sampled.Count, 15, 40);
        Assert.Equal(Spikes(new(Current)), sampled, (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void Bad_samples_are_refused()
    {
        Assert.Equal("values", Refusal(() => Stimulus.Sampled([1], 1, 0)));
        Assert.Equal("values", Refusal(() => Stimulus.Sampled([1, double.NaN], 1, 0)));
        Assert.Equal("values", Refusal(() => Stimulus.Sampled([0, 1], [1, 2, 3])));
        Assert.Equal("time", Refusal(() => Stimulus.Sampled([0, 1, 1], [1, 2, 3])));
        Assert.Equal("Dt", Refusal(() => Charge(Stimulus.Sampled([0, 9, 0], 0.01, 0))));

        static string? Refusal(Func<object> act) => Assert.Throws<ArgumentException>(act).ParamName;
    }
}
