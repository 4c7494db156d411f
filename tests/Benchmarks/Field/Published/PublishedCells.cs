using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;
using static Bursting.Equations.Lane;

namespace Benchmarks.Field.Published;

// Models that the library does not have, written as a user would. Voltages are in mV and times in ms, where they have a unit.

internal sealed record HodgkinHuxley : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables =>
        [new("v", -65, -65), new("m", 0.05, 0.05), new("h", 0.6, 0.6), new("n", 0.32, 0.32)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, m, h, n) = state;
        return
        [
            input - 120 * Pow(m, 3) * h * (v - 50) - 36 * Pow(n, 4) * (v + 77) - 0.3 * (v + 54.4),
            (1 - m) / Exprel(-(v + 40) / 10) - 4 * Exp(-(v + 65) / 18) * m,
            0.07 * Exp(-(v + 65) / 20) * (1 - h) - Sigmoid(v, 0.1, -35) * h,
            0.1 * (1 - n) / Exprel(-(v + 55) / 10) - 0.125 * Exp(-(v + 65) / 80) * n,
        ];
    }
}

internal sealed record MorrisLecar : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("v", -60, -60), new("w", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, w) = state;
        var calcium = 4.4 * 0.5 * (1 + Tanh((v + 1.2) / 18)) * (v - 120);
        return
        [
            (100 + input - calcium - 8 * w * (v + 84) - 2 * (v + 60)) / 20,
            0.04 * (0.5 * (1 + Tanh((v - 2) / 30)) - w) * Cosh((v - 2) / 60),
        ];
    }
}

internal sealed record Butera : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("v", -60, -60), new("n", 0.01, 0.01), new("h", 0.6, 0.6)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, n, h) = state;
        var sodium = (28 * Pow(Sigmoid(v, 1 / 5.0, -34), 3) * (1 - n) + 2.8 * Sigmoid(v, 1 / 6.0, -40) * h) * (v - 50);
        return
        [
            (input - sodium - 11.2 * Pow(n, 4) * (v + 85) - 2.8 * (v + 60)) / 21,
            (Sigmoid(v, 1 / 4.0, -29) - n) * Cosh((v + 29) / 8) / 10,
            (Sigmoid(v, -1 / 6.0, -48) - h) * Cosh((v + 48) / 12) / 10_000,
        ];
    }
}

internal sealed record ThetaNeuron : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("θ", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input) => [1 - Cos(state[0]) + (1 + Cos(state[0])) * input];

    public override Lane[] Reset(Lane[] state) => [If(state[0] >= Math.PI, state[0] - 2 * Math.PI, state[0])];
}

/// <summary>Its input is its own past, which <see cref="Echo"/> hands on.</summary>
internal sealed record MackeyGlass : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("x", 0.5, 0.5)];

    public override Lane[] Rates(Lane[] state, Lane input) => [0.2 * input / (1 + Pow(input, 10)) - 0.1 * state[0]];
}

internal sealed record Echo(double Delay) : Synapse(Delay)
{
    public override Lane Current(Lane signal, Lane post) => signal;
}

internal sealed record ChatteringIzhikevich() : SpikingNeuron(Threshold: 30)
{
    public override IReadOnlyList<Variable> Variables => [new("v", -70, -70), new("u", -14, -14)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, u) = state;
        return [0.04 * v * v + 5 * v + 140 - u + 10 + input, 0.02 * (0.2 * v - u)];
    }

    public override Lane[] Jump(Lane[] state) => [-50, state[1] + 2];
}

internal sealed record AdEx() : SpikingNeuron(Threshold: 0)
{
    public override IReadOnlyList<Variable> Variables => [new("v", -70, -70), new("w", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, w) = state;
        return [(10 * (-70 - v) + 20 * Exp((v + 50) / 2) + 500 + input - w) / 200, (2 * (v + 70) - w) / 30];
    }

    public override Lane[] Jump(Lane[] state) => [-58, state[1]];
}

internal sealed record VogelsAbbott(double Drive) : SpikingNeuron(Threshold: -50, Refractory: 5)
{
    public override IReadOnlyList<Variable> Variables => [new("v", -60, -60)];

    public override Lane[] Rates(Lane[] state, Lane input) => [(-60 - state[0] + Drive + input) / 20];

    public override Lane[] Jump(Lane[] state) => [-60];
}
