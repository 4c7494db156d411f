using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Measures;

public class EpisodeTests
{
    private const double Dead = 0, Active = -1, Silent = -2, Deep = -3;

    [Fact]
    public void A_scripted_pair_gives_each_episode_with_its_times()
    {
        // The step on which a neuron jumps to the dead level is not still.
        var episodes = Play(
            [(Active, 10), (Dead, 31), (Silent, 60), (Active, 70), (Silent, 250)],
            [(Active, 10), (Dead, 91), (Deep, 70), (Silent, 250)]);

        Episode[] expected =
        [
            new(EpisodeKind.CommonDeath, null, 11, 41),
            new(EpisodeKind.PartialDeath, 1, 41, 101),
            new(EpisodeKind.Hyperpolarisation, 1, 101, 171),
            new(EpisodeKind.Quiescence, null, 171, 421),
        ];
        Assert.Equal(expected, episodes);
    }

    [Theory]
    [InlineData(49, 0)]
    [InlineData(50, 1)]
    public void An_episode_counts_from_its_shortest_duration(int steps, int count)
    {
        Assert.Equal(count, Play([(Deep, steps), (Active, 5)], [(Active, steps + 5)]).Length);
        Assert.Equal(count, Play([(Active, 5), (Deep, steps)], [(Active, steps + 5)]).Length);
    }

    [Fact]
    public void Spiking_above_the_dead_level_is_no_death() =>
        Assert.Empty(Play([(Dead, 100)], [.. Enumerable.Range(0, 100).Select(n => (n % 2 * 0.2, 1))]));

    [Fact]
    public void Durations_of_a_flow_are_times_and_not_steps()
    {
        // Both voltages fall as -t / 100, and so are silent from t = 140.
        var falling = new AnyFlow((_, _) => -0.01);
        var experiment = new Experiment(Network.Of(falling, falling), 400, dt: 0.25) { Start = Start.At(0) };

        var episode = Assert.Single(experiment.Run(Measure.Episodes(new(CommonDeath: 60))));

        Assert.Equal((EpisodeKind.Quiescence, 400), (episode.Kind, episode.End));
        Assert.Equal(140, episode.Start, 0.3);
    }

    [Fact]
    public void Bad_rules_are_named()
    {
        Assert.Throws<ArgumentException>("Quiescence", () => Measure.Episodes(new(Quiescence: 0)));
        Assert.Throws<ArgumentException>("Threshold", () => Measure.Episodes(new(Threshold: 0)));
        Assert.Throws<ArgumentException>("Depolarised", () => Measure.Episodes(new(Depolarised: double.NaN)));
        Assert.Throws<ArgumentException>("second", () => Measure.Episodes(new(), 1, 1));
    }

    private static Episode[] Play(params (double Level, int Steps)[][] scripts)
    {
        var echo = new AnyMap((_, input) => input);
        var network = Network.Of(echo, echo);
        int time = 0;
        foreach (var (neuron, script) in scripts.Index())
        {
            time = 0;
            foreach (var (level, steps) in script)
            {
                network = network.Inject(Stimulus.Pulse(level, time, steps), neuron);
                time += steps;
            }
        }

        return new Experiment(network, time) { Start = Start.At(Active) }.Run(Measure.Episodes(new()));
    }
}
