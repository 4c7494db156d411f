using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Tests;

/// <summary>v' = I − v, reset from 1 to 0 after the step.</summary>
internal sealed record LeakyWithReset(double I = 2) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("v", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input) => [I + input - state[0]];

    public override Lane[] Reset(Lane[] state) => [Lane.If(state[0] >= 1, 0, state[0])];
}

/// <summary>The same cell, with its spike located.</summary>
internal sealed record Leaky(double I = 2) : SpikingNeuron(Threshold: 1)
{
    public override IReadOnlyList<Variable> Variables => [new("v", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input) => [I + input - state[0]];

    public override Lane[] Jump(Lane[] state) => [0];
}

/// <summary>The flow of Izhikevich (2003).</summary>
internal sealed record IzhikevichFlow(double A, double B, double C, double D, double I) : SpikingNeuron(Threshold: 30)
{
    public override IReadOnlyList<Variable> Variables => [new("v", -65, -55), new("u", -115, -110)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, u) = state;
        return [0.04 * v * v + 5 * v + 140 - u + I + input, A * (B * v - u)];
    }

    public override Lane[] Jump(Lane[] state) => [C, state[1] + D];
}

/// <summary>The adaptive exponential cell of Brette and Gerstner (2005).</summary>
internal sealed record AdEx() : SpikingNeuron(Threshold: 0)
{
    public override IReadOnlyList<Variable> Variables => [new("v", -70, -70), new("w", 0, 0)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, w) = state;
        return [(10 * (-70 - v) + 20 * Lane.Exp((v + 50) / 2) + 500 - w + input) / 200, (2 * (v + 70) - w) / 30];
    }

    public override Lane[] Jump(Lane[] state) => [-58, state[1]];
}

/// <summary>A spiking cell's equations, with the jump made by <see cref="FlowNeuron.Reset"/> instead.</summary>
internal sealed record ResetAfterStep(SpikingNeuron Cell) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => Cell.Variables;

    public override Lane[] Rates(Lane[] state, Lane input) => Cell.Rates(state, input);

    public override Lane[] Reset(Lane[] state) =>
        [.. Cell.Jump(state).Zip(state, (jumped, kept) => Lane.If(state[0] >= Cell.Threshold, jumped, kept))];
}

/// <summary>Hodgkin and Huxley (1952). Unless it is mended, its rates are 0/0 at −55 and −40 mV.</summary>
internal sealed record HodgkinHuxley(double I, bool Mended = true) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables =>
        [new("v", -70, -60), new("m", 0.05, 0.06), new("h", 0.55, 0.6), new("n", 0.3, 0.35)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, m, h, n) = state;
        return
        [
            I + input - 120 * Lane.Pow(m, 3) * h * (v - 50) - 36 * Lane.Pow(n, 4) * (v + 77) - 0.3 * (v + 54.4),
            Ramp(-(v + 40) / 10) * (1 - m) - 4 * Lane.Exp(-(v + 65) / 18) * m,
            0.07 * Lane.Exp(-(v + 65) / 20) * (1 - h) - Lane.Sigmoid(v, 0.1, -35) * h,
            0.1 * Ramp(-(v + 55) / 10) * (1 - n) - 0.125 * Lane.Exp(-(v + 65) / 80) * n,
        ];
    }

    private Lane Ramp(Lane x) => Mended ? 1 / Lane.Exprel(x) : x / (Lane.Exp(x) - 1);
}

/// <summary>Model 1 of Butera, Rinzel and Smith (1999).</summary>
internal sealed record Butera(double Leak = -60) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables => [new("v", -60, -60), new("n", 0.01, 0.01), new("h", 0.6, 0.6)];

    public override Lane[] Rates(Lane[] state, Lane input)
    {
        var (v, n, h) = state;
        var sodium = (28 * Lane.Pow(Gate(-34, -5), 3) * (1 - n) + 2.8 * Gate(-40, -6) * h) * (v - 50);
        return
        [
            (input - sodium - 11.2 * Lane.Pow(n, 4) * (v + 85) - 2.8 * (v - Leak)) / 21,
            (Gate(-29, -4) - n) * Lane.Cosh((v + 29) / 8) / 10,
            (Gate(-48, 6) - h) * Lane.Cosh((v + 48) / 12) / 10_000,
        ];

        Lane Gate(double theta, double sigma) => Lane.Sigmoid(v, -1 / sigma, theta);
    }
}

/// <summary>A flow of any variables, which start at 0 and are named x0, x1 and so on.</summary>
internal sealed record AnySystem(int Size, Func<Lane[], Lane[]> F, Func<Lane[], Lane[]>? Jump = null) : FlowNeuron
{
    public override IReadOnlyList<Variable> Variables =>
        [.. Enumerable.Range(0, Size).Select(i => new Variable(FormattableString.Invariant($"x{i}"), 0, 0))];

    public override Lane[] Rates(Lane[] state, Lane input) => F(state);

    public override Lane[] Reset(Lane[] state) => Jump?.Invoke(state) ?? state;
}
