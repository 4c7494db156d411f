using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Burstbook.Tests.Live;

/// <summary>Every neuron and synapse of the library, and some of a user's, as pairs with a coupling, a delay and noise.</summary>
internal static class LiveModels
{
    public static Axis G { get; } = Axis.Range("g", 0, 0.2, 0.01);

    /// <summary>In steps. For flows it takes in a delay below the step, and one between steps.</summary>
    public static Axis Delay { get; } = Axis.Of("τ", 0, 1, 3, 7, 40);

    public static Axis Noise { get; } = Axis.Of("D", 0, 0.001, 0.01);

    public static Axis Drive { get; } = Axis.Range("drive", 0, 1, 0.05);

    public static Dictionary<string, Func<Point, Experiment>> All { get; } = new()
    {
        ["RulkovMap, GapJunction"] = p => Maps(p, new RulkovMap(5 + p[Drive], 0.2, SigmaE: 1), new GapJunction(p[G])),
        ["ModifiedRulkovMap, ThresholdSynapse"] = p =>
            Maps(p, new ModifiedRulkovMap(6, p[Drive] / 3), new ThresholdSynapse(p[G], -1.1, -p[Drive])),
        ["ChaoticRulkovMap, SigmoidSynapse"] = p =>
            Maps(p, new ChaoticRulkovMap(-1.2), new SigmoidSynapse(p[G], 5 + 20 * p[Drive], -1.5, -1.8)),
        ["HindmarshRose, SigmoidSynapse"] = p =>
            Flows(p, new HindmarshRose(3 + p[Drive]), new SigmoidSynapse(p[G], 10, -0.25, 2), dt: 0.02),
        ["HuberBraun, GapJunction"] = p => Flows(p, new HuberBraun(0.2 + p[Drive] / 5), new GapJunction(p[G]), dt: 0.1),
        ["ReticularCell, KineticSynapse"] = p =>
            Flows(p, new ReticularCell(Current: p[Drive]), new KineticSynapse(p[G], -80), dt: 0.02),
        ["SpikingNeuron, ExponentialSynapse"] = p =>
            Flows(p, new Leaky(1.5 + p[Drive]), new ExponentialSynapse(p[G], 3, 0.5), dt: 0.02),
        ["every function, and a constant of two sliders"] = p =>
            Flows(p, new Rotor(Math.Cos(p[Drive] * p[G])), new GapJunction(p[G]), dt: 0.01),
        ["a ring with a pulse, a sampled current and a switch"] = p => new(
            Network.Of(new RulkovMap(6, 0.1), Graph.Ring(6), new GapJunction(p[G], p[Delay]))
                .Inject(Stimulus.Pulse(p[Drive], 100, 50), neuron: 0)
                .Inject(Stimulus.Sampled([0, 0.3, -0.2, 0.1], interval: 300, from: 0), neuron: 1)
                .SwitchTo(new RulkovMap(6, 0.3), at: 700),
            duration: 1500)
        { Noise = p[Noise] },
    };

    public static Sliders NewSliders() => Sliders.At((G, 0.05), (Delay, 3), (Noise, 0), (Drive, 0.5));

    private static Experiment Maps(Point p, Neuron neuron, Synapse synapse) =>
        new(Network.Pair(neuron, synapse with { Delay = p[Delay] }), 3000, transient: 500) { Noise = p[Noise] };

    private static Experiment Flows(Point p, Neuron neuron, Synapse synapse, double dt) =>
        new(Network.Pair(neuron, synapse with { Delay = 0.7 * dt * p[Delay] }), 3000 * dt, 500 * dt, dt) { Noise = p[Noise] };

    internal sealed record Leaky(double I) : SpikingNeuron(Threshold: 1, Refractory: 0.1)
    {
        public override IReadOnlyList<Variable> Variables => [new("v", 0, 0.9)];

        public override Lane[] Rates(Lane[] state, Lane input) => [I + input - state[0]];

        public override Lane[] Jump(Lane[] state) => [0];
    }

    private sealed record Rotor(double Omega) : FlowNeuron
    {
        public override IReadOnlyList<Variable> Variables => [new("x", -1, 1), new("φ", 0, 6)];

        public override Lane[] Rates(Lane[] state, Lane input)
        {
            var (x, phase) = state;
            var waves = Lane.Sin(phase) + Lane.Cos(2 * phase) + Lane.Mod(phase, 1) + Lane.Floor(x) / 10;
            var bends = Lane.Tanh(x) + Lane.Atan(x) + Lane.Sinh(x) / Lane.Cosh(x) + Lane.Exprel(-Lane.Abs(x));
            var powers = Lane.Pow(1 + x * x, 0.3) + Lane.Log(2 + Lane.Sin(x)) + Lane.Sqrt(Lane.Exp(-x * x));
            return [waves - bends + powers / 3 - x + input, Omega + Lane.Min(x, 0.5) / 10];
        }
    }
}
