using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Sweeps;
using static Burstbook.Tests.Live.LiveModels;

namespace Burstbook.Tests.Live;

/// <summary>What a browser computes against what the engine does, by the ordinary calls that know nothing of sliders.</summary>
public class SameBitsTests(LiveBrowsers browsers) : IClassFixture<LiveBrowsers>
{
    private static readonly Point[] Settings =
        [At(0.05, 3, 0, 0.5), At(0, 0, 0, 0), At(0.13, 0, 0.01, 0.35), At(0.07, 1, 0.001, 0.9), At(0.2, 40, 0.01, 1)];

    public static MatrixTheoryData<string, string> Cases => new(All.Keys, ["Chromium", "Firefox"]);

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Every_variable_and_spike_has_the_bits_of_the_engine(string name, string browser)
    {
        var sliders = NewSliders();
        var run = sliders.Record(All[name], every: 3, trial: 2);
        var channels = run.Trace.Channels.Select(channel => run[channel.Name, channel.Neuron]);
        var model = sliders.ToJson([run.Time, .. channels, .. run.Spikes(threshold: 0.5)]);

        foreach (var (start, point) in Settings.Index())
        {
            var (trace, trains) = All[name](point).Run(Measure.Trace(3).And(Measure.Spikes(0.5)), trial: 2 + start);
            double[][] expected = [trace.Time, .. trace.Channels.Select(c => c.Values), .. trains.Select(t => t.Times.ToArray())];
            Assert.All(trace.Channels, channel => Assert.True(channel.Values.Distinct().Count() > 100));

            AssertSameBits(expected, await browsers.ComputeAsync(browser, sliders, model, point, start));
            AssertSameBits(expected, await browsers.ComputeAsync(browser, sliders, model, point, start, inSoftware: true));
        }
    }

    [Fact]
    public void The_cases_have_every_neuron_and_synapse_of_the_library()
    {
        var models = typeof(Neuron).Assembly.GetExportedTypes()
            .Where(type => !type.IsAbstract && (type.IsSubclassOf(typeof(Neuron)) || type.IsSubclassOf(typeof(Synapse))));
        Assert.Empty(models.Select(type => type.Name).Except(All.Keys.SelectMany(name => name.Split(", "))));
    }

    [Fact]
    public async Task A_point_of_a_sweep_shows_the_trial_that_the_sweep_ran()
    {
        var experiment = All["ChaoticRulkovMap, SigmoidSynapse"];
        var sliders = NewSliders();
        var model = sliders.ToJson([sliders.Record(experiment, asTrialOf: [Drive, G]).Voltage(1)]);
        var swept = Sweep.Over(G, Drive).Run(p => experiment(p.With(Delay, 7).With(Noise, 0.01)), Measure.Trace());

        var computed = await browsers.ComputeAsync("Chromium", sliders, model, At(0.11, 7, 0.01, 0.25));

        AssertSameBits([swept.At(0.11, 0.25).Voltage(1)], computed);
    }

    [Fact]
    public async Task Each_kind_of_signal_is_what_the_library_gives_when_it_opens_there()
    {
        var there = At(0.12, 7, 0.001, 0.8);
        var (sliders, moved) = (NewSliders(), Sliders.At(NewSliders().Axes.Select(axis => (axis, there[axis]))));

        var computed = await browsers.ComputeAsync("Chromium", sliders, sliders.ToJson(Signals(sliders)), there);

        Assert.All(computed!, signal => Assert.True(signal.Length > 5));
        AssertSameBits([.. Signals(moved).Select(signal => signal.ToArray())], computed);

        static Signal[] Signals(Sliders sliders)
        {
            var maps = sliders.Record(All["RulkovMap, GapJunction"]).Window(700, 2100);
            var (x, y) = maps["x"].Cobweb();
            var reset = sliders.Record(All["SpikingNeuron, ExponentialSynapse"], every: 2).VoltageWithResets(1);
            var graph = sliders.Range(-2, 2, 41).Map((at, p) => new RulkovMap(5 + p[Drive], 0).Next([at, -3 - p[G]], 0)[0]);
            var difference = (maps.Voltage(0) - maps.Voltage(1)).Map((value, p) => Lane.Exp(value * p[G]));
            return [maps.Time / 1000, x, y, maps.Spikes(0)[1].Intervals(), reset.Voltage, graph, difference];
        }
    }

    [Fact]
    public async Task A_page_holds_hundreds_of_functions()
    {
        var sliders = Sliders.At((G, 0));
        var sum = Enumerable.Range(1, 300).Aggregate(sliders.Range(0, 1, 2), (signal, term) => signal + term);
        var computed = await browsers.ComputeAsync("Chromium", sliders, sliders.ToJson([sum]), sliders.Opening);
        AssertSameBits([[45_150, 45_151]], computed);
    }

    [Fact]
    public async Task A_setting_that_diverges_gives_no_numbers()
    {
        var sliders = Sliders.At((G, 0));
        var run = sliders.Record(p => new(Network.Pair(new ChaoticRulkovMap(-1.2), new GapJunction(20 * p[G])), 1000));
        var model = sliders.ToJson([run.Voltage()]);

        Assert.NotNull(await browsers.ComputeAsync("Chromium", sliders, model, Point.Empty.With(G, 0.01)));
        Assert.Null(await browsers.ComputeAsync("Chromium", sliders, model, Point.Empty.With(G, 0.2)));
    }

    // Products that cancel, fall halfway between two doubles, overflow and underflow.
    [Theory]
    [InlineData("Chromium")]
    [InlineData("Firefox")]
    public async Task The_multiply_add_in_software_rounds_once(string browser)
    {
        var sliders = Sliders.At((G, 0));
        var index = sliders.Range(0, 19_999, 20_000);
        var random = new Random(1);
        double[] a = [.. index.Select(Drawn)], b = [.. index.Select(Drawn)];
        double[] c = [.. a.Zip(b, Addend)];
        var fused = index.Map((i, _) => Lane.MultiplyAdd(Table(a, i), Table(b, i), Table(c, i)));

        var computed = await browsers.ComputeAsync(browser, sliders, sliders.ToJson([fused]), sliders.Opening, inSoftware: true);

        Assert.Equal(a.Select((x, i) => Text(Math.FusedMultiplyAdd(x, b[i], c[i]))), computed![0].Select(Text));

        double Drawn(double turn)
        {
            int range = new[] { 3, 60, 540, 1070 }[(int)turn % 4];
            double mantissa = random.Next(3) == 0 ? 1 + Math.ScaleB(random.Next(8), -random.Next(53)) : 1 + random.NextDouble();
            return Math.ScaleB(random.Next(2) == 0 ? mantissa : -mantissa, random.Next(-range, range));
        }

        double Addend(double x, double y) => new[] { Drawn(0), -x * y, Math.ScaleB(x * y, 53), -0.0, Drawn(3) }[random.Next(5)];

        static string Text(double value) => value.ToString("R", null);

        static Lane Table(double[] values, Lane i) => new SampleTable(values)[i];
    }

    private static Point At(double g, double delay, double noise, double drive) =>
        Point.Empty.With(G, g).With(Delay, delay).With(Noise, noise).With(Drive, drive);

    private static void AssertSameBits(double[][] expected, double[][]? computed)
    {
        Assert.NotNull(computed);
        Assert.Equal(expected.Length, computed.Length);
        foreach (var (ours, theirs) in expected.Zip(computed))
            Assert.Equal(ours.Select(BitConverter.DoubleToInt64Bits), theirs.Select(BitConverter.DoubleToInt64Bits));
    }
}
